package org.cofail.estimators.priorfit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoublePredicate;
import org.cofail.estimation.NoEstimateException;
import org.cofail.estimation.Progress;
import org.cofail.numerics.Population;
import org.cofail.numerics.UnitCounts;

/** The exposures of a table, with equal ones merged, and what a population leads us to expect. */
final class Design {
  private static final int MOST_CELLS = 100_000;

  private final Scale scale;
  private final int units;
  private final double[] exposures;
  private final double[] unitsAt;

  Design(UnitCounts counts, Scale scale) {
    this.scale = scale;
    units = counts.size();
    exposures = counts.distinctExposures();
    unitsAt = new double[exposures.length];
    for (int unit = 0; unit < units; unit++) {
      unitsAt[Arrays.binarySearch(exposures, counts.exposure(unit))]++;
    }
  }

  /** H(u), the expected number of units at or below each of these rising bounds. */
  double[] atOrBelow(Population population, double[] bounds, Progress progress) {
    Sweep sweep = new Sweep(population, scale, exposures, unitsAt, progress);
    double[] totals = new double[bounds.length];
    for (int i = 0; i < bounds.length; i++) {
      totals[i] = sweep.tryBound(bounds[i]);
      sweep.keep();
    }
    return totals;
  }

  /** The expected number of units in each cell (equation 4). */
  double[] expected(Population population, double[] bounds, Progress progress) {
    double[] totals = atOrBelow(population, bounds, progress);
    double[] expected = new double[bounds.length + 1];
    Arrays.setAll(
        expected, i -> (i < bounds.length ? totals[i] : units) - (i > 0 ? totals[i - 1] : 0));
    return expected;
  }

  /**
   * Closes each cell at the first candidate that gives it the least expected number, for as long as
   * more than that is left. H never falls, so that candidate is found by doubling and bisection.
   */
  double[] automaticBounds(Population population, double least, Progress progress) {
    Sweep sweep = new Sweep(population, scale, exposures, unitsAt, progress);
    List<Double> bounds = new ArrayList<>();
    double done = 0;
    double last = -1;
    double stride = 1;
    while (true) {
      double before = done;
      double found =
          first(sweep, last, stride, total -> total - before >= least || total >= units - least);
      done = sweep.tryBound(found / scale.divisor());
      if (done >= units - least) {
        return bounds.stream().mapToDouble(bound -> bound).toArray();
      }
      if (bounds.size() == MOST_CELLS - 1) {
        throw new NoEstimateException(
            "the test is limited to " + MOST_CELLS + " cells; raise min_expected");
      }
      sweep.keep();
      bounds.add(found / scale.divisor());
      stride = found - last;
      last = found;
    }
  }

  /** The number of the first candidate after {@code start} at which H is enough. */
  private double first(Sweep sweep, double start, double stride, DoublePredicate enough) {
    double low = start;
    double high = start + stride;
    while (!enough.test(sweep.tryBound(high / scale.divisor()))) {
      if (high > 1e15) {
        throw new NoEstimateException(
            "no cell bound is found among 1e15 candidates; check the given parameters, raise min_expected, or set cell_bounds");
      }
      sweep.keep();
      low = high;
      high += high - start;
    }
    while (high - low > 1) {
      double middle = Math.floor((low + high) / 2);
      if (enough.test(sweep.tryBound(middle / scale.divisor()))) {
        high = middle;
      } else {
        sweep.keep();
        low = middle;
      }
    }
    return high;
  }
}
