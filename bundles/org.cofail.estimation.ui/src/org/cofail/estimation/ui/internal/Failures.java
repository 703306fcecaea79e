package org.cofail.estimation.ui.internal;

import org.cofail.estimation.RefusalException;
import org.eclipse.core.runtime.Platform;

/** Turns what went wrong into a message for a page. */
final class Failures {
  private Failures() {}

  /** A refusal speaks for itself. Anything else is a fault in a program, and is logged. */
  static String explain(Throwable failure) {
    if (failure instanceof RefusalException) {
      return String.valueOf(failure.getMessage());
    }
    Platform.getLog(Failures.class).error("Estimating from data failed", failure);
    return "A fault in the program, not in your input: "
        + failure
        + ". The Error Log has the details.";
  }
}
