package org.cofail.estimation.option;

import org.cofail.estimation.Messages;

/**
 * The probability that an interval is to hold, and on which sides it is closed.
 *
 * @param level between 0 and 1
 * @param sided which limits are reported
 */
public record Coverage(double level, Sided sided) {
  /** Which limits of an interval are reported. The open side is absent. */
  public enum Sided {
    /** Both, with equal tails. */
    TWO,
    /** The upper limit alone. */
    UPPER,
    /** The lower limit alone. */
    LOWER
  }

  /** Checks the level. */
  public Coverage {
    if (!(level > 0 && level < 1)) {
      throw new IllegalArgumentException("level " + level);
    }
  }

  /** From {@link CommonOptions#LEVEL} and {@link CommonOptions#SIDED}. */
  public static Coverage of(Options options) {
    return new Coverage(options.get(CommonOptions.LEVEL), options.get(CommonOptions.SIDED));
  }

  /** The probability beyond each reported limit. */
  public double tail() {
    return sided == Sided.TWO ? (1 - level) / 2 : 1 - level;
  }

  /** What each of several independent intervals needs, for all together to have this coverage. */
  public Coverage sharedBy(int intervals) {
    return new Coverage(Math.pow(level, 1.0 / intervals), sided);
  }

  /** Whether the lower limit is reported. */
  public boolean hasLower() {
    return sided != Sided.UPPER;
  }

  /** Whether the upper limit is reported. */
  public boolean hasUpper() {
    return sided != Sided.LOWER;
  }

  /** For people: "90% two-sided", "95% upper". */
  public String describe() {
    return Messages.number(100 * level)
        + "% "
        + (sided == Sided.TWO ? "two-sided" : ValueType.spelling(sided));
  }
}
