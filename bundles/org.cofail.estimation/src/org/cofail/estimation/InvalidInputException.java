package org.cofail.estimation;

/** The records, an option or the request is wrong. */
public final class InvalidInputException extends RefusalException {
  /** The message names the place, what was found and what was expected. */
  public InvalidInputException(String message) {
    super(message);
  }
}
