package org.cofail.estimators.incomplete;

import java.util.Arrays;
import org.cofail.estimation.Progress;
import org.cofail.numerics.Mixture;

/**
 * The joint law D(u, v) of u events of one order and v failures of other orders, built one event at
 * a time in place of the enumeration in (3.4.2). Only the box that holds its mass is kept, so the
 * cost is quadratic in the number of doubtful events.
 */
final class ImpactOutcomes {
  private static final double NEGLIGIBLE = 1e-30;

  /** The cell (r, c), at r stride + c + offset, is D(leastOwn + r, leastOther + c). */
  private double[] cells = {1};

  private double[] spare = {};
  private int offset;
  private int stride = 1;
  private int rows = 1;
  private int columns = 1;
  private double leastOwn;
  private double leastOther;

  ImpactOutcomes(ImpactVectors records, int order, Progress progress) {
    for (int e = 0; e < records.impacts.size(); e++) {
      ImpactVectors.Impact impact = records.impacts.get(e);
      double[] chances = impact.chances();
      double none = chances[0];
      double own = chances[order];
      double other =
          Vectors.sum(Vectors.of(chances.length, k -> k == 0 || k == order ? 0 : chances[k]));
      if (none == 0 && other == 0) {
        leastOwn += impact.events();
      } else if (none == 0 && own == 0) {
        leastOther += impact.events();
      } else if (own > 0 || other > 0) {
        for (int repeat = 0; repeat < impact.events(); repeat++) {
          progress.report((e + repeat / impact.events()) / records.impacts.size());
          add(none, own, other);
          trim();
        }
      }
    }
  }

  /** D'(u, v) = none D(u, v) + own D(u - 1, v) + other D(u, v - 1). */
  private void add(double none, double own, double other) {
    int wider = columns + 1;
    int needed = (rows + 1) * wider;
    double[] next = spare.length >= needed ? spare : new double[2 * needed];
    Arrays.fill(next, 0, needed, 0);
    for (int r = 0; r < rows; r++) {
      for (int c = 0; c < columns; c++) {
        double mass = cell(r, c);
        next[r * wider + c] += none * mass;
        next[r * wider + c + 1] += other * mass;
        next[(r + 1) * wider + c] += own * mass;
      }
    }
    spare = cells;
    cells = next;
    offset = 0;
    stride = wider;
    rows++;
    columns++;
  }

  private void trim() {
    while (isNegligible(offset, 1, columns)) {
      offset += stride;
      leastOwn++;
      rows--;
    }
    while (isNegligible(offset + (rows - 1) * stride, 1, columns)) {
      rows--;
    }
    while (isNegligible(offset, stride, rows)) {
      offset++;
      leastOther++;
      columns--;
    }
    while (isNegligible(offset + columns - 1, stride, rows)) {
      columns--;
    }
  }

  private boolean isNegligible(int first, int step, int count) {
    for (int i = 0; i < count; i++) {
      if (cells[first + i * step] > NEGLIGIBLE) {
        return false;
      }
    }
    return true;
  }

  private double cell(int row, int column) {
    return cells[offset + row * stride + column];
  }

  /**
   * The sum of D(u, v) Beta(own + u, others + v). Beta(a, b) is the mixture of Beta(a + 1, b) and
   * Beta(a, b + 1) with weights a : b, so every term can be raised to the same total, which leaves
   * one term for each u.
   */
  Mixture share(double own, double others) {
    double a = own + leastOwn;
    double b = others + leastOther;
    int top = rows + columns - 2;
    double[] chances = new double[top + 1];
    for (int total = 0; total <= top; total++) {
      for (int r = total - 1; r >= 0; r--) {
        double unit = chances[r] / (a + b + (total - 1));
        chances[r + 1] += unit * (a + r);
        chances[r] = unit * (b + (total - 1 - r));
      }
      for (int r = Math.max(0, total - columns + 1); r <= Math.min(total, rows - 1); r++) {
        chances[r] += cell(r, total - r);
      }
    }
    return Mixtures.share(chances, a, b, top);
  }
}
