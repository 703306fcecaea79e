package org.cofail.estimators.component;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cofail.estimation.option.Coverage;
import org.cofail.estimation.plot.Axis;
import org.cofail.estimation.plot.Plot;
import org.cofail.estimation.plot.Series;
import org.cofail.estimation.table.UnitRecords.Unit;
import org.cofail.numerics.Conjugate;
import org.cofail.numerics.Family;
import org.cofail.numerics.Interval;
import org.cofail.numerics.UnitCounts;

/** Plots with one position for each unit. */
final class UnitPlots {
  private static final int MOST_SHOWN = 200;

  private record Mark(double value, Interval limits) {}

  private UnitPlots() {}

  /** Each unit's own interval beside its posterior one, after the population's. */
  static Plot shrinkage(
      Measure measure,
      List<Unit> units,
      Conjugate population,
      List<Conjugate> posteriors,
      Coverage coverage) {
    List<Integer> order = shown(units.size(), i -> posteriors.get(i).mean());
    Limits limits = new Limits(coverage, Limits.Form.EXACT);
    Function<Conjugate, Mark> mark = law -> new Mark(law.mean(), Interval.equalTail(law, coverage));
    return new Plot(
        "unit_intervals",
        title("Intervals, " + coverage.describe(), order, units),
        axis(List.of("Population"), order, units),
        Axis.linear(measure.label()),
        List.of(
            whiskers("Population", 0, List.of(mark.apply(population)), coverage),
            whiskers("Own records alone", 0.85, own(measure, order, units, limits), coverage),
            whiskers(
                "Posterior",
                1.15,
                order.stream().map(posteriors::get).map(mark).toList(),
                coverage)));
  }

  /** Each unit's confidence interval, after the pooled one. */
  static Plot classical(Pooled pooled) {
    List<Unit> units = pooled.units();
    UnitCounts counts = pooled.counts();
    Coverage coverage = pooled.limits().coverage();
    List<Integer> order = shown(units.size(), i -> counts.failures(i) / counts.exposure(i));
    Mark all =
        new Mark(
            counts.pooled(),
            pooled
                .limits()
                .classical(counts.family(), counts.totalFailures(), counts.totalExposure()));
    return new Plot(
        "unit_intervals",
        title("Confidence intervals, " + coverage.describe(), order, units),
        axis(List.of("Pooled"), order, units),
        Axis.linear(pooled.measure().label()),
        List.of(
            whiskers("Pooled", 0, List.of(all), coverage),
            whiskers(
                "Own records alone",
                1,
                own(pooled.measure(), order, units, pooled.limits()),
                coverage)));
  }

  static Plot residuals(List<Unit> units, double[] residuals) {
    List<Integer> order = shown(units.size(), i -> residuals[i]);
    return new Plot(
        "residuals",
        title("Departures from the pooled value", order, units),
        axis(List.of(), order, units),
        Axis.linear("Standard deviations"),
        List.of(
            Series.of(
                "Residual",
                Series.Style.BARS,
                positions(0, order.size()),
                order.stream().mapToDouble(i -> residuals[i]).toArray()),
            Series.of(
                "Two standard deviations",
                Series.Style.HORIZONTAL_RULES,
                new double[2],
                new double[] {-2, 2})));
  }

  private static List<Mark> own(
      Measure measure, List<Integer> order, List<Unit> units, Limits limits) {
    return order.stream()
        .map(units::get)
        .map(
            unit ->
                new Mark(
                    unit.failures() / unit.exposure(),
                    limits.classical(Family.of(measure.table()), unit.failures(), unit.exposure())))
        .toList();
  }

  /** The units in rising order; of too many, an even selection with both ends. */
  private static List<Integer> shown(int count, ToDoubleFunction<Integer> key) {
    List<Integer> order =
        IntStream.range(0, count).boxed().sorted(Comparator.comparingDouble(key)).toList();
    return count <= MOST_SHOWN
        ? order
        : IntStream.range(0, MOST_SHOWN)
            .mapToObj(i -> order.get((int) (i * (count - 1L) / (MOST_SHOWN - 1))))
            .toList();
  }

  private static String title(String start, List<Integer> order, List<Unit> units) {
    return order.size() < units.size()
        ? start + " (" + order.size() + " of " + units.size() + " units)"
        : start;
  }

  private static Axis axis(List<String> first, List<Integer> order, List<Unit> units) {
    return Axis.of(
        "Unit",
        Stream.concat(first.stream(), order.stream().map(i -> units.get(i).name())).toList());
  }

  /** An open side has no whisker. */
  private static Series whiskers(String label, double first, List<Mark> marks, Coverage coverage) {
    return Series.of(
            label,
            Series.Style.POINTS,
            positions(first, marks.size()),
            marks.stream().mapToDouble(Mark::value).toArray())
        .withLimits(
            marks.stream()
                .mapToDouble(mark -> coverage.hasLower() ? mark.limits.lower() : mark.value)
                .toArray(),
            marks.stream()
                .mapToDouble(mark -> coverage.hasUpper() ? mark.limits.upper() : mark.value)
                .toArray());
  }

  private static double[] positions(double first, int count) {
    return IntStream.range(0, count).mapToDouble(i -> first + i).toArray();
  }
}
