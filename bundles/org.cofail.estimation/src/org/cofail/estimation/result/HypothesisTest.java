package org.cofail.estimation.result;

import java.util.Optional;
import java.util.OptionalDouble;

/**
 * The outcome of one statistical test. No number is NaN.
 *
 * @param name which the estimator's description explains
 * @param subject what the test is about, unless it is the whole table
 * @param df degrees of freedom
 */
public record HypothesisTest(
    String name,
    Optional<String> subject,
    OptionalDouble statistic,
    OptionalDouble df,
    double pValue) {
  /** Checks the numbers. */
  public HypothesisTest {
    if (!(pValue >= 0 && pValue <= 1)
        || Double.isNaN(statistic.orElse(0))
        || Double.isNaN(df.orElse(0))) {
      throw new IllegalArgumentException("test " + name + " has no valid statistic or p-value");
    }
  }

  /** A test about the whole table, with nothing but a p-value. */
  public static HypothesisTest of(String name, double pValue) {
    return new HypothesisTest(
        name, Optional.empty(), OptionalDouble.empty(), OptionalDouble.empty(), pValue);
  }

  /** About one plant, unit or pair. */
  public HypothesisTest about(String what) {
    return new HypothesisTest(name, Optional.of(what), statistic, df, pValue);
  }

  /** With its statistic. */
  public HypothesisTest withStatistic(double value) {
    return new HypothesisTest(name, subject, OptionalDouble.of(value), df, pValue);
  }

  /** With its degrees of freedom. */
  public HypothesisTest withDf(double value) {
    return new HypothesisTest(name, subject, statistic, OptionalDouble.of(value), pValue);
  }

  /** {@code name} or {@code name[subject]}. */
  public String address() {
    return Result.address(name, subject);
  }
}
