package org.cofail.estimators.bfr;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.DoubleFunction;
import java.util.function.LongFunction;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.cofail.estimation.Progress;
import org.cofail.numerics.Draws;

/**
 * The tail of statistics that are sums over independent counts, given the total of those counts.
 * Poisson counts give the multinomial law of the test of equal rates; sums of multiplicities give
 * the law of the test of equal p (section 7.3).
 *
 * <p>The counts' means must add up to the total. That total is then among the likeliest, so masses
 * need no logarithms: a term underflows only where the p-value itself is about to.
 */
final class ExactTest {
  /** Beyond either of these, the tables of the laws take too much time and memory. */
  static final int MOST_COUNTS = 20_000;

  static final double MOST_VARIANCE = 1e6;

  private static final double FLOOR_TO_ENUMERATE = 1e-300;
  private static final double TIE = 1e-9;

  /**
   * Counts that are alike.
   *
   * @param most the largest value of each; the smallest is 0
   * @param law of each, without the masses below a given floor
   * @param terms what one with a given value adds to each statistic
   */
  record Counts(
      long copies,
      long most,
      double variance,
      DoubleFunction<Masses> law,
      LongFunction<double[]> terms) {}

  /** One count's law, and what each of its values adds to each statistic. */
  record Tabulated(Masses law, double[][] terms) {}

  private final List<Counts> counts;
  private final long total;
  private final double[] thresholds;

  /** Sampled p-values depend on the order of the counts, so that must not follow the rows'. */
  ExactTest(List<Counts> counts, long total, double... observed) {
    this.counts = counts;
    this.total = total;
    thresholds =
        Arrays.stream(observed).map(value -> value > 1 ? value * (1 - TIE) : value - TIE).toArray();
  }

  boolean fits(double mostVariance) {
    return counts.stream().mapToLong(Counts::copies).sum() <= MOST_COUNTS
        && counts.stream().mapToDouble(each -> each.copies * each.variance).sum() <= mostVariance;
  }

  /** Whether the total can be shared out in no more than so many ways. The test must fit. */
  boolean hasAtMost(int outcomes) {
    long roomLeft = room();
    long from = 0;
    // The number of ways to reach each partial sum from which the total is still in reach, summed
    // up to that partial sum.
    long[] running = {0, 1};
    for (Counts each : counts) {
      for (long copy = 0; copy < each.copies; copy++) {
        roomLeft -= each.most;
        int known = running.length - 1;
        long nextFrom = Math.max(0, total - roomLeft);
        long width = Math.min(total, from + known - 1 + each.most) - nextFrom + 1;
        if (width > outcomes) {
          return false;
        }
        long[] next = new long[(int) width + 1];
        for (int i = 0; i < width; i++) {
          long reach = nextFrom + i - from;
          next[i + 1] =
              next[i]
                  + running[(int) Math.min(known, reach + 1)]
                  - running[(int) Math.max(0, reach - each.most)];
        }
        if (next[(int) width] > outcomes) {
          return false;
        }
        running = next;
        from = nextFrom;
      }
    }
    return true;
  }

  /** The p-value of each statistic, from every outcome. */
  double[] enumerate(Progress progress) {
    return new Enumeration(tabulate(FLOOR_TO_ENUMERATE, progress), total, thresholds).tails();
  }

  /**
   * The p-value of each statistic as (hits + 1) / (draws + 1), which is never too small on average.
   */
  double[] sample(int draws, long seed, Progress progress) {
    SplitTree tree =
        SplitTree.of(tabulate(SplitTree.FLOOR, progress.part(0, 0.1)), progress.part(0.1, 0.1));
    LongAdder[] hits =
        Stream.generate(LongAdder::new).limit(thresholds.length).toArray(LongAdder[]::new);
    Draws.run(
        draws,
        seed,
        progress.part(0.1, 1),
        (index, random) -> {
          double[] statistics = new double[thresholds.length];
          tree.draw(total, random, statistics);
          for (int i = 0; i < statistics.length; i++) {
            if (statistics[i] >= thresholds[i]) {
              hits[i].increment();
            }
          }
        });
    return Arrays.stream(hits).mapToDouble(each -> (each.sum() + 1.0) / (draws + 1.0)).toArray();
  }

  private long room() {
    return counts.stream().mapToLong(each -> each.copies * each.most).sum();
  }

  private List<Tabulated> tabulate(double floor, Progress progress) {
    long room = room();
    List<Tabulated> tables = new ArrayList<>();
    for (int i = 0; i < counts.size(); i++) {
      progress.report((double) i / counts.size());
      Counts each = counts.get(i);
      Masses law = each.law.apply(floor).within(total - (room - each.most), total);
      double[][] terms =
          LongStream.rangeClosed(law.first(), law.last())
              .mapToObj(each.terms)
              .toArray(double[][]::new);
      tables.addAll(Collections.nCopies((int) each.copies, new Tabulated(law, terms)));
    }
    return tables;
  }
}
