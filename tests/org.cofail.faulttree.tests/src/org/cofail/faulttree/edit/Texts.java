package org.cofail.faulttree.edit;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.cofail.faulttree.Model;
import org.cofail.faulttree.mef.MefReader;
import org.cofail.faulttree.xml.ModelException;
import org.cofail.faulttree.xml.XmlFile;
import org.cofail.testkit.Checkout;

/** Models from text, and back. */
final class Texts {
  private Texts() {}

  static Model read(String xml) {
    return MefReader.read(List.of(XmlFile.of(Path.of("m.xml"), xml)));
  }

  static Model model(String body) {
    return read("<opsa-mef>\n" + body + "</opsa-mef>");
  }

  static String text(Model model) {
    return model.files().get(0).text();
  }

  /** Writes all its files into a folder, and returns the first. */
  static Path save(Model model, Path folder) {
    return model.files().stream()
        .map(file -> Checkout.write(folder.resolve(file.path().getFileName()), file.text()))
        .toList()
        .get(0);
  }

  static void assertRefused(Runnable edit, String message) {
    assertThatThrownBy(edit::run).isInstanceOf(ModelException.class).hasMessageContaining(message);
  }
}
