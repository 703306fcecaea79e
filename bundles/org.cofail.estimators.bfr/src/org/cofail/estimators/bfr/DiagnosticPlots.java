package org.cofail.estimators.bfr;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.stream.IntStream;
import org.cofail.estimation.plot.Axis;
import org.cofail.estimation.plot.Plot;
import org.cofail.estimation.plot.Series;
import org.cofail.estimation.plot.Series.Style;

/** Pictures of the residuals. */
final class DiagnosticPlots {
  private DiagnosticPlots() {}

  static Plot byName(String name, String title, String axis, Map<String, Double> residuals) {
    double[] positions = IntStream.range(0, residuals.size()).asDoubleStream().toArray();
    return residuals(
        name, title, Axis.of(axis, List.copyOf(residuals.keySet())), positions, residuals.values());
  }

  static Plot bySize(SortedMap<Integer, Double> residuals) {
    return residuals(
        "residuals_by_multiplicity",
        "Residuals of the number of shocks",
        Axis.linear("members failed"),
        numbers(residuals.keySet()),
        residuals.values());
  }

  static Plot shocks(SortedMap<Integer, Cell> totals) {
    return FitPlots.observedAndFitted(
        "Observed and fitted shocks, lethal ones aside",
        numbers(totals.keySet()),
        totals.values().stream().mapToDouble(Cell::observed).toArray(),
        totals.values().stream().mapToDouble(Cell::expected).toArray());
  }

  private static Plot residuals(
      String name, String title, Axis axis, double[] x, Collection<Double> residuals) {
    return new Plot(
        name,
        title,
        axis,
        Axis.linear("standardised residual"),
        List.of(
            Series.of("residual", Style.BARS, x, numbers(residuals)),
            Series.of(
                "two standard deviations",
                Style.HORIZONTAL_RULES,
                new double[2],
                new double[] {-2, 2})));
  }

  private static double[] numbers(Collection<? extends Number> values) {
    return values.stream().mapToDouble(Number::doubleValue).toArray();
  }
}
