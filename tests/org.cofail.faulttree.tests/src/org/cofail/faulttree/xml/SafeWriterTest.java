package org.cofail.faulttree.xml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cofail.testkit.Checkout;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SafeWriterTest {
  @TempDir Path folder;

  @Test
  void aLinkStaysALinkAndPermissionsAreKept() throws IOException {
    Path real = Checkout.write(folder.resolve("real.xml"), "<a/>");
    Files.setPosixFilePermissions(real, PosixFilePermissions.fromString("rw-r-----"));
    Path link = Files.createSymbolicLink(folder.resolve("link.xml"), real);
    XmlFile read = XmlFile.read(link);
    SafeWriter.save(read, read.withText("<b/>"), link);
    assertThat(link).isSymbolicLink();
    assertThat(real).hasContent("<b/>");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(real)))
        .isEqualTo("rw-r-----");
  }

  @Test
  void aFileThatChangedMeanwhileIsLeftAloneWithNoDraftBesideIt() {
    Path file = Checkout.write(folder.resolve("m.xml"), "<a/>");
    XmlFile read = XmlFile.read(file);
    Checkout.write(file, "<theirs/>");
    assertThatThrownBy(() -> SafeWriter.save(read, read.withText("<b/>"), file))
        .hasMessageContaining("changed after it was read");
    assertThat(file).hasContent("<theirs/>");
    assertThat(folder.toFile().list()).containsExactly("m.xml");
  }

  @Test
  void aWriteThatFailsMidwayLeavesTheOldFile() {
    Path file = Checkout.write(folder.resolve("m.xml"), "<a/>");
    // An interrupt closes the channel at its first write, after the draft has been made.
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(() -> SafeWriter.save(new byte[100], file))
          .hasMessageContaining("nothing was changed");
    } finally {
      Thread.interrupted();
    }
    assertThat(file).hasContent("<a/>");
    assertThat(folder.toFile().list()).containsExactly("m.xml");
  }

  /** A kill leaves what a reader would have seen at that moment. */
  @Test
  void atEveryMomentTheFileIsWhole() {
    List<String> versions = List.of("a".repeat(1 << 20), "b".repeat(1 << 21));
    Path file = Checkout.write(folder.resolve("m.xml"), versions.get(0));
    CompletableFuture<Void> writer =
        CompletableFuture.runAsync(
            () ->
                IntStream.rangeClosed(1, 21)
                    .forEach(
                        i ->
                            SafeWriter.save(
                                versions.get(i % 2).getBytes(StandardCharsets.UTF_8), file)));
    do {
      assertThat(versions.contains(Checkout.read(file))).isTrue();
    } while (!writer.isDone());
    writer.join();
    assertThat(file).hasSize(1 << 21);
  }

  @Test
  void ofSeveralFilesNoneIsSavedIfOneHasChangedOrGone() throws IOException {
    List<XmlFile> read =
        Stream.of("m.xml", "n.xml")
            .map(name -> XmlFile.read(Checkout.write(folder.resolve(name), "<a/>")))
            .toList();
    Files.delete(folder.resolve("n.xml"));
    assertThatThrownBy(
            () ->
                SafeWriter.saveAll(read, read.stream().map(file -> file.withText("<b/>")).toList()))
        .hasMessageContaining("n.xml: it changed after it was read");
    assertThat(folder.resolve("m.xml")).hasContent("<a/>");
    assertThat(folder.toFile().list()).containsExactly("m.xml");
  }

  @Test
  void aLinkToAFileThatIsNotYetThereStaysALink() throws IOException {
    Path link = Files.createSymbolicLink(folder.resolve("link.xml"), Path.of("real.xml"));
    SafeWriter.save("<b/>".getBytes(StandardCharsets.UTF_8), link);
    assertThat(link).isSymbolicLink();
    assertThat(folder.resolve("real.xml")).hasContent("<b/>");
  }
}
