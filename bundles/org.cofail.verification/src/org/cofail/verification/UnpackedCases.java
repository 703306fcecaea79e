package org.cofail.verification;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.cofail.estimation.InvalidInputException;
import org.osgi.framework.Bundle;

/** Copies of bundles' {@code cases} folders, since the table reader wants files. */
final class UnpackedCases implements AutoCloseable {
  private static final String FOLDER = "/cases/";

  private final Path root;

  UnpackedCases() throws IOException {
    root = Files.createTempDirectory("cofail-cases");
  }

  /**
   * A bundle's cases; none if it has no file of them.
   *
   * @throws InvalidInputException if the file is wrong, or the bundle has gone
   */
  List<ReferenceCase> of(Bundle bundle) throws IOException {
    Path folder = root.resolve(Long.toString(bundle.getBundleId()));
    try {
      if (bundle.getEntry(FOLDER + CaseFile.NAME) == null) {
        return List.of();
      }
      for (URL entry : Collections.list(bundle.findEntries(FOLDER, "*", true))) {
        // A '#' in a file's name starts the URL's reference.
        String path = entry.getPath() + (entry.getRef() == null ? "" : "#" + entry.getRef());
        Path copy = folder.resolve(path.substring(FOLDER.length())).normalize();
        if (!path.endsWith("/") && copy.startsWith(folder)) {
          Files.createDirectories(copy.getParent());
          try (InputStream content = entry.openStream()) {
            Files.copy(content, copy, StandardCopyOption.REPLACE_EXISTING);
          }
        }
      }
    } catch (IllegalStateException | InvalidPathException fault) {
      throw new InvalidInputException("its cases cannot be unpacked: " + fault.getMessage());
    }
    return CaseFile.read(folder);
  }

  @Override
  public void close() throws IOException {
    try (Stream<Path> files = Files.walk(root)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
  }
}
