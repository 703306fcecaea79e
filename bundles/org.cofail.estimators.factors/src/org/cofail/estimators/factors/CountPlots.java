package org.cofail.estimators.factors;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.cofail.estimation.Progress;
import org.cofail.estimation.plot.Axis;
import org.cofail.estimation.plot.Plot;
import org.cofail.estimation.plot.Series;
import org.cofail.estimation.plot.Series.Style;
import org.cofail.estimation.table.CcfEvents;

/** Plots of where the counts come from. */
final class CountPlots {
  private static final int MOST_STACKED = 8;
  private static final int MOST_FRAMES = 20;
  private static final int RHO_STEPS = 20;

  private record Part(Report report, double[] events) {
    /** Ranks by the highest order, then by the next, and so on. */
    int compareTo(Part other) {
      int k = events.length - 1;
      while (k > 1 && events[k] == other.events[k]) {
        k--;
      }
      return Double.compare(other.events[k], events[k]);
    }
  }

  private CountPlots() {}

  /** The shared events by report, and the most telling reports before and after mapping. */
  static List<Plot> ofReports(MappedCounts counts, Progress progress) {
    int size = counts.size();
    List<Report> reports = counts.sharedReports();
    List<Part> parts = new ArrayList<>();
    for (Report report : reports) {
      progress.report(parts.size() / (double) reports.size());
      parts.add(new Part(report, report.mapped(size, counts.rule())));
    }
    if (parts.isEmpty()) {
      return List.of();
    }
    parts.sort(Part::compareTo);
    List<Plot> plots = new ArrayList<>(List.of(stacked(parts, size)));
    parts.stream()
        .filter(
            part ->
                part.report().cause() == CcfEvents.Cause.SHOCK && part.report().isMappedTo(size))
        .limit(MOST_FRAMES)
        .forEach(part -> plots.add(beforeAndAfter(part, size)));
    return plots;
  }

  private static Plot stacked(List<Part> parts, int size) {
    List<Series> series = new ArrayList<>();
    parts.stream()
        .limit(MOST_STACKED)
        .forEach(
            part ->
                series.add(
                    FactorPlots.byOrder(part.report().label(), Style.STACKED_BARS, part.events())));
    if (parts.size() > MOST_STACKED) {
      series.add(
          FactorPlots.byOrder(
              "all others",
              Style.STACKED_BARS,
              Orders.of(
                  size,
                  k ->
                      parts.stream()
                          .skip(MOST_STACKED)
                          .mapToDouble(part -> part.events()[k])
                          .sum())));
    }
    return new Plot(
        "events_by_report",
        "Common-cause events by report",
        FactorPlots.ORDER,
        Axis.linear("Events"),
        series);
  }

  private static Plot beforeAndAfter(Part part, int size) {
    Report report = part.report();
    int before = report.impact().length - 1;
    return new Plot(
        "mapping",
        "Mapping of " + report.label(),
        FactorPlots.ORDER,
        Axis.linear("Events"),
        List.of(
            FactorPlots.byOrder(
                "in a group of " + before,
                Style.BARS,
                Orders.of(before, k -> report.weight() * report.impact()[k])),
            FactorPlots.byOrder("in a group of " + size, Style.BARS, part.events())));
  }

  /** A function of the counts against the option rho; nothing if that option has no effect. */
  static List<Plot> againstRho(
      MappedCounts counts, String label, ToDoubleFunction<double[]> value, Progress progress) {
    if (counts.sharedReports().stream()
        .noneMatch(
            report ->
                report.weight() > 0
                    && report.isShockBelow(counts.size())
                    && report.rho().isEmpty())) {
      return List.of();
    }
    double[] rho =
        IntStream.rangeClosed(0, RHO_STEPS).mapToDouble(i -> i / (double) RHO_STEPS).toArray();
    double[] values = new double[rho.length];
    for (int i = 0; i < rho.length; i++) {
      values[i] =
          value.applyAsDouble(
              counts.eventsAt(
                  rho[i], progress.part(i / (double) rho.length, (i + 1.0) / rho.length)));
    }
    return List.of(
        new Plot(
            "rho_sensitivity",
            "How much rests on mapping up",
            Axis.linear("rho of the shocks without their own"),
            Axis.linear(label),
            List.of(
                Series.of("with this rho", Style.LINE, rho, values),
                Series.of(
                    "as estimated",
                    Style.HORIZONTAL_RULES,
                    new double[] {0},
                    new double[] {value.applyAsDouble(counts.events())}))));
  }

  /** Q_m against rho, for an estimator that makes these shares of the counts. */
  static List<Plot> wholeGroupAgainstRho(
      MappedCounts counts, Scheme scheme, Function<double[], Shares> fit, Progress progress) {
    return againstRho(
        counts,
        scheme.basicLabel(Integer.toString(counts.size())),
        events -> scheme.basic(fit.apply(events), counts.size()),
        progress);
  }
}
