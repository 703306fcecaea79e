package org.cofail.faulttree.xml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.cofail.testkit.Checkout;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class XmlEditTest {
  private static final String TEXT =
      "<?xml version='1.0'?>\n<!DOCTYPE a>\n<a>\n\t<!-- <b/> -->\n\t<b  x = 'Süd' y=\"x='1'\"/>\n\t<c><![CDATA[<]]></c>\n</a>";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "UTF-8,false",
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16BE,true",
    "UTF-16LE,false",
    "windows-1252,false"
  })
  void anEditKeepsEveryOtherByte(String encoding, boolean marked) throws IOException {
    Charset charset = Charset.forName(encoding);
    String text =
        (marked ? "\uFEFF" : "")
            + TEXT.replace("'1.0'", "'1.0' encoding='" + encoding + "'").replace("\n", "\r\n");
    XmlFile file = XmlFile.read(Files.write(folder.resolve("m.xml"), text.getBytes(charset)));
    assertThat(file.bytes()).isEqualTo(text.getBytes(charset));
    Element b = file.root().children().get(0);
    XmlFile changed =
        file.edit()
            .setAttribute(b, "x", "2")
            .insertAfter(b, List.of(Markup.of("n")))
            .remove(file.root().children().get(1))
            .apply();
    assertThat(changed.bytes())
        .isEqualTo(
            text.replace("'Süd'", "\"2\"")
                .replace("<c><![CDATA[<]]></c>", "<n/>")
                .getBytes(charset));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "ISO-8859-1"})
  void usersTextStaysText(String encoding) throws IOException {
    String awkward = "<b>&\"'\n\t\u03bb\uD83D\uDE00";
    XmlFile file =
        XmlFile.of(
            folder.resolve("m.xml"), "<?xml version='1.0' encoding='" + encoding + "'?><a/>");
    byte[] saved =
        file.edit()
            .append(file.root(), List.of(Markup.of("n", "v", awkward).withText(awkward)))
            .apply()
            .bytes();
    Element read = XmlFile.read(Files.write(file.path(), saved)).root().children().get(0);
    assertThat(read.attributes().get("v")).isEqualTo(awkward);
    assertThat(read.text()).isEqualTo(awkward);
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n"})
  void offsetsAndLinesHoldAcrossTheParsersBuffers(String lineEnd) {
    RandomGenerator random = new SplittableRandom(1);
    List<String> elements =
        IntStream.range(0, 5000)
            .mapToObj(
                i ->
                    "<e n='"
                        + "ü&amp;".repeat(random.nextInt(9))
                        + (i % 2 == 0 ? "'/>" : "'>&lt;x</e >"))
            .toList();
    XmlFile file =
        XmlFile.of(
            Path.of("m.xml"),
            "<?xml version='1.0'?><a>" + lineEnd + String.join(lineEnd, elements) + "</a>");
    for (int i = 0; i < elements.size(); i++) {
      Element element = file.root().children().get(i);
      assertThat(file.text().substring(element.start(), element.end())).isEqualTo(elements.get(i));
      assertThat(element.place().line()).isEqualTo(i + 2);
    }
  }

  @Test
  void entitiesAreNeverRead() {
    Path other = Checkout.write(folder.resolve("other.txt"), "text");
    assertThatThrownBy(
            () ->
                XmlFile.of(
                    Path.of("m.xml"),
                    "<!DOCTYPE a [<!ENTITY e SYSTEM '" + other.toUri() + "'>]>\n<a>&e;</a>"))
        .hasMessageStartingWith("m.xml:2: ")
        .hasMessageContaining("entities are not read");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"<a>~<b>~</a>|3", "<a/>~<b/>|2", "~|2", "<a>~<b c=d/></a>|2", "<a>~|2"})
  void malformedXmlGivesOneLineWithItsPlace(String text, int line) {
    assertThatThrownBy(() -> XmlFile.of(Path.of("m.xml"), text.replace('~', '\n')))
        .hasMessageMatching("m.xml:" + line + ": not well-formed XML: .+");
  }
}
