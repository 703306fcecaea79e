package org.cofail.estimators.incomplete;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.cofail.estimation.Messages;
import org.cofail.estimation.Progress;
import org.cofail.estimation.option.Coverage;
import org.cofail.estimation.plot.Axis;
import org.cofail.estimation.plot.Plot;
import org.cofail.estimation.plot.Series;
import org.cofail.numerics.Mixture;

/** The pictures of {@code total-failure.predict}. */
final class ForecastPlots {
  private static final int MOST_BARS = 60;
  private static final int HORIZONS = 20;

  private ForecastPlots() {}

  /** The law of the count, and how its bound grows with the horizon. */
  static List<Plot> ofCounts(
      Forecast forecast, double horizon, Coverage coverage, String unit, Progress progress) {
    OptionalDouble last =
        forecast.bound(Math.min(coverage.tail() / 2, 0.005), horizon, progress.part(0, 0.1));
    if (last.isEmpty()) {
      return List.of();
    }
    double width = Math.ceil((last.getAsDouble() + 1) / MOST_BARS);
    int bars = (int) Math.ceil((last.getAsDouble() + 1) / width);
    double[] above =
        Vectors.of(bars + 1, i -> i == 0 ? 1 : forecast.exceedance(i * width - 1, horizon));
    List<Series> law = new ArrayList<>();
    law.add(
        Series.of(
            width == 1
                ? "Probability"
                : "Probability of " + Messages.number(width) + " neighbouring counts",
            Series.Style.BARS,
            Vectors.of(bars, i -> i * width + (width - 1) / 2),
            Vectors.of(bars, i -> Math.max(0, above[i] - above[i + 1]))));
    List<Plot> plots = new ArrayList<>();
    if (coverage.hasUpper()) {
      double[] horizons = Vectors.of(HORIZONS, i -> 2 * horizon * (i + 1) / HORIZONS);
      Progress part = progress.part(0.1, 1);
      Series bounds =
          Curves.line(
              "Upper bound",
              horizons,
              each -> forecast.bound(coverage.tail(), each, part).orElse(Double.NaN));
      double[] bound = {forecast.requireBound(coverage.tail(), horizon, part)};
      law.add(Series.of("Upper bound", Series.Style.VERTICAL_RULES, bound, new double[1]));
      plots.add(
          new Plot(
              "bound_by_horizon",
              "Bound on the losses against the horizon",
              Axis.linear("Horizon (" + unit + ")"),
              Axis.linear("Losses"),
              List.of(
                  bounds,
                  Series.of("This forecast", Series.Style.POINTS, new double[] {horizon}, bound))));
    }
    plots.add(
        0,
        new Plot(
            "count_law",
            "Losses of the whole group within the horizon",
            Axis.linear("Losses"),
            Axis.linear("Probability"),
            law));
    return plots;
  }

  /** The densities of the rate under each named law. */
  static Plot ofRate(Map<String, Mixture> laws, String unit) {
    List<Series> series = new ArrayList<>();
    laws.forEach((label, law) -> series.add(Curves.line(label, Curves.over(law), law::density)));
    return new Plot(
        "rate_density",
        "Posterior of the rate of total losses",
        Axis.linear("Rate (" + unit + ")"),
        Axis.linear("Density"),
        series);
  }
}
