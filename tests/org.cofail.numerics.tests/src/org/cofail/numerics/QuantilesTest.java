package org.cofail.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.apache.commons.statistics.distribution.BetaDistribution;
import org.apache.commons.statistics.distribution.ContinuousDistribution;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.cofail.estimation.option.Coverage;
import org.cofail.estimation.result.Quantity;
import org.junit.jupiter.api.Test;

class QuantilesTest {
  @Test
  void quantilesMeetACumulativeFunctionThatCanBeInverted() {
    for (double a : new double[] {0.01, 0.0348, 0.5, 3, 1e4, 1e12}) {
      for (double p : new double[] {0.001, 0.05, 0.5, 0.95}) {
        assertClose(QuantileSearch.betaBelow(a, 1, p), Math.pow(p, 1 / a));
        assertClose(QuantileSearch.betaAbove(1, a, p), -Math.expm1(Math.log(p) / a));
      }
    }
    assertClose(QuantileSearch.gammaBelow(1, 1e-30), 1e-30);
    assertClose(QuantileSearch.gammaAbove(1, 1e-30), 30 * Math.log(10));
    assertThat(QuantileSearch.betaBelow(1e-5, 1, 0.05)).isZero();
  }

  @Test
  void rowsMeetTheLibrarysDistributions() {
    Coverage coverage = new Coverage(0.9, Coverage.Sided.TWO);
    for (double a : new double[] {0.0348, 0.5, 7, 1e6}) {
      for (double b : new double[] {0.2, 377.5, 1e7}) {
        assertRow(
            Conjugate.beta(a, b).summary(Quantity.of("p"), coverage), BetaDistribution.of(a, b));
        assertRow(
            new Conjugate(Family.GAMMA, a, b).summary(Quantity.of("p"), coverage),
            GammaDistribution.of(a, 1 / b));
      }
    }
  }

  private static void assertRow(Quantity row, ContinuousDistribution law) {
    assertClose(row.get(Quantity.Field.MEAN).orElseThrow(), law.getMean());
    assertClose(row.get(Quantity.Field.SD).orElseThrow(), Math.sqrt(law.getVariance()));
    assertClose(
        row.get(Quantity.Field.MEDIAN).orElseThrow(), law.inverseCumulativeProbability(0.5));
    assertClose(
        row.get(Quantity.Field.LOWER).orElseThrow(), law.inverseCumulativeProbability(0.05));
    assertClose(row.get(Quantity.Field.UPPER).orElseThrow(), law.inverseSurvivalProbability(0.05));
  }

  private static void assertClose(double actual, double expected) {
    assertThat(actual / expected).isCloseTo(1, within(1e-10));
  }
}
