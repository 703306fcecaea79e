package org.cofail.testkit;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Assumptions;

/** Files of the checkout that the tests run in. */
public final class Checkout {
  private Checkout() {}

  public static Path root() {
    return Path.of(System.getProperty("cofail.root"));
  }

  public static Path example(String name) {
    return root().resolve("bundles/org.cofail.examples/project").resolve(name);
  }

  /** Public fault trees, which are other people's files. Without them, the test is skipped. */
  public static Path publicModels() {
    Path models = root().resolveSibling("shared/models");
    if (!Files.isDirectory(models)) {
      System.out.println("Skipped: the public fault trees are not in " + models);
      Assumptions.abort();
    }
    return models;
  }

  public static String read(Path file) {
    try {
      return Files.readString(file);
    } catch (IOException fault) {
      throw new UncheckedIOException(fault);
    }
  }

  public static Path write(Path file, String text) {
    try {
      Files.createDirectories(file.getParent());
      return Files.writeString(file, text);
    } catch (IOException fault) {
      throw new UncheckedIOException(fault);
    }
  }
}
