package org.cofail.estimators.component;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cofail.estimation.NoEstimateException;
import org.cofail.estimation.Progress;
import org.cofail.estimation.plot.Axis;
import org.cofail.estimation.plot.Plot;
import org.cofail.estimation.plot.Series;
import org.cofail.numerics.Conjugate;
import org.cofail.numerics.Family;
import org.cofail.numerics.Marginal;
import org.cofail.numerics.MarginalFit;
import org.cofail.numerics.MarginalLikelihood;
import org.cofail.numerics.Mixture;
import org.cofail.numerics.Population;
import org.cofail.numerics.UnitCounts;

/** Plots of laws and likelihoods. Each density comes on a linear and on a logarithmic axis. */
final class PopulationPlots {
  private static final int POINTS = 160;
  private static final int CONTOUR_POINTS = 41;
  private static final int MOST_CURVES = 12;

  private PopulationPlots() {}

  /** A fit with its error band, the fits of the other methods and family, and the likelihood. */
  static List<Plot> ofFit(
      Measure measure, UnitCounts counts, Fitter fitter, Fit fit, Progress progress) {
    Map<String, Conjugate> laws = new LinkedHashMap<>(Map.of(fitter.describe(), fit.law()));
    List<Fitter> rivals = new ArrayList<>();
    Stream.of(Method.values())
        .filter(method -> method != fitter.method() && method.suits(fitter.family()))
        .forEach(method -> rivals.add(Fitter.usual(fitter.family(), method)));
    Family other = fitter.family() == Family.BETA ? Family.GAMMA : Family.BETA;
    if (!measure.table().hasTime() && fitter.method().suits(other)) {
      rivals.add(Fitter.usual(other, fitter.method()));
    }
    for (Fitter rival : rivals) {
      progress.report(0);
      try {
        laws.put(rival.describe(), rival.law(counts.as(rival.family()), Progress.NONE));
      } catch (NoEstimateException none) {
        continue; // A method without an estimate has no curve.
      }
    }
    List<Plot> plots =
        new ArrayList<>(
            curves(
                measure,
                List.of(fit.law()),
                x ->
                    Stream.concat(
                            band(x, y -> Band.density(fit, y), Double.MAX_VALUE).stream(),
                            densities(laws, x).stream())
                        .toList(),
                x ->
                    Stream.concat(
                            band(x, y -> Band.cdf(fit, y), 1).stream(), cdfs(laws, x).stream())
                        .toList()));
    likelihood(measure, counts, progress).ifPresent(plots::add);
    return plots;
  }

  /** The populations of several groups. */
  static List<Plot> overlaid(Measure measure, Map<String, Conjugate> laws) {
    return curves(measure, laws.values(), x -> densities(laws, x), x -> cdfs(laws, x));
  }

  /** The same with their blend. */
  static List<Plot> blended(Measure measure, Map<String, Conjugate> laws, Mixture blend) {
    return curves(
        measure,
        List.of(blend),
        x ->
            Stream.concat(Stream.of(line("Blend", x, blend::density)), densities(laws, x).stream())
                .toList(),
        x ->
            Stream.concat(Stream.of(line("Blend", x, blend::cdf)), cdfs(laws, x).stream())
                .toList());
  }

  /** The posterior beside its prior, if that is proper. */
  static List<Plot> update(Measure measure, Prior prior, double failures, double exposure) {
    Map<String, Marginal> laws = new LinkedHashMap<>();
    if (prior.isProper()) {
      laws.put("Prior", prior.after(0, 0));
    }
    laws.put("Posterior", prior.after(failures, exposure));
    return onBothAxes(
        "prior_posterior", "Prior and posterior", measure, laws.values(), x -> densities(laws, x));
  }

  /** Contours over mean and size. If they stay open towards large sizes, no population fits. */
  static Optional<Plot> likelihood(Measure measure, UnitCounts counts, Progress progress) {
    MarginalLikelihood likelihood;
    Population best;
    try {
      likelihood = MarginalLikelihood.of(counts);
      best = MarginalFit.of(counts, progress.part(0, 0.1));
    } catch (NoEstimateException none) {
      return Optional.empty();
    }
    boolean beta = counts.family() == Family.BETA;
    double centre =
        best.spread().isPresent()
            ? best.size()
            : beta ? counts.totalExposure() : counts.totalFailures();
    double shape = beta ? centre * best.mean() * best.complement() : centre;
    double across =
        Math.min(3, 4 * Math.sqrt(1 / (shape * counts.size()) + 1 / counts.totalFailures()));
    double along = best.spread().isPresent() ? Math.min(5, 15 / Math.sqrt(counts.size())) : 7;
    double[] means = new double[CONTOUR_POINTS * CONTOUR_POINTS];
    double[] sizes = new double[means.length];
    double[] drops = new double[means.length];
    double top = best.spread().isPresent() ? likelihood.gain(best) : 0;
    for (int i = 0; i < means.length; i++) {
      progress.report(0.1 + 0.9 * i / means.length);
      Population at =
          Population.at(
              counts.family(),
              best.location() + across * offset(i % CONTOUR_POINTS),
              centre * Math.exp(along * offset(i / CONTOUR_POINTS)));
      means[i] = at.mean();
      sizes[i] = centre * Math.exp(along * offset(i / CONTOUR_POINTS));
      drops[i] = Math.max(-10, likelihood.gain(at) - top);
    }
    List<Series> series =
        new ArrayList<>(
            List.of(
                Series.of(
                        "Log-likelihood less its maximum, down to -10",
                        Series.Style.CONTOURS,
                        means,
                        sizes)
                    .withValues(drops)));
    if (best.spread().isPresent()) {
      series.add(
          Series.of(
              "Maximum",
              Series.Style.POINTS,
              new double[] {best.mean()},
              new double[] {best.size()}));
    }
    return Optional.of(
        new Plot(
            "likelihood",
            "Marginal likelihood of the population",
            Axis.log("Mean " + measure.table().rateUnit()),
            Axis.log(beta ? "a + b" : "Shape a"),
            series));
  }

  private static double offset(int point) {
    return 2.0 * point / (CONTOUR_POINTS - 1) - 1;
  }

  private static List<Plot> curves(
      Measure measure,
      Collection<? extends Marginal> covered,
      Function<double[], List<Series>> densities,
      Function<double[], List<Series>> cdfs) {
    List<Plot> plots =
        new ArrayList<>(
            onBothAxes(
                "population_density", "Density of the population", measure, covered, densities));
    plots.add(
        new Plot(
            "population_cdf",
            "Distribution of the population",
            Axis.linear(measure.label()),
            Axis.linear("Share of units below"),
            cdfs.apply(grid(covered, false))));
    return plots;
  }

  private static List<Plot> onBothAxes(
      String name,
      String title,
      Measure measure,
      Collection<? extends Marginal> covered,
      Function<double[], List<Series>> series) {
    return List.of(
        new Plot(
            name,
            title,
            Axis.linear(measure.label()),
            Axis.linear("Density"),
            series.apply(grid(covered, false))),
        new Plot(
            name,
            title + ", logarithmic",
            Axis.log(measure.label()),
            Axis.log("Density"),
            series.apply(grid(covered, true))));
  }

  /** Points across the bulk of each law, short of the ends, where a density may be unbounded. */
  private static double[] grid(Collection<? extends Marginal> laws, boolean logarithmic) {
    return laws.stream()
        .limit(MOST_CURVES)
        .flatMapToDouble(
            law -> {
              double high = Math.max(1e-100, law.quantile(0.995));
              double low = Math.max(law.quantile(0.001), high * (logarithmic ? 1e-8 : 2e-3));
              return IntStream.range(0, POINTS)
                  .mapToDouble(i -> (i + 0.5) / POINTS)
                  .map(t -> logarithmic ? low * Math.pow(high / low, t) : low + t * (high - low));
            })
        .sorted()
        .distinct()
        .toArray();
  }

  private static List<Series> densities(Map<String, ? extends Marginal> laws, double[] x) {
    return laws.entrySet().stream()
        .limit(MOST_CURVES)
        .map(law -> line(law.getKey(), x, law.getValue()::density))
        .toList();
  }

  private static List<Series> cdfs(Map<String, Conjugate> laws, double[] x) {
    return laws.entrySet().stream()
        .limit(MOST_CURVES)
        .map(law -> line(law.getKey(), x, law.getValue().distribution()::cumulativeProbability))
        .toList();
  }

  private static Series line(String label, double[] x, DoubleUnaryOperator function) {
    double[] drawn =
        Arrays.stream(x).filter(at -> Double.isFinite(function.applyAsDouble(at))).toArray();
    return Series.of(label, Series.Style.LINE, drawn, Arrays.stream(drawn).map(function).toArray());
  }

  private static Optional<Series> band(double[] x, DoubleFunction<Band> function, double ceiling) {
    double[] drawn =
        Arrays.stream(x)
            .filter(at -> Double.isFinite(function.apply(at).sd().orElse(Double.NaN)))
            .toArray();
    if (drawn.length == 0) {
      return Optional.empty();
    }
    List<Band> bands = Arrays.stream(drawn).mapToObj(function).toList();
    return Optional.of(
        Series.of(
                "One standard deviation",
                Series.Style.AREA,
                drawn,
                bands.stream().mapToDouble(Band::value).toArray())
            .withLimits(
                bands.stream()
                    .mapToDouble(band -> Math.max(0, band.value() - band.sd().getAsDouble()))
                    .toArray(),
                bands.stream()
                    .mapToDouble(band -> Math.min(ceiling, band.value() + band.sd().getAsDouble()))
                    .toArray()));
  }
}
