package org.cofail.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.cofail.estimation.fill.Comparison;
import org.cofail.estimation.fill.Outcome;
import org.cofail.estimation.option.ValueType;
import org.cofail.estimation.plot.Axis;
import org.cofail.estimation.plot.Plot;
import org.cofail.estimation.plot.Series;

/** A comparison at a glance. */
public final class ComparisonPlots {
  private ComparisonPlots() {}

  /** For each top event, its value and interval under each estimator, against the baselines. */
  public static List<Plot> of(Comparison comparison) {
    return comparison.tops().stream().map(top -> of(comparison, top)).toList();
  }

  private static Plot of(Comparison comparison, String top) {
    List<Series> series = new ArrayList<>();
    List<String> names = new ArrayList<>();
    Map<String, List<Integer>> places = new LinkedHashMap<>();
    List<Outcome.Top> values = new ArrayList<>();
    for (Comparison.Row row : comparison.rows()) {
      row.top(top)
          .ifPresent(
              value -> {
                String bound = value.exact() ? "" : ", at most";
                if (row.baseline().isPresent()) {
                  series.add(
                      Series.of(
                          row.label() + bound,
                          Series.Style.HORIZONTAL_RULES,
                          new double[] {0},
                          new double[] {value.probability()}));
                } else {
                  places
                      .computeIfAbsent(
                          row.testing().map(ValueType::spelling).orElse("any testing scheme")
                              + bound,
                          label -> new ArrayList<>())
                      .add(values.size());
                  values.add(value);
                  names.add(row.label());
                }
              });
    }
    List<String> categories = names.stream().distinct().toList();
    places.forEach(
        (label, rows) -> {
          Function<ToDoubleFunction<Outcome.Top>, double[]> column =
              part -> rows.stream().map(values::get).mapToDouble(part).toArray();
          series.add(
              Series.of(
                      label,
                      Series.Style.POINTS,
                      rows.stream().mapToDouble(i -> categories.indexOf(names.get(i))).toArray(),
                      column.apply(Outcome.Top::probability))
                  .withLimits(
                      column.apply(
                          each ->
                              each.spread().map(Outcome.Spread::p05).orElse(each.probability())),
                      column.apply(
                          each ->
                              each.spread().map(Outcome.Spread::p95).orElse(each.probability()))));
        });
    return new Plot(
        "comparison_" + comparison.tops().indexOf(top),
        top + ", with the 5th and 95th percentiles where there are any",
        Axis.of("", categories),
        Axis.log("probability"),
        series);
  }
}
