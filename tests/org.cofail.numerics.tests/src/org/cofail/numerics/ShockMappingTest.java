package org.cofail.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.junit.jupiter.api.Test;

class ShockMappingTest {
  /** Shocks that fail each member with one chance look the same in a group of any size. */
  @Test
  void binomialShocksStayBinomial() {
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < 100; trial++) {
      int small = random.nextInt(2, 12);
      int large = small + random.nextInt(12);
      double p = random.nextDouble();
      assertThat(ShockMapping.up(seen(small, p), large, p))
          .containsExactly(seen(large, p), within(1e-13));
      assertThat(ShockMapping.down(seen(large, p), small))
          .containsExactly(seen(small, p), within(1e-13));
      assertThat(ShockMapping.rho(seen(small, p))).isCloseTo(p, within(1e-13));
    }
  }

  @Test
  void mappingDownDoesNotUndoMappingUp() {
    assertThat(ShockMapping.down(ShockMapping.up(new double[] {0, 0, 1}, 4, 0.5), 2))
        .containsExactly(new double[] {0, 10 / 24.0, 13 / 24.0}, within(1e-15));
  }

  private static double[] seen(int size, double p) {
    return IntStream.rangeClosed(0, size)
        .mapToDouble(k -> k == 0 ? 0 : BinomialDistribution.of(size, p).probability(k))
        .toArray();
  }
}
