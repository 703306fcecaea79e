package org.cofail.faulttree.analysis;

/** The model is valid, but too large for a stated limit. The message is meant for the user. */
public final class LimitException extends RuntimeException {
  LimitException(String message) {
    super(message);
  }
}
