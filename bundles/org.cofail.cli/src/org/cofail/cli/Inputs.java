package org.cofail.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.cofail.estimation.InvalidInputException;

/** Keeps a slip of the hand from replacing a file that a command reads. */
final class Inputs {
  private Inputs() {}

  static void requireNotAmong(List<Path> inputs, String flag, Path destination) {
    if (inputs.stream().anyMatch(input -> isSameFile(input, destination))) {
      throw new InvalidInputException(
          flag
              + ": "
              + destination
              + " is an input that this result must not replace; name another file");
    }
  }

  private static boolean isSameFile(Path first, Path second) {
    try {
      return Files.isSameFile(first, second);
    } catch (IOException oneIsMissing) {
      return false;
    }
  }
}
