package org.cofail.estimation;

/** A refusal whose message is meant for the user: where, why, and what to do instead. */
public abstract class RefusalException extends RuntimeException {
  RefusalException(String message) {
    super(message);
  }
}
