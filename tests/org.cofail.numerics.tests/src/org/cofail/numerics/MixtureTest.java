package org.cofail.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.apache.commons.statistics.distribution.BetaDistribution;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MixtureTest {
  private static double[] of(double... values) {
    return values;
  }

  @ParameterizedTest
  @CsvSource({"0.2,3", "0.5,0.5", "2,3e7", "40000,60000"})
  void oneTermHasItsOwnLawsQuantiles(double a, double b) {
    Mixture beta = Mixture.ofBetas(of(3, 0), of(a, 0), of(b, 0));
    Mixture gamma = Mixture.ofGammas(of(3), of(a), of(b));
    for (double tail : of(1e-20, 1e-6, 0.05, 0.5, 0.9)) {
      assertThat(BetaDistribution.of(a, b).cumulativeProbability(beta.quantile(tail)))
          .isCloseTo(tail, withinPercentage(1e-7));
      assertThat(GammaDistribution.of(a, 1 / b).survivalProbability(gamma.upperQuantile(tail)))
          .isCloseTo(tail, withinPercentage(1e-7));
    }
    assertThat(beta.density(beta.mean()))
        .isCloseTo(BetaDistribution.of(a, b).density(beta.mean()), withinPercentage(1e-8));
    assertThat(gamma.density(gamma.mean()))
        .isCloseTo(GammaDistribution.of(a, 1 / b).density(gamma.mean()), withinPercentage(1e-8));
  }

  @Test
  void twoExponentialsHaveTheirClosedForms() {
    Mixture law = Mixture.ofGammas(of(1, 3), of(1, 1), of(1, 100));
    assertThat(law.mean()).isCloseTo(0.2575, within(1e-15));
    assertThat(law.sd()).isCloseTo(Math.sqrt(0.50015 - 0.2575 * 0.2575), within(1e-15));
    assertThat(law.upperQuantile(1e-200)).isCloseTo(Math.log(0.25e200), withinPercentage(1e-10));
    assertThat(law.quantile(1e-200)).isCloseTo(1e-200 / 75.25, withinPercentage(1e-9));
    assertThat(law.cdf(1) + law.survival(1)).isCloseTo(1, within(1e-15));
    assertThat(law.matched().sd()).isCloseTo(law.sd(), within(1e-15));
  }

  @Test
  void quantilesBeyondTheDoublesAreTheEnds() {
    Mixture law = Mixture.ofBetas(of(1), of(1e-5), of(1e-5));
    assertThat(law.quantile(0.05)).isZero();
    assertThat(law.quantile(0.95)).isEqualTo(1);
    assertThat(Mixture.ofGammas(of(1), of(1), of(1)).quantile(1)).isInfinite();
  }

  @Test
  void aHugeShapeKeepsItsTails() {
    // The references are the power series, summed to 50 digits.
    Mixture law = Mixture.ofGammas(of(1), of(2e7), of(1));
    assertThat(law.cdf(19_910_000)).isCloseTo(1.221128588730064e-90, withinPercentage(1e-9));
    assertThat(law.cdf(19_987_000)).isCloseTo(1.821978515613793e-3, withinPercentage(1e-9));
    assertThat(law.cdf(20_000_000)).isCloseTo(0.5000297354019442, withinPercentage(1e-9));
    assertThat(law.survival(20_090_000)).isCloseTo(4.115532621390098e-90, withinPercentage(1e-9));
    assertThat(Mixture.ofGammas(of(1), of(1e12), of(1e12)).upperQuantile(1e-9))
        .isCloseTo(1 + 5.9978070150e-6, within(1e-10));
  }

  @Test
  void drawsFollowTheLaw() {
    Mixture law = Mixture.ofBetas(of(1, 2), of(0.3, 20), of(9, 4));
    SplittableRandom random = new SplittableRandom(1);
    double[] draws = new double[40_000];
    Arrays.setAll(draws, i -> law.draw(random));
    Sample sample = new Sample(draws);
    assertThat(sample.mean()).isCloseTo(law.mean(), within(0.008));
    assertThat(law.cdf(sample.quantile(0.1))).isCloseTo(0.1, within(0.006));
  }

  @Test
  void anImproperTermIsRejected() {
    assertThatThrownBy(() -> Mixture.ofGammas(of(1), of(0), of(1)))
        .isInstanceOf(IllegalArgumentException.class);
  }
}
