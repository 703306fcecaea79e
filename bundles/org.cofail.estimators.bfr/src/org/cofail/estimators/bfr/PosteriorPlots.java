package org.cofail.estimators.bfr;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.cofail.estimation.Messages;
import org.cofail.estimation.Progress;
import org.cofail.estimation.handover.Law;
import org.cofail.estimation.option.Coverage;
import org.cofail.estimation.option.Options;
import org.cofail.estimation.plot.Axis;
import org.cofail.estimation.plot.Plot;
import org.cofail.estimation.plot.Series;
import org.cofail.estimation.plot.Series.Style;
import org.cofail.numerics.Interval;
import org.cofail.numerics.Marginal;

/** Pictures of the posterior: densities with their intervals, and the region given p. */
final class PosteriorPlots {
  private static final int POINTS = 120;
  private static final int REGION_POINTS = 12;

  private PosteriorPlots() {}

  static List<Plot> all(
      PosteriorGrid grid, Optional<Law.Gamma> omega, Options options, Progress progress) {
    Records records = grid.kernel.records;
    Coverage coverage = Coverage.of(options);
    Function<Marginal, Interval> intervals = BayesOptions.intervals(options, coverage);
    BiFunction<Marginal, Optional<Marginal>, List<Series>> curves =
        (posterior, prior) -> curves(posterior, prior, intervals.apply(posterior), coverage);
    List<Plot> plots = new ArrayList<>();
    Marginal p = grid.lawOfP();
    plots.add(density("p", "p", curves.apply(p, Optional.of(grid.kernel.prior.p().law()))));
    RateLaws laws = new RateLaws(grid);
    for (Rate rate : List.of(Rate.LAMBDA, Rate.MU, Rate.single(records), Rate.MULTIPLE)) {
      progress.report(0);
      String name = rate.row().name();
      plots.add(
          density(name, records.perExposure(name), curves.apply(laws.of(rate), Optional.empty())));
    }
    omega
        .map(law -> Marginal.of(GammaDistribution.of(law.shape(), 1 / law.rate())))
        .ifPresent(
            law ->
                plots.add(
                    density(
                        "omega",
                        records.perExposure("omega"),
                        curves.apply(law, Optional.empty()))));
    if (!records.singlesKnown()) {
      TreeSet<Double> frames = new TreeSet<>();
      DoubleStream.of(0.05, 0.25, 0.5, 0.75, 0.95)
          .map(p::quantile)
          .filter(each -> each > 0 && each < 1)
          .forEach(frames::add);
      options.find(BayesOptions.GIVEN_P).ifPresent(frames::add);
      for (double given : frames) {
        progress.report(0.5);
        plots.add(region(grid.kernel, given, options));
      }
    }
    return plots;
  }

  private static Plot density(String name, String axis, List<Series> series) {
    return new Plot(
        "density_" + name,
        "Posterior of " + name,
        Axis.linear(axis),
        Axis.linear("density"),
        series);
  }

  private static List<Series> curves(
      Marginal posterior, Optional<Marginal> prior, Interval interval, Coverage coverage) {
    double from = posterior.quantile(0.002);
    double to = Math.min(Double.MAX_VALUE, posterior.quantile(0.99));
    double shadedFrom = coverage.hasLower() ? Math.max(from, interval.lower()) : from;
    double shadedTo = coverage.hasUpper() ? Math.min(to, interval.upper()) : to;
    List<Series> series = new ArrayList<>();
    series.add(
        curve(coverage.describe() + " interval", Style.AREA, posterior, shadedFrom, shadedTo));
    series.add(curve("posterior", Style.LINE, posterior, from, to));
    prior.ifPresent(law -> series.add(curve("prior", Style.LINE, law, from, to)));
    return series;
  }

  /** Leaves out the points at which the density is unbounded. */
  private static Series curve(String label, Style style, Marginal law, double from, double to) {
    double[] x =
        IntStream.rangeClosed(0, POINTS)
            .mapToDouble(i -> from + (to - from) / POINTS * i)
            .filter(value -> Double.isFinite(value) && Double.isFinite(law.density(value)))
            .toArray();
    return Series.of(label, style, x, Arrays.stream(x).map(law::density).toArray());
  }

  /** Figures 8 to 11. */
  private static Plot region(Kernel kernel, double p, Options options) {
    ConditionalRegion region = new ConditionalRegion(kernel, p, options);
    Interval multiples = region.multiples();
    double[] x =
        IntStream.rangeClosed(0, REGION_POINTS)
            .mapToDouble(
                i ->
                    multiples.lower() + (multiples.upper() - multiples.lower()) * i / REGION_POINTS)
            .filter(lambdaPlus -> lambdaPlus > 0)
            .toArray();
    List<Interval> singles = Arrays.stream(x).mapToObj(region::singles).toList();
    double[] upper = singles.stream().mapToDouble(Interval::upper).toArray();
    Series area =
        Series.of("credible region", Style.AREA, x, upper)
            .withLimits(singles.stream().mapToDouble(Interval::lower).toArray(), upper);
    return FitPlots.ratePlane(
        kernel.records,
        "conditional_region",
        "Credible region given p = " + Messages.number(p),
        List.of(area));
  }
}
