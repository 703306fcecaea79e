package org.cofail.estimators.incomplete;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * Metropolis moves over tables with fixed margins (section 4.3.2), for one table or for several
 * that share their rates. With t the sum of the tables, the target is
 *
 * <pre>prod Gamma(a + t) / B^t, divided by the factorial of every entry of every table</pre>
 */
final class TableSweep implements Chain.Step {
  /** One table, with the first cells of the orders, and the causes, that have events in it. */
  private record Counts(int[] cells, int[] rows, int[] columns) {}

  private final double[][] logWeights;
  private final double[] factorials;
  private final List<Counts> tables = new ArrayList<>();
  private final int[] sums;

  TableSweep(Margins margins, List<Margins.Totals> totals, double[][] logWeights) {
    this.logWeights = logWeights;
    factorials = Vectors.logFactorials(Arrays.stream(margins.largest()).max().orElseThrow());
    sums = new int[margins.cells()];
    for (Margins.Totals each : totals) {
      int[] cells = northWestCorner(margins, each);
      Arrays.setAll(sums, cell -> sums[cell] + cells[cell]);
      int[] rows = occupied(each.byOrder()).map(k -> margins.cell(k, 0)).toArray();
      tables.add(new Counts(cells, rows, occupied(each.byCause()).toArray()));
    }
  }

  private static IntStream occupied(int[] totals) {
    return IntStream.range(0, totals.length).filter(i -> totals[i] > 0);
  }

  private static int[] northWestCorner(Margins margins, Margins.Totals totals) {
    int[] cells = new int[margins.cells()];
    int[] leftOfCause = totals.byCause().clone();
    for (int k = 0; k < margins.size; k++) {
      int left = totals.byOrder()[k];
      for (int cause = 0; cause < leftOfCause.length; cause++) {
        int taken = Math.min(left, leftOfCause[cause]);
        cells[margins.cell(k, cause)] = taken;
        left -= taken;
        leftOfCause[cause] -= taken;
      }
    }
    return cells;
  }

  /** Proposes a move in every block of two orders and two causes. */
  @Override
  public int[] next(RandomGenerator random) {
    for (Counts table : tables) {
      for (int top = 0; top < table.rows.length; top++) {
        for (int bottom = top + 1; bottom < table.rows.length; bottom++) {
          sweep(table, table.rows[top], table.rows[bottom], random);
        }
      }
    }
    return sums;
  }

  private void sweep(Counts table, int top, int bottom, RandomGenerator random) {
    int[] n = table.cells;
    for (int first = 0; first < table.columns.length; first++) {
      for (int second = first + 1; second < table.columns.length; second++) {
        int left = table.columns[first];
        int right = table.columns[second];
        int least = -Math.min(n[top + left], n[bottom + right]);
        int most = Math.min(n[top + right], n[bottom + left]);
        int d = least == most ? 0 : random.nextInt(least, most + 1);
        if (d == 0) {
          continue;
        }
        double gain =
            gain(n, top + left, d)
                + gain(n, bottom + right, d)
                + gain(n, top + right, -d)
                + gain(n, bottom + left, -d);
        if (gain >= 0 || random.nextDouble() < Math.exp(gain)) {
          shift(n, top + left, d);
          shift(n, bottom + right, d);
          shift(n, top + right, -d);
          shift(n, bottom + left, -d);
        }
      }
    }
  }

  private double gain(int[] n, int cell, int d) {
    return logWeights[cell][sums[cell] + d]
        - logWeights[cell][sums[cell]]
        - factorials[n[cell] + d]
        + factorials[n[cell]];
  }

  private void shift(int[] n, int cell, int d) {
    n[cell] += d;
    sums[cell] += d;
  }
}
