package org.cofail.estimators.component;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.cofail.estimation.Progress;
import org.cofail.numerics.CountDraws;
import org.cofail.numerics.Draws;
import org.cofail.numerics.Family;
import org.cofail.numerics.Poolability;
import org.cofail.numerics.UnitCounts;

/** The exact test of poolability, given the total of the failures, by Monte Carlo. */
final class Scatter {
  private Scatter() {}

  /** The share of random scatterings, the observed one included, whose statistic is as large. */
  static double pValue(UnitCounts counts, int draws, long seed, Progress progress) {
    double threshold = Poolability.statistic(counts) * (1 - 1e-9);
    boolean[] reached = new boolean[draws];
    Draws.run(
        draws,
        seed,
        progress,
        (index, random) -> {
          double[] failures =
              counts.family() == Family.BETA
                  ? overDemands(counts, random)
                  : overTime(counts, random);
          reached[index] = Poolability.statistic(counts.withFailures(failures)) >= threshold;
        });
    return (1.0 + IntStream.range(0, draws).filter(index -> reached[index]).count())
        / (1.0 + draws);
  }

  /** A multinomial draw, as a chain of binomial ones. The longest time must be last. */
  private static double[] overTime(UnitCounts counts, RandomGenerator random) {
    double[] failures = new double[counts.size()];
    double left = counts.totalFailures();
    double time = counts.totalExposure();
    for (int i = 0; i < failures.length - 1; i++) {
      failures[i] = CountDraws.binomial(left, counts.exposure(i) / time, random);
      left -= failures[i];
      time -= counts.exposure(i);
    }
    failures[failures.length - 1] = left;
    return failures;
  }

  /**
   * A draw without replacement. Each round marks every open demand with the same chance. Too few
   * marks all become failures; from too many, the next round chooses. No demand is favoured, so the
   * draw is exact, and a few rounds suffice however many demands there are.
   */
  private static double[] overDemands(UnitCounts counts, RandomGenerator random) {
    double[] failures = new double[counts.size()];
    double[] open = new double[counts.size()];
    double[] marked = new double[counts.size()];
    Arrays.setAll(open, counts::exposure);
    double allOpen = counts.totalExposure();
    for (double left = counts.totalFailures(); left > 0; ) {
      double allMarked = 0;
      for (int i = 0; i < open.length; i++) {
        marked[i] = open[i] == 0 ? 0 : CountDraws.binomial(open[i], left / allOpen, random);
        allMarked += marked[i];
      }
      if (allMarked > left) {
        System.arraycopy(marked, 0, open, 0, open.length);
        allOpen = allMarked;
      } else {
        for (int i = 0; i < open.length; i++) {
          failures[i] += marked[i];
          open[i] -= marked[i];
        }
        allOpen -= allMarked;
        left -= allMarked;
      }
    }
    return failures;
  }
}
