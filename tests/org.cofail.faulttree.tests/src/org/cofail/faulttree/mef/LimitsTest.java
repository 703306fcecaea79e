package org.cofail.faulttree.mef;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.net.InetSocketAddress;
import java.nio.channels.ServerSocketChannel;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cofail.faulttree.Event;
import org.cofail.faulttree.Model;
import org.cofail.faulttree.PointValues;
import org.cofail.faulttree.xml.XmlFile;
import org.cofail.testkit.Checkout;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What is too large, too deep or not local is refused, and nothing outside a file is read. */
class LimitsTest {
  @TempDir Path folder;

  private static Model model(String body) {
    return MefReader.read(
        List.of(XmlFile.of(Path.of("m.xml"), "<opsa-mef>" + body + "</opsa-mef>")));
  }

  private static String negated(int times) {
    return "<define-gate name='g'>"
        + "<not>".repeat(times)
        + "<event name='a'/>"
        + "</not>".repeat(times)
        + "</define-gate>";
  }

  @Test
  void elementsNestTo200() {
    assertThat(model(negated(197)).gates()).hasSize(1);
    for (int times : new int[] {198, 100_000}) {
      assertThatThrownBy(() -> model(negated(times)))
          .hasMessageStartingWith("m.xml:1: elements are nested more than 200 deep");
    }
  }

  @Test
  void aFileOver128MegabytesIsRefusedUnread() throws IOException {
    Path file = folder.resolve("large.xml");
    try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
      sparse.setLength((128L << 20) + 1);
    }
    assertThatThrownBy(() -> MefReader.load(List.of(file)))
        .hasMessageContaining("larger than 128 MB");
  }

  private static String group(int size) {
    return IntStream.range(0, size)
        .mapToObj(i -> "<basic-event name='m" + i + "'/>")
        .collect(
            Collectors.joining(
                "",
                "<define-CCF-group name='G' model='MGL'><members>",
                "</members></define-CCF-group>"));
  }

  @Test
  void aGroupHasUpTo500Members() {
    assertThat(model(group(500)).group("G").size()).isEqualTo(500);
    assertThatThrownBy(() -> model(group(501)))
        .hasMessageContaining("has 501 members, expected 2 to 500");
  }

  @Test
  void aLongChainOfParametersIsRefused() {
    Model model =
        model(
            IntStream.range(0, 10_000)
                    .mapToObj(
                        i ->
                            "<define-parameter name='p"
                                + i
                                + "'><parameter name='p"
                                + (i + 1)
                                + "'/></define-parameter>")
                    .collect(Collectors.joining())
                + "<define-basic-event name='a'><parameter name='p0'/></define-basic-event>");
    assertThatThrownBy(() -> new PointValues(model, 1).probability((Event.Basic) model.event("a")))
        .hasMessageContaining("nested more than 600 deep");
  }

  @Test
  void anExternalDocumentTypeIsNotRead() {
    String broken = Checkout.write(folder.resolve("broken.dtd"), "<!not a DTD").toUri().toString();
    for (String type :
        List.of("SYSTEM '" + broken + "'", "[<!ENTITY % e SYSTEM '" + broken + "'> %e;]")) {
      XmlFile file = XmlFile.of(Path.of("m.xml"), "<!DOCTYPE opsa-mef " + type + "><opsa-mef/>");
      assertThat(file.root().name()).isEqualTo("opsa-mef");
    }
  }

  @Test
  void anEntityOfTheFileItselfDoesNotExpand() {
    assertThatThrownBy(
            () -> XmlFile.of(Path.of("m.xml"), "<!DOCTYPE a [<!ENTITY e 'text'>]><a name='&e;'/>"))
        .hasMessageContaining("entities are not read");
  }

  /** The address is that of a socket of this test, which nothing may connect to. */
  @ParameterizedTest
  @ValueSource(strings = {"http://%s/b.xml", "//%s/b.xml", "/%%2F%s/b.xml"})
  void anIncludeThatIsNotLocalIsRefused(String form) throws IOException {
    try (ServerSocketChannel server = ServerSocketChannel.open()) {
      server.bind(new InetSocketAddress("127.0.0.1", 0)).configureBlocking(false);
      String href = String.format(Locale.ROOT, form, "127.0.0.1:" + server.socket().getLocalPort());

      assertThatThrownBy(
              () ->
                  model(
                      "<xi:include xmlns:xi='http://www.w3.org/2001/XInclude' href='"
                          + href
                          + "'/>"))
          .hasMessageContaining("only local files are included");
      assertThat(server.accept()).isNull();
    }
  }
}
