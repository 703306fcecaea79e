package org.cofail.faulttree.xml;

import java.nio.file.Path;

/**
 * A line of a file.
 *
 * @param line from 1
 */
public record Place(Path file, int line) {
  /** As in {@code model.xml:12}. */
  @Override
  public String toString() {
    return file + ":" + line;
  }
}
