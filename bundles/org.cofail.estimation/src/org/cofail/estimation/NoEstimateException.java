package org.cofail.estimation;

/** The input is valid, but no estimate exists for it, or a stated limit was reached. */
public final class NoEstimateException extends RefusalException {
  /** The message gives the reason, and the estimator or option to try instead. */
  public NoEstimateException(String message) {
    super(message);
  }
}
