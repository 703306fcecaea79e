package org.cofail.estimation.fill;

import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/**
 * Where records came from.
 *
 * @param path the file
 * @param sha256 of the content that was read, in hexadecimal; for text, with every line ending in a
 *     line feed
 * @param reading the choices that it takes to read the file the same way again; the keys are in
 *     lower case, of letters, digits, underscores and single hyphens
 */
public record DataFile(Path path, String sha256, Map<String, String> reading) {
  /** Copies the map, in the order of its keys. */
  public DataFile {
    reading = Collections.unmodifiableMap(new TreeMap<>(reading));
  }

  /** A file that was read without any choice by the user. */
  public DataFile(Path path, String sha256) {
    this(path, sha256, Map.of());
  }
}
