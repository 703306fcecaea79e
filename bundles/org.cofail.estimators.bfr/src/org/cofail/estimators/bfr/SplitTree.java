package org.cofail.estimators.bfr;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.cofail.estimation.Progress;
import org.cofail.estimators.bfr.ExactTest.Tabulated;

/**
 * Draws independent counts given their total. The total is split between two halves of the counts
 * by the laws of their sums, and so on down, so a draw takes time in proportion to their number.
 */
abstract class SplitTree {
  /** Masses below this are never drawn. */
  static final double FLOOR = 1e-20;

  private final Masses law;
  private final double mean;
  private final double variance;

  private SplitTree(Masses law) {
    this.law = law;
    double[] masses = law.values();
    double total = Arrays.stream(masses).sum();
    double offset = IntStream.range(0, masses.length).mapToDouble(i -> i * masses[i]).sum() / total;
    mean = law.first() + offset;
    variance =
        IntStream.range(0, masses.length)
                .mapToDouble(i -> (i - offset) * (i - offset) * masses[i])
                .sum()
            / total;
  }

  static SplitTree of(List<Tabulated> counts, Progress progress) {
    if (counts.size() == 1) {
      return new Leaf(counts.get(0));
    }
    progress.report(0);
    int half = counts.size() / 2;
    return new Fork(
        of(counts.subList(0, half), progress), of(counts.subList(half, counts.size()), progress));
  }

  /** Draws the counts, and adds their terms to the statistics. */
  abstract void draw(long total, RandomGenerator random, double[] statistics);

  private static final class Leaf extends SplitTree {
    private final Tabulated count;

    Leaf(Tabulated count) {
      super(count.law());
      this.count = count;
    }

    @Override
    void draw(long total, RandomGenerator random, double[] statistics) {
      double[] terms = count.terms()[(int) (total - count.law().first())];
      for (int i = 0; i < terms.length; i++) {
        statistics[i] += terms[i];
      }
    }
  }

  private static final class Fork extends SplitTree {
    private final SplitTree left;
    private final SplitTree right;
    private final double leftShare;

    Fork(SplitTree left, SplitTree right) {
      super(left.law.plus(right.law, FLOOR));
      this.left = left;
      this.right = right;
      leftShare = left.variance / (left.variance + right.variance + Double.MIN_NORMAL);
    }

    @Override
    void draw(long total, RandomGenerator random, double[] statistics) {
      long toLeft = split(total, random);
      left.draw(toLeft, random, statistics);
      right.draw(total - toLeft, random, statistics);
    }

    /** By inversion, outwards from about the likeliest split. */
    private long split(long total, RandomGenerator random) {
      long least = Math.max(left.law.first(), total - right.law.last());
      long most = Math.min(left.law.last(), total - right.law.first());
      if (least == most) {
        return least;
      }
      long guess = Math.round(left.mean + leftShare * (total - left.mean - right.mean));
      long start = Math.max(least, Math.min(most, guess));
      double remaining = random.nextDouble() * super.law.at(total);
      for (long up = start, down = start - 1; up <= most || down >= least; up++, down--) {
        remaining -= up <= most ? left.law.at(up) * right.law.at(total - up) : 0;
        if (remaining < 0) {
          return up;
        }
        remaining -= down >= least ? left.law.at(down) * right.law.at(total - down) : 0;
        if (remaining < 0) {
          return down;
        }
      }
      return start; // only rounding leaves something over
    }
  }
}
