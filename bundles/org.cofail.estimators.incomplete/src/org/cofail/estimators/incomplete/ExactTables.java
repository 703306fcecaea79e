package org.cofail.estimators.incomplete;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.cofail.estimation.Progress;
import org.cofail.numerics.Draws;
import org.cofail.numerics.Logs;

/**
 * The exact law (4.3.6) of a table with given margins, without listing the tables. The order with
 * the largest total is set aside, and a cause's entries for the other orders are a vector u. With
 * F_j(u) the weight of that column, and R the orders' totals, cause j has the law F_j(u) G_j(R -
 * u), where G_j is the convolution of all the other F. Everything is in logs.
 */
final class ExactTables implements HiddenCounts {
  static final int MOST_VECTORS = 5000;

  private final Margins margins;
  private final int aside;
  private final int causes;

  /** A vector's index is the sum of its entries times these. */
  private final int[] strides;

  private final int vectors;

  /** F_j, and the convolution of the F after j. */
  private final double[][] columns;

  private final double[][] later;
  private final double[][] chances;

  ExactTables(Margins margins, double[][] logWeights, Progress progress) {
    this.margins = margins;
    aside = Vectors.largest(margins.pooled.byOrder());
    causes = margins.causes.size();
    strides = new int[margins.size];
    int count = 1;
    for (int k = 0; k < margins.size; k++) {
      strides[k] = count;
      count *= radix(k);
    }
    vectors = count;
    double[] factorials = Vectors.logFactorials(margins.pooled.byOrder()[aside]);
    columns = new double[causes][];
    Arrays.setAll(
        columns, cause -> Vectors.of(vectors, u -> logWeight(cause, u, logWeights, factorials)));
    later = new double[causes - 1][];
    for (int cause = causes - 2; cause >= 0; cause--) {
      progress.report((causes - 2.0 - cause) / causes / 3);
      later[cause] =
          cause == causes - 2
              ? columns[causes - 1]
              : convolve(columns[cause + 1], later[cause + 1]);
    }
    chances =
        Arrays.stream(logWeights).map(logs -> new double[logs.length]).toArray(double[][]::new);
    tally(0, later[0]);
    double[] earlier = columns[0];
    for (int cause = 1; cause < causes - 1; cause++) {
      progress.report((1 + 2.0 * cause / causes) / 3);
      tally(cause, convolve(earlier, later[cause]));
      earlier = convolve(earlier, columns[cause]);
    }
    tally(causes - 1, earlier);
  }

  /** The number of values of u. */
  static double vectors(Margins margins) {
    int[] totals = margins.pooled.byOrder();
    return Arrays.stream(totals)
        .sorted()
        .limit(totals.length - 1L)
        .mapToDouble(total -> total + 1)
        .reduce(1, (x, y) -> x * y);
  }

  private int radix(int orderIndex) {
    return orderIndex == aside ? 1 : margins.pooled.byOrder()[orderIndex] + 1;
  }

  /** The whole column that a vector stands for; the entry set aside may come out negative. */
  private int[] column(int cause, int u) {
    int[] entries = new int[margins.size];
    int left = margins.pooled.byCause()[cause];
    for (int k = 0; k < entries.length; k++) {
      entries[k] = u / strides[k] % radix(k);
      left -= entries[k];
    }
    entries[aside] = left;
    return entries;
  }

  private double logWeight(int cause, int u, double[][] logWeights, double[] factorials) {
    int[] entries = column(cause, u);
    double sum = 0;
    for (int k = 0; k < entries.length; k++) {
      double[] logs = logWeights[margins.cell(k, cause)];
      if (entries[k] < 0 || entries[k] >= logs.length) {
        return Double.NEGATIVE_INFINITY;
      }
      sum += logs[entries[k]] - factorials[entries[k]];
    }
    return sum;
  }

  /** Lists the vectors that nowhere exceed this one, and returns their number. */
  private int within(int bound, int[] found) {
    int count = 1;
    found[0] = 0;
    for (int k = 0; k < strides.length; k++) {
      int block = count;
      int end = block * (bound / strides[k] % radix(k) + 1);
      for (; count < end; count++) {
        found[count] = found[count - block] + strides[k];
      }
    }
    return count;
  }

  /** The log of f(u) g(sum - u) for each u that fits, which {@code parts} then lists. */
  private double[] splits(double[] f, double[] g, int sum, int[] parts) {
    double[] logs = new double[within(sum, parts)];
    for (int i = 0; i < logs.length; i++) {
      logs[i] = f[parts[i]] + g[sum - parts[i]];
    }
    return logs;
  }

  private double[] convolve(double[] f, double[] g) {
    int[] parts = new int[vectors];
    return Vectors.of(vectors, sum -> Logs.sum(splits(f, g, sum, parts)));
  }

  private void tally(int cause, double[] others) {
    double[] law =
        Logs.shares(Vectors.of(vectors, u -> columns[cause][u] + others[vectors - 1 - u]));
    for (int u = 0; u < vectors; u++) {
      if (law[u] > 0) {
        int[] entries = column(cause, u);
        for (int k = 0; k < entries.length; k++) {
          chances[margins.cell(k, cause)][entries[k]] += law[u];
        }
      }
    }
  }

  @Override
  public double[] chances(int cell) {
    return chances[cell];
  }

  /** Draws the columns in turn, each given what the earlier ones have left. */
  @Override
  public int[] draw(RandomGenerator random) {
    int[] counts = new int[margins.cells()];
    int[] parts = new int[vectors];
    int left = vectors - 1;
    for (int cause = 0; cause < causes; cause++) {
      int u = left;
      if (cause < causes - 1) {
        double[] law = Logs.shares(splits(columns[cause], later[cause], left, parts));
        u = parts[Draws.index(Vectors.runningSums(law), random)];
      }
      int[] entries = column(cause, u);
      for (int k = 0; k < entries.length; k++) {
        counts[margins.cell(k, cause)] = entries[k];
      }
      left -= u;
    }
    return counts;
  }
}
