package org.cofail.estimators.priorfit;

import org.cofail.estimation.table.Table;
import org.cofail.numerics.UnitCounts;

/**
 * The value by which units are sorted into cells.
 *
 * @param divisor the candidates for a bound are the whole numbers over this
 */
record Scale(Kind kind, double divisor) {
  /** For x failures in exposure n. */
  enum Kind {
    /** x/n. */
    RATE,
    /** x. */
    COUNT,
    /** (x + 1)/(n + 2). */
    SMOOTHED
  }

  /** Keeps a value that is on a bound in the lower cell, whatever the rounding. */
  private static final double SLACK = 1e-9;

  /** A unit-free grid does not add 1 to the longest time, as the paper's does. */
  static Scale of(Kind kind, UnitCounts counts, boolean unitFree) {
    double[] exposures = counts.distinctExposures();
    double longest = exposures[exposures.length - 1];
    return new Scale(
        kind,
        switch (kind) {
          case RATE -> unitFree ? longest : longest + 1;
          case COUNT -> 1;
          case SMOOTHED -> longest + 3;
        });
  }

  /**
   * The most failures with which a unit is at or below a bound. Observed and expected numbers both
   * go through this, so they cannot disagree about a value on a bound.
   */
  double limit(double bound, double exposure) {
    return Math.floor(
        SLACK
            + switch (kind) {
              case RATE -> bound * exposure;
              case COUNT -> bound;
              case SMOOTHED -> bound * (exposure + 2) - 1;
            });
  }

  double value(double failures, double exposure) {
    return switch (kind) {
      case RATE -> failures / exposure;
      case COUNT -> failures;
      case SMOOTHED -> (failures + 1) / (exposure + 2);
    };
  }

  /** The cell of a unit, from 0 to the number of bounds. */
  int cell(double[] bounds, double failures, double exposure) {
    int low = 0;
    int high = bounds.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (failures <= limit(bounds[middle], exposure)) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }

  /** For an axis. */
  String label(Table table) {
    return switch (kind) {
      case RATE -> "Failures " + table.rateUnit();
      case COUNT -> "Failures";
      case SMOOTHED -> "(Failures + 1)/(demands + 2)";
    };
  }
}
