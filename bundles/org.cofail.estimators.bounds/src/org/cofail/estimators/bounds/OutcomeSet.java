package org.cofail.estimators.bounds;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.numbers.gamma.RegularizedBeta;
import org.cofail.estimation.Messages;
import org.cofail.estimation.NoEstimateException;
import org.cofail.estimation.Progress;
import org.cofail.estimation.table.UnitRecords;
import org.cofail.numerics.Logs;

/**
 * The set A of outcomes of two or three rows that rank no worse than the observed one, and its
 * probability F(q). A is a lower set, so it is stored as the most failures of the longest axis for
 * each outcome of the others.
 */
final class OutcomeSet {
  /** Scores this close to the observed one are ties, whatever the rounding. */
  static final double TIE = 1 + 1e-9;

  private static final double LARGEST_BOX = 5e7;
  private static final double MOST_STEPS = 1e10;
  private static final double NEGLIGIBLE = 1e-30;

  private final double[] demands;
  private final long[] extent;

  /** The rows from the shortest axis to the longest. */
  private final int[] axes;

  /** The distinct heights along the longest axis. */
  private final long[] heights;

  /** For each outcome of the outer (if any) and the middle axis, an index into the heights. */
  private final int[][] columns;

  /** ln C(n, y) along each axis but the longest. */
  private final double[][] logChoose;

  OutcomeSet(GateFunction gate, List<UnitRecords.Unit> units, Ranking ranking, Progress progress) {
    int rows = units.size();
    double threshold = ranking.observed() * TIE;
    demands = units.stream().mapToDouble(UnitRecords.Unit::exposure).toArray();
    extent = new long[rows];
    Arrays.setAll(extent, i -> ranking.reach(new long[rows], i, (long) demands[i], threshold));
    // Names break ties, so that the order of the rows changes nothing.
    axes =
        IntStream.range(0, rows)
            .boxed()
            .sorted(
                Comparator.comparingLong((Integer i) -> extent[i])
                    .thenComparing(i -> units.get(i).name()))
            .mapToInt(Integer::intValue)
            .toArray();
    int longest = axes[rows - 1];
    int middle = axes[rows - 2];
    requireFeasible(gate, extent[longest] + 1);

    Map<Long, Integer> indices = new LinkedHashMap<>();
    columns = new int[rows == 2 ? 1 : (int) extent[axes[0]] + 1][];
    for (int outer = 0; outer < columns.length; outer++) {
      long[] failures = new long[rows];
      failures[axes[0]] = outer;
      IntStream.Builder line = IntStream.builder();
      long height = extent[longest];
      for (long y = 0; y <= extent[middle] && height >= 0; y++) {
        progress.report(0);
        failures[middle] = y;
        height = ranking.reach(failures, longest, height, threshold);
        if (height >= 0) {
          indices.putIfAbsent(height, indices.size());
          line.add(indices.get(height));
        }
      }
      columns[outer] = line.build().toArray();
    }
    heights = indices.keySet().stream().mapToLong(Long::longValue).toArray();
    logChoose = new double[rows - 1][];
    Arrays.setAll(logChoose, axis -> logChoose(demands[axes[axis]], (int) extent[axes[axis]]));
  }

  private void requireFeasible(GateFunction gate, long longest) {
    double box = Arrays.stream(extent).mapToDouble(most -> most + 1.0).reduce(1, (a, b) -> a * b);
    if (box > LARGEST_BOX) {
      throw new NoEstimateException(
          "method=optimal would have to rank "
              + Messages.number(box)
              + " outcomes, and the limit is "
              + Messages.number(LARGEST_BOX)
              + "; "
              + BuehlerBound.INSTEAD);
    }
    // A bisection for each column, and some thousands of rays.
    if (gate.steps() * (10 * box / longest + 5000) > MOST_STEPS) {
      throw new NoEstimateException(
          "the gate is too large for method=optimal, which would take more than "
              + Messages.number(MOST_STEPS)
              + " steps; set method=box");
    }
  }

  private static double[] logChoose(double n, int most) {
    double[] logs = new double[most + 1];
    for (int y = 1; y <= most; y++) {
      logs[y] = logs[y - 1] + Math.log((n - y + 1) / y);
    }
    return logs;
  }

  /** The rows from the shortest axis to the longest. */
  int[] axes() {
    return axes.clone();
  }

  /** The largest q of one row with F(q) >= tail, the others being 0. */
  double largestAlone(int row, double tail) {
    return Bound.betaLimit(Side.UPPER, tail, extent[row] + 1, demands[row] - extent[row]);
  }

  /** F, which falls in every q. */
  double probability(double[] q) {
    int last = axes.length - 1;
    double[] outer = last == 1 ? new double[] {1} : binomial(0, q);
    double[] middle = binomial(last - 1, q);
    double n = demands[axes[last]];
    double[] upTo = new double[heights.length];
    Arrays.fill(upTo, -1);
    double sum = 0;
    for (int i = 0; i < outer.length; i++) {
      for (int j = 0; j < columns[i].length && outer[i] > NEGLIGIBLE; j++) {
        double chance = outer[i] * middle[j];
        int index = columns[i][j];
        if (chance > NEGLIGIBLE) {
          if (upTo[index] < 0) {
            long y = heights[index];
            upTo[index] = y >= n ? 1 : RegularizedBeta.complement(q[axes[last]], y + 1, n - y);
          }
          sum += chance * upTo[index];
        }
      }
    }
    return sum;
  }

  private double[] binomial(int axis, double[] q) {
    int row = axes[axis];
    double logFails = Math.log(q[row]);
    double logWorks = Math.log1p(-q[row]);
    double[] chances = new double[logChoose[axis].length];
    for (int y = 0; y < chances.length; y++) {
      chances[y] =
          Math.exp(
              logChoose[axis][y]
                  + Logs.power(logFails, y)
                  + Logs.power(logWorks, demands[row] - y));
    }
    return chances;
  }
}
