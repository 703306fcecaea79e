package org.cofail.estimators.priorfit;

import org.cofail.estimation.Progress;
import org.cofail.numerics.Population;

/**
 * Observed and expected numbers of units.
 *
 * @param bounds the upper bounds of all cells but the last
 * @param population from which the expected numbers come
 */
record Cells(double[] bounds, double[] observed, double[] expected, Population population) {
  /** Stands in for an expected number that rounding or a wild trial has made 0. */
  private static final double LEAST_EXPECTED = 1e-12;

  int size() {
    return observed.length;
  }

  /** The same cells under another population. */
  Cells under(Population other, Design design, Progress progress) {
    return new Cells(bounds, observed, design.expected(other, bounds, progress), other);
  }

  double residual(int cell) {
    double safe = Math.max(expected[cell], LEAST_EXPECTED);
    return (observed[cell] - safe) / Math.sqrt(safe);
  }

  /** Pearson's statistic (equation 5). */
  double statistic() {
    double sum = 0;
    for (int cell = 0; cell < size(); cell++) {
      double residual = residual(cell);
      sum += residual * residual;
    }
    return sum;
  }
}
