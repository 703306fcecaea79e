package org.cofail.numerics;

import java.util.Optional;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.cofail.estimation.Output;
import org.cofail.estimation.result.HypothesisTest;

/**
 * Pearson's test that all units share one probability or rate (Atwood et al., NUREG/CR-6823, 2003).
 */
public final class Poolability {
  /** The explanation of the test in a result. */
  public static final Output OUTPUT =
      Output.plain("poolability", "chi-square test that all units share one value");

  private Poolability() {}

  /** The test, unless there is one unit only or the counts are one-sided. */
  public static Optional<HypothesisTest> test(UnitCounts counts) {
    if (counts.size() < 2 || counts.isOneSided()) {
      return Optional.empty();
    }
    return Optional.of(chiSquare(OUTPUT.name(), statistic(counts), counts.size() - 1));
  }

  /** A test whose statistic has the chi-square law, with the p-value from the upper tail itself. */
  public static HypothesisTest chiSquare(String name, double statistic, int df) {
    return HypothesisTest.of(name, RegularizedGamma.Q.value(df / 2.0, statistic / 2))
        .withStatistic(statistic)
        .withDf(df);
  }

  /** The sum of the squared residuals. */
  public static double statistic(UnitCounts counts) {
    double sum = 0;
    for (int unit = 0; unit < counts.size(); unit++) {
      double residual = residual(counts, unit);
      sum += residual * residual;
    }
    return sum;
  }

  /** A unit's failures less those expected of the pooled value, in standard deviations. */
  public static double residual(UnitCounts counts, int unit) {
    double expected = counts.pooled() * counts.exposure(unit);
    double variance = counts.family() == Family.BETA ? expected * (1 - counts.pooled()) : expected;
    return (counts.failures(unit) - expected) / Math.sqrt(variance);
  }
}
