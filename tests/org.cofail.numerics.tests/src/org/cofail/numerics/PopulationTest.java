package org.cofail.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.cofail.estimation.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class PopulationTest {
  private static final Progress QUIET = Progress.NONE;

  @Test
  void risingFactorialsMatchTheirPlainSums() {
    for (double z : new double[] {1e-9, 0.3, 7, 15.9, 16, 300, 1e6, 1e15}) {
      double excess = 0;
      double digamma = 0;
      double trigamma = 0;
      for (int j = 1; j <= 2000; j++) {
        excess += Math.log1p((j - 1) / z);
        digamma += 1 / (z + (j - 1));
        trigamma += Math.pow(z + (j - 1), -2);
        assertThat(Rising.excess(z, j)).isCloseTo(excess, within(1e-12 * excess));
        assertThat(Rising.digamma(z, j)).isCloseTo(digamma, within(1e-12 * digamma));
        assertThat(Rising.trigamma(z, j)).isCloseTo(trigamma, within(1e-12 * trigamma));
      }
    }
  }

  @ParameterizedTest
  @EnumSource(Family.class)
  void fastQuantilesMatchTheBracketedOnes(Family family) {
    Random random = new Random(1);
    for (int trial = 0; trial < 1500; trial++) {
      double a = Math.pow(10, random.nextDouble(-2, 6));
      double b = Math.pow(10, random.nextDouble(-2, 9));
      double tail = Math.pow(10, random.nextDouble(-6, -0.1));
      Conjugate law = new Conjugate(family, a, b);
      double below =
          law.isBeta()
              ? QuantileSearch.betaBelow(a, b, tail)
              : QuantileSearch.gammaBelow(a, tail) / b;
      double above =
          law.isBeta()
              ? QuantileSearch.betaAbove(a, b, tail)
              : QuantileSearch.gammaAbove(a, tail) / b;
      assertThat(law.quantile(tail))
          .as("%s below %s", law, tail)
          .isCloseTo(below, within(1e-9 * below));
      assertThat(law.upperQuantile(tail))
          .as("%s above %s", law, tail)
          .isCloseTo(above, within(1e-9 * above));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "BETA,0.4,6,30",
    "BETA,50,20,400",
    "BETA,0.01,0.02,9",
    "GAMMA,0.6,2,5",
    "GAMMA,90,1,3.5"
  })
  void drawsFollowTheProbabilities(Family family, double a, double b, double exposure) {
    Population mixed = Population.of(new Conjugate(family, a, b));
    for (Population population : List.of(mixed, Population.common(family, mixed.mean()))) {
      RandomGenerator random = new SplittableRandom(2);
      int draws = 20_000;
      double[] seen = new double[family == Family.BETA ? (int) exposure + 1 : 1000];
      for (int i = 0; i < draws; i++) {
        seen[(int) population.draw(exposure, random)]++;
      }
      double mass = Math.exp(population.logProbability(0, exposure));
      double cdf = 0;
      double share = 0;
      for (int k = 0; k < seen.length; k++) {
        assertThat(Math.exp(population.logProbability(k, exposure))).isCloseTo(mass, within(1e-11));
        cdf += mass;
        share += seen[k] / draws;
        // Kolmogorov's bound at 0.1%.
        assertThat(share).isCloseTo(cdf, within(1.95 / Math.sqrt(draws)));
        mass *= population.ratio(k, exposure);
      }
      assertThat(cdf).isCloseTo(1, within(1e-10));
    }
  }

  @ParameterizedTest
  @EnumSource(Family.class)
  void nothingOnAGridIsMoreLikelyThanTheFit(Family family) {
    RandomGenerator random = new SplittableRandom(3);
    int withSpread = 0;
    for (int trial = 0; trial < 80; trial++) {
      Population truth =
          Population.of(new Conjugate(family, Math.exp(random.nextDouble(-1, 3)), 40));
      double[] exposures =
          random.doubles(random.nextInt(2, 8), 1, 7).map(log -> Math.rint(Math.exp(log))).toArray();
      UnitCounts counts =
          new UnitCounts(
              family,
              Arrays.stream(exposures).map(n -> truth.draw(n, random)).toArray(),
              exposures);
      if (counts.isOneSided() || counts.isAllOrNothing()) {
        continue;
      }
      Population fit = MarginalFit.of(counts, QUIET);
      double best = fit.logLikelihood(counts);
      for (double logSize = -5; logSize < 13; logSize += 0.3) {
        for (double shift = -1.5; shift < 1.5; shift += 0.05) {
          assertThat(
                  Population.at(family, fit.location() + shift, Math.exp(logSize))
                      .logLikelihood(counts))
              .isLessThan(best + 1.01e-6);
        }
      }
      if (fit.spread().isPresent()) {
        withSpread++;
        double pooled = Population.common(family, counts.pooled()).logLikelihood(counts);
        assertThat(MarginalLikelihood.of(counts).gain(fit)).isCloseTo(best - pooled, within(1e-9));
      }
    }
    assertThat(withSpread).isBetween(20, 75);
  }

  @Test
  void withRareFailuresInABillionDemandsTheBetaIsTheGamma() {
    double[] failures = {0, 3, 41, 7, 19, 2, 11};
    double[] demands = {2e8, 1e9, 9e8, 3e8, 1e9, 7e8, 5e8};
    UnitCounts counts = new UnitCounts(Family.BETA, failures, demands);
    Population beta = MarginalFit.of(counts, QUIET);
    Population gamma = MarginalFit.of(counts.as(Family.GAMMA), QUIET);
    assertThat(beta.a()).isCloseTo(gamma.a(), withinPercentage(1e-3));
    assertThat(beta.b()).isCloseTo(gamma.b(), withinPercentage(1e-3));
  }

  @ParameterizedTest
  @EnumSource(Family.class)
  void roundingMakesNoSpreadOutOfHugeEqualCounts(Family family) {
    double[] demands =
        new SplittableRandom(4).doubles(300, 1e7, 1e8).map(n -> 10 * Math.rint(n)).toArray();
    UnitCounts counts =
        new UnitCounts(family, Arrays.stream(demands).map(n -> 3 * n / 10).toArray(), demands);
    assertThat(MarginalFit.of(counts, QUIET).spread()).isEmpty();
  }
}
