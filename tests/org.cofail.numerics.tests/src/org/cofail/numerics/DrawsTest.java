package org.cofail.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import java.util.concurrent.ForkJoinPool;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.cofail.estimation.Progress;
import org.junit.jupiter.api.Test;

class DrawsTest {
  private static double[] gammas(int threads, long seed) {
    double[] draws = new double[50_001];
    ForkJoinPool pool = new ForkJoinPool(threads);
    pool.submit(
            () ->
                Draws.run(
                    draws.length,
                    seed,
                    Progress.NONE,
                    (i, random) -> draws[i] = Draws.gamma(2.5, random)))
        .join();
    pool.shutdown();
    return draws;
  }

  @Test
  void theSeedAloneFixesTheDigits() {
    assertThat(gammas(1, 7)).isEqualTo(gammas(5, 7)).isNotEqualTo(gammas(5, 8)).doesNotContain(0);
  }

  @Test
  void aSampleHasItsLawsMomentsAndQuantiles() {
    Sample sample = new Sample(gammas(2, 1));
    assertThat(sample.mean()).isCloseTo(2.5, within(0.03));
    assertThat(sample.sd()).isCloseTo(Math.sqrt(2.5), within(0.03));
    assertThat(sample.quantile(0.9))
        .isCloseTo(GammaDistribution.of(2.5, 1).inverseCumulativeProbability(0.9), within(0.07));
  }

  @Test
  void anIndexWithoutMassIsNeverDrawn() {
    RandomGenerator random = new SplittableRandom(3);
    assertThat(IntStream.range(0, 200).map(i -> Draws.index(new double[] {0, 1, 1, 4, 4}, random)))
        .containsOnly(1, 3);
  }
}
