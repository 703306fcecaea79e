package org.cofail.cli;

import java.nio.file.Path;
import java.util.List;
import org.cofail.estimation.InvalidInputException;
import org.cofail.faulttree.xml.SafeWriter;

/** Keeps a slip of the hand from replacing a file that a command reads. */
final class Inputs {
  private Inputs() {}

  static void requireNotAmong(List<Path> inputs, String flag, Path destination) {
    if (inputs.stream().anyMatch(input -> SafeWriter.isSameFile(input, destination))) {
      throw new InvalidInputException(
          flag
              + ": "
              + destination
              + " is an input that this result must not replace; name another file");
    }
  }
}
