package org.cofail.estimation.fill;

import java.nio.file.Path;

/**
 * Where records came from.
 *
 * @param path the file
 * @param sha256 of the content that was read, in hexadecimal; for text, with every line ending in a
 *     line feed
 */
public record DataFile(Path path, String sha256) {}
