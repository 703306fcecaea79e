package org.cofail.faulttree.mef;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.cofail.faulttree.Expression;
import org.cofail.faulttree.xml.Element;
import org.cofail.faulttree.xml.XmlFile;
import org.cofail.testkit.Checkout;
import org.junit.jupiter.api.Test;

/** Other people's files come back as they were. Skipped where they are not at hand. */
class PublicFilesTest {
  private static List<Path> files() throws IOException {
    try (Stream<Path> all = Files.walk(Checkout.publicModels())) {
      List<Path> files = all.filter(path -> path.toString().endsWith(".xml")).toList();
      assertThat(files).isNotEmpty();
      return files;
    }
  }

  @Test
  void everyFileLoadsAndGivesTheSameBytes() throws IOException {
    for (Path path : files()) {
      XmlFile file = MefReader.load(List.of(path)).files().get(0);
      assertThat(Arrays.mismatch(file.edit().apply().bytes(), Files.readAllBytes(path)))
          .as("%s", path)
          .isEqualTo(-1);
    }
  }

  @Test
  void afterOneEditOnlyThatNumberDiffers() throws IOException {
    for (Path path : files()) {
      XmlFile file = XmlFile.read(path);
      List<Element> numbers =
          file.root().tree().filter(each -> each.name().equals("float")).toList();
      if (!numbers.isEmpty()) {
        Element old = numbers.get(numbers.size() / 2);
        String expected =
            file.text().substring(0, old.start())
                + "<float value=\"0.125\"/>"
                + file.text().substring(old.end());
        String found =
            file.edit().replace(old, MefMarkup.expression(Expression.of(0.125))).apply().text();
        assertThat(found.equals(expected)).as("%s", path).isTrue();
      }
    }
  }
}
