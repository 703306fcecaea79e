package org.cofail.estimators.incomplete;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import org.cofail.estimation.Output;
import org.cofail.estimation.Progress;
import org.cofail.estimation.handover.GroupFactors;
import org.cofail.estimation.option.Coverage;
import org.cofail.estimation.plot.Axis;
import org.cofail.estimation.plot.Plot;
import org.cofail.estimation.plot.Series;
import org.cofail.estimation.result.Quantity;
import org.cofail.estimation.result.Result;
import org.cofail.numerics.Draws;
import org.cofail.numerics.Logs;
import org.cofail.numerics.Mixture;

/** What the Bayesian estimators of alpha factors share: rows, the hand-over and plots. */
final class AlphaLaws {
  static final Output ALPHA = Output.plain("alpha", "share of the events that fail k members");

  private AlphaLaws() {}

  static void addRows(
      Result.Builder result, List<Mixture> alphas, Coverage coverage, Progress progress) {
    result.condition("Intervals", coverage.describe() + " credible");
    for (int k = 1; k <= alphas.size(); k++) {
      progress.report((k - 1.0) / alphas.size());
      result.add(alphas.get(k - 1).on(Quantity.of("alpha", k), coverage));
    }
  }

  /** The Dirichlet law that has these means and the same sum of variances. */
  static GroupFactors matched(double[] means, double variances) {
    double most =
        Vectors.sum(Vectors.of(means.length, k -> means[k] * Vectors.sumWithout(means, k)));
    // The strength is positive, but rounding can hide that under an extreme prior.
    double strength = Math.max(1e-12, Math.min(1e15, most / variances - 1));
    return GroupFactors.ofDirichlet(Vectors.of(means.length, k -> strength * means[k]));
  }

  /** For a mixture of Dirichlet laws, whose parameters {@code completions} draws. */
  static GroupFactors handOver(
      List<Mixture> alphas, Function<RandomGenerator, double[]> completions) {
    return matched(
            Mixtures.means(alphas), alphas.stream().mapToDouble(law -> law.sd() * law.sd()).sum())
        .withSampler(random -> letters(logGammas(completions.apply(random), random)));
  }

  static double[] logGammas(double[] shapes, RandomGenerator random) {
    return Vectors.of(shapes.length, k -> Draws.logGamma(shapes[k], random));
  }

  /** The letters rho_2..rho_m, from the logs of numbers in proportion to the alpha factors. */
  static double[] letters(double[] logs) {
    double[] letters = new double[logs.length - 1];
    double higher = Double.NEGATIVE_INFINITY;
    for (int k = letters.length; k >= 1; k--) {
      higher = Logs.add(higher, logs[k]);
      letters[k - 1] = Math.exp(Logs.logistic(higher - logs[k - 1]));
    }
    return letters;
  }

  /** The prior's intervals beside those of each named posterior. */
  static Plot intervals(double[] prior, Map<String, List<Mixture>> posteriors, Coverage coverage) {
    double[] x = Vectors.of(prior.length, k -> k);
    List<Series> series =
        new ArrayList<>(List.of(Curves.intervals("Prior", x, Mixtures.dirichlet(prior), coverage)));
    posteriors.forEach((label, laws) -> series.add(Curves.intervals(label, x, laws, coverage)));
    return new Plot(
        "alpha_intervals", "Alpha factors", Curves.orders(prior.length), Axis.log("alpha"), series);
  }

  /**
   * The posterior means when the prior keeps its mean, and is up to 100 times weaker or stronger.
   */
  static Plot againstStrength(
      double[] prior, BiFunction<double[], Progress, double[]> means, Progress progress) {
    double[] factors = {0.01, 0.03, 0.1, 0.3, 1, 3, 10, 30, 100};
    int steps = factors.length;
    double[][] found = new double[steps][];
    for (int i = 0; i < steps; i++) {
      double factor = factors[i];
      Progress part = progress.part(i / (double) steps, (i + 1.0) / steps);
      part.report(0);
      found[i] = means.apply(Vectors.of(prior.length, k -> factor * prior[k]), part);
    }
    double strength = Vectors.sum(prior);
    double[] x = Vectors.of(steps, i -> factors[i] * strength);
    List<Series> series = new ArrayList<>();
    for (int k = 1; k <= prior.length; k++) {
      int index = k - 1;
      series.add(
          Series.of(
              "alpha[" + k + "]", Series.Style.LINE, x, Vectors.of(steps, i -> found[i][index])));
    }
    series.add(
        Series.of(
            "This prior", Series.Style.VERTICAL_RULES, new double[] {strength}, new double[] {1}));
    return new Plot(
        "prior_strength",
        "Alpha factors against the strength of the prior",
        Axis.log("Prior strength (events)"),
        Axis.log("Posterior mean"),
        series);
  }
}
