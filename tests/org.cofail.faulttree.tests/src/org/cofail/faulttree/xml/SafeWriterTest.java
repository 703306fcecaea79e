package org.cofail.faulttree.xml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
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
}
