package org.cofail.estimation;

/**
 * Explains one name in an estimator's results, be it a quantity's or a test's.
 *
 * @param name in lower_snake_case, without a subject
 * @param meaning a phrase for the analyst
 * @param dimension how the value depends on the table's time unit
 */
public record Output(String name, String meaning, Dimension dimension) {
  /** How a value depends on the unit of the table's exposure. */
  public enum Dimension {
    /** A probability, a share, a count or a statistic. */
    NONE,
    /** Per unit of time, or per demand. */
    RATE,
    /** An amount of time, or of demands. */
    EXPOSURE
  }

  /** An output without a unit. */
  public static Output plain(String name, String meaning) {
    return new Output(name, meaning, Dimension.NONE);
  }

  /** An output per unit of exposure. */
  public static Output rate(String name, String meaning) {
    return new Output(name, meaning, Dimension.RATE);
  }
}
