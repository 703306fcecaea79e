package org.cofail.estimators.bounds;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.cofail.estimation.NoEstimateException;
import org.cofail.estimation.Progress;
import org.cofail.estimation.option.Coverage;
import org.cofail.estimation.plot.Axis;
import org.cofail.estimation.plot.Plot;
import org.cofail.estimation.plot.Series;
import org.cofail.estimation.result.Quantity;

/** The pictures that all the bounds share. */
final class Plots {
  private static final double[] LEVELS = {0.5, 0.6, 0.7, 0.8, 0.85, 0.9, 0.95, 0.975, 0.99};

  private Plots() {}

  static Series verticalRule(String label, double x) {
    return Series.of(label, Series.Style.VERTICAL_RULES, new double[] {x}, new double[] {0});
  }

  /** A series through points that are given as (x, y). */
  static Series through(String label, Series.Style style, List<double[]> points) {
    return Series.of(
        label,
        style,
        points.stream().mapToDouble(point -> point[0]).toArray(),
        points.stream().mapToDouble(point -> point[1]).toArray());
  }

  /** The limits of a row against the confidence level; nothing if none is finite. */
  static List<Plot> againstLevel(Quantity row, Bound bound, Coverage coverage, Progress progress) {
    double[] levels =
        DoubleStream.concat(Arrays.stream(LEVELS), DoubleStream.of(coverage.level()))
            .sorted()
            .distinct()
            .toArray();
    List<Series> series = new ArrayList<>();
    List<Side> sides = Side.of(coverage);
    double steps = sides.size() * levels.length;
    int done = 0;
    for (Side side : sides) {
      List<double[]> points = new ArrayList<>();
      for (double level : levels) {
        Progress part = progress.part(done / steps, ++done / steps);
        double limit =
            level == coverage.level()
                ? row.get(side.field()).orElseThrow()
                : limitIfAny(bound, side, new Coverage(level, coverage.sided()), part);
        if (Double.isFinite(limit)) {
          points.add(new double[] {level, limit});
        }
      }
      if (!points.isEmpty()) {
        series.add(through(side.label(), Series.Style.LINE, points));
      }
    }
    if (series.isEmpty()) {
      return List.of();
    }
    series.add(verticalRule("Chosen level", coverage.level()));
    return List.of(
        new Plot(
            row.name() + "_by_level",
            "Limits of " + row.name() + " against the confidence level",
            Axis.linear("Confidence level"),
            Axis.linear(row.name()),
            series));
  }

  /** Another level may run into a limit on work that the chosen one did not; it is left out. */
  private static double limitIfAny(Bound bound, Side side, Coverage coverage, Progress progress) {
    try {
      return bound.limit().at(side, coverage.tail(), progress);
    } catch (NoEstimateException tooLarge) {
      return Double.NaN;
    }
  }

  /** Estimates and limits of the parts and the whole. A log axis cannot show 0 or infinity. */
  static List<Plot> parts(
      Map<String, Bound> parts, Quantity whole, String axis, Coverage coverage, Progress progress) {
    List<String> names = new ArrayList<>(parts.keySet());
    List<Quantity> rows = new ArrayList<>();
    for (Bound part : parts.values()) {
      progress.report(rows.size() / (double) parts.size());
      rows.add(part.row(whole.name(), coverage, Progress.NONE));
    }
    names.add(whole.name().equals("theta") ? "Product" : "Gate");
    rows.add(whole);
    List<Series> series = new ArrayList<>();
    addMarkers(series, "Estimate", rows, Quantity.Field.ESTIMATE);
    for (Side side : Side.of(coverage)) {
      addMarkers(series, side.label(), rows, side.field());
    }
    if (series.isEmpty()) {
      return List.of();
    }
    String title = "Each part and the whole, " + coverage.describe() + " confidence";
    return List.of(new Plot("components", title, Axis.of("Part", names), Axis.log(axis), series));
  }

  private static void addMarkers(
      List<Series> series, String label, List<Quantity> rows, Quantity.Field field) {
    List<double[]> points = new ArrayList<>();
    for (int i = 0; i < rows.size(); i++) {
      double value = rows.get(i).get(field).orElse(0);
      if (value > 0 && Double.isFinite(value)) {
        points.add(new double[] {i, value});
      }
    }
    if (!points.isEmpty()) {
      series.add(through(label, Series.Style.POINTS, points));
    }
  }
}
