package org.cofail.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.apache.commons.statistics.distribution.BetaDistribution;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LawsTest {
  @ParameterizedTest
  @CsvSource({"0.05,3", "0.5,0.5", "2,300", "40000,60000"})
  void aTabulatedBetaHasTheBetasQuantilesAndDensity(double a, double b) {
    BetaDistribution exact = BetaDistribution.of(a, b);
    Marginal law =
        TabulatedLaw.of(x -> a * Logs.logistic(x) + b * Logs.logistic(-x), 60 / Math.min(1, a))
            .fromLogit();
    for (double probability : new double[] {1e-4, 0.05, 0.5, 0.95}) {
      double quantile = exact.inverseCumulativeProbability(probability);
      assertThat(law.quantile(probability)).isCloseTo(quantile, withinPercentage(1e-3));
      assertThat(law.density(quantile)).isCloseTo(exact.density(quantile), withinPercentage(1e-3));
    }
  }

  @Test
  void theShortestIntervalHasEqualDensitiesOrTouchesAnEnd() {
    GammaDistribution peaked = GammaDistribution.of(3, 1);
    Interval inside = Interval.shortest(Marginal.of(peaked), 0.9);
    assertThat(peaked.probability(inside.lower(), inside.upper())).isCloseTo(0.9, within(1e-12));
    assertThat(peaked.density(inside.lower()))
        .isCloseTo(peaked.density(inside.upper()), within(1e-10));
    Interval falling = Interval.shortest(Marginal.of(GammaDistribution.of(1, 1)), 0.9);
    assertThat(falling.lower()).isZero();
    assertThat(falling.upper()).isCloseTo(Math.log(10), within(1e-12));
    assertThat(Interval.shortest(Marginal.of(BetaDistribution.of(3, 0.5)), 0.9).upper())
        .isEqualTo(1);
  }

  @Test
  void theHigherOfTwoPeaksIsFoundEvenBetweenSteps() {
    Maximum best = Maximum.of(x -> Math.max(-x * x, 0.1 - 4 * (x - 5.4) * (x - 5.4)), -10, 10, 20);
    assertThat(best.at()).isCloseTo(5.4, within(1e-7));
  }

  @Test
  void logsHoldZeroAndTheFarTails() {
    assertThat(Logs.add(Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY))
        .isEqualTo(Double.NEGATIVE_INFINITY);
    assertThat(Logs.sum(-2000, -2000)).isCloseTo(-2000 + Math.log(2), within(1e-12));
    assertThat(Logs.logistic(-2000)).isEqualTo(-2000);
    assertThat(Logs.logistic(50)).isCloseTo(-Math.exp(-50), withinPercentage(1e-10));
  }
}
