package org.cofail.estimators.incomplete;

import java.util.List;
import org.cofail.estimation.plot.Axis;
import org.cofail.estimation.plot.Plot;
import org.cofail.estimation.plot.Series;

/**
 * The events that a fit expects in the whole exposure, by cause.
 *
 * @param shocks non-lethal shocks, with order k at index k
 */
record CauseSplit(double independent, double[] shocks, double lethal) {
  double expected(int order) {
    return shocks[order] + (order == 1 ? independent : 0) + (order == size() ? lethal : 0);
  }

  int size() {
    return shocks.length - 1;
  }

  /** The fitted counts, stacked by cause, with the observed ones. */
  Plot plot(ConfoundedCounts records) {
    int size = size();
    Series.Style stacked = Series.Style.STACKED_BARS;
    return new Plot(
        "multiplicities",
        "Observed and fitted events",
        Curves.orders(size),
        Axis.linear("Events"),
        List.of(
            Curves.bars("Independent", stacked, Vectors.of(size, i -> i == 0 ? independent : 0)),
            Curves.bars("Non-lethal shock", stacked, Vectors.of(size, i -> shocks[i + 1])),
            Curves.bars("Lethal shock", stacked, Vectors.of(size, i -> i == size - 1 ? lethal : 0)),
            Curves.bars(
                "Observed", Series.Style.POINTS, Vectors.of(size, i -> records.observed(i + 1)))));
  }
}
