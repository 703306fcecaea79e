package org.cofail.estimators.incomplete;

import org.cofail.estimation.Messages;
import org.cofail.estimation.NoEstimateException;

/** The ranges within which this family computes. Beyond them it refuses. */
final class Limits {
  private static final double MOST_EVENTS = 1e12;

  private Limits() {}

  /** A total of events. */
  static double events(double total) {
    atMost(total, MOST_EVENTS, "events", "check the column events");
    return total;
  }

  /** An amount of time or of demands. */
  static double exposure(double amount, String what) {
    return within(amount, 1e-50, 1e50, what, "use another unit of time");
  }

  static void atMost(double found, double limit, String what, String advice) {
    if (!(found <= limit)) {
      throw new NoEstimateException(
          "the limit is "
              + Messages.number(limit)
              + " "
              + what
              + ", and here there are "
              + Messages.number(found)
              + "; "
              + advice);
    }
  }

  static double within(double found, double least, double most, String what, String advice) {
    if (!(found >= least && found <= most)) {
      throw new NoEstimateException(
          what
              + " is "
              + Messages.number(found)
              + ", outside the limits "
              + Messages.number(least)
              + " to "
              + Messages.number(most)
              + "; "
              + advice);
    }
    return found;
  }
}
