package org.cofail.estimation;

import java.util.concurrent.CancellationException;

/** How long work says how far it is, and learns that it should stop. Any thread may call it. */
@FunctionalInterface
public interface Progress {
  /** Shows nothing and never cancels. */
  Progress NONE = fraction -> {};

  /**
   * Reports the share of the work that is done. Call it often enough for cancelling to feel prompt.
   *
   * @param fraction from 0 to 1
   * @throws CancellationException if the user has cancelled; let it pass
   */
  void report(double fraction);

  /** A view for one step, whose 0 and 1 stand for {@code from} and {@code to} of this work. */
  default Progress part(double from, double to) {
    return fraction -> report(from + fraction * (to - from));
  }
}
