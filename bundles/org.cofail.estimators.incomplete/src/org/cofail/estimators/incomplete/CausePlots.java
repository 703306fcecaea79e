package org.cofail.estimators.incomplete;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.cofail.estimation.Progress;
import org.cofail.estimation.option.Coverage;
import org.cofail.estimation.plot.Axis;
import org.cofail.estimation.plot.Plot;
import org.cofail.estimation.plot.Series;
import org.cofail.numerics.Mixture;

/** The pictures of {@code cause-margins.bayes}. Cells run through the orders of each cause. */
final class CausePlots {
  private CausePlots() {}

  /** The cells' indices and subjects, in the order in which to show them. */
  static Map<Integer, String> labels(Margins margins) {
    Map<Integer, String> labels = new LinkedHashMap<>();
    for (int cause : margins.shown) {
      for (int k = 0; k < margins.size; k++) {
        labels.put(margins.cell(k, cause), margins.subject(k, cause));
      }
    }
    return labels;
  }

  /** The expected table, with the margins in the labels of its axes. */
  static Plot heatMap(CausePosterior posterior) {
    Margins margins = posterior.margins;
    int size = margins.size;
    List<String> causes =
        Arrays.stream(margins.shown)
            .mapToObj(
                cause -> margins.causes.get(cause) + " (" + margins.pooled.byCause()[cause] + ")")
            .toList();
    List<String> orders =
        IntStream.range(0, size)
            .mapToObj(k -> (k + 1) + " (" + margins.pooled.byOrder()[k] + ")")
            .toList();
    Series cells =
        Series.of(
                "Expected events",
                Series.Style.HEAT_MAP,
                Vectors.of(margins.cells(), i -> i / size),
                Vectors.of(margins.cells(), i -> i % size))
            .withValues(shown(margins, posterior.counts));
    return new Plot(
        "expected_events",
        "Expected events by cause and order",
        Axis.of("Cause (total)", causes),
        Axis.of("Members failed (total)", orders),
        List.of(cells));
  }

  /** The alpha factors of each named posterior; one without a law has no whiskers. */
  static Plot intervals(
      Margins margins, Map<String, CausePosterior> posteriors, Coverage coverage) {
    List<Series> series = new ArrayList<>();
    posteriors.forEach(
        (label, posterior) -> {
          double[] lower = posterior.alphas.clone();
          double[] upper = posterior.alphas.clone();
          for (int cause : margins.shown) {
            List<Mixture> laws = posterior.alphaLaws(cause);
            for (int k = 0; k < laws.size(); k++) {
              lower[margins.cell(k, cause)] = laws.get(k).quantile(coverage.tail());
              upper[margins.cell(k, cause)] = laws.get(k).upperQuantile(coverage.tail());
            }
          }
          series.add(
              Curves.bars(label, Series.Style.POINTS, shown(margins, posterior.alphas))
                  .withLimits(shown(margins, lower), shown(margins, upper)));
        });
    return new Plot(
        "alpha_intervals",
        "Alpha factors by cause",
        Axis.of("Cause and order", List.copyOf(labels(margins).values())),
        Axis.log("alpha"),
        series);
  }

  /** A frame for each order, with the density of each cause's rate. */
  static List<Plot> densities(CausePosterior posterior, String rateUnit, Progress progress) {
    Margins margins = posterior.margins;
    List<Plot> frames = new ArrayList<>();
    for (int k = 0; k < margins.size; k++) {
      progress.report(k / (double) margins.size);
      List<Series> series = new ArrayList<>();
      for (int cause : margins.shown) {
        Mixture law = posterior.rate(margins.cell(k, cause));
        series.add(Curves.line(margins.causes.get(cause), Curves.over(law), law::density));
      }
      frames.add(
          new Plot(
              "rate_density",
              "Posterior of the rates of order " + (k + 1),
              Axis.linear("Rate (" + rateUnit + ")"),
              Axis.linear("Density"),
              series));
    }
    return frames;
  }

  private static double[] shown(Margins margins, double[] byCell) {
    return labels(margins).keySet().stream().mapToDouble(cell -> byCell[cell]).toArray();
  }
}
