package org.cofail.estimators.incomplete;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.cofail.estimation.Progress;
import org.cofail.numerics.Logs;
import org.cofail.numerics.Roots;

/**
 * The posterior of the rate of total losses when their number v and the exposure t are in doubt: a
 * mixture of Gamma(a + v, b + t), where t is lognormal about the stated exposure (section 5.4).
 *
 * @param sigma the standard deviation of log t
 */
record RateLaws(ObservedLosses observed, PriorPair prior, double sigma) {
  private static final double REACH = 12;
  private static final double NEGLIGIBLE = 1e-30;
  private static final double MOST_TERMS = 300_000;

  /**
   * The mixture itself.
   *
   * @param updated whether the weights take in the likelihood of v and t, as (5.4.13) does, or stay
   *     the analyst's, as in (5.4.2), (5.4.6) and (5.4.14)
   */
  Forecast exact(boolean updated, Progress progress) {
    int outcomes = observed.logChances().length;
    double leastShape = prior.a() + observed.least();
    double[] above = Vectors.logRising(leastShape, outcomes - 1);
    double[] below = Vectors.logRising(observed.least() + 1, outcomes - 1);
    double[] logs =
        Vectors.of(outcomes, i -> observed.logChances()[i] + (updated ? above[i] - below[i] : 0));
    double[] centres = Vectors.of(outcomes, i -> updated ? modeOfZ(observed.least() + i) : 0);
    double[] peaks =
        Logs.shares(
            Vectors.of(
                outcomes, i -> logs[i] + logDensity(centres[i], observed.least() + i, updated)));
    int[] kept = IntStream.range(0, outcomes).filter(i -> peaks[i] > NEGLIGIBLE).toArray();
    Optional<Gauss> grid =
        sigma == 0
            ? Optional.empty()
            : Optional.of(grid(leastShape + kept[kept.length - 1], kept.length));
    int nodes = grid.map(Gauss::size).orElse(1);
    double[] weights = new double[kept.length * nodes];
    double[] shapes = new double[weights.length];
    double[] rates = new double[weights.length];
    for (int term = 0; term < weights.length; term++) {
      int i = kept[term / nodes];
      int node = term % nodes;
      if (node == 0) {
        progress.report(term / (double) weights.length);
      }
      double z = centres[i] + (grid.isPresent() ? grid.get().at(node) : 0);
      double logWidth = grid.isPresent() ? Math.log(grid.get().weight(node)) : 0;
      weights[term] = logs[i] + logDensity(z, observed.least() + i, updated) + logWidth;
      shapes[term] = leastShape + i;
      rates[term] =
          Limits.within(
              prior.b() + time(z), 1e-120, 1e120, "a possible exposure", "lower time_error_factor");
    }
    return new Forecast(Logs.shares(weights), shapes, rates);
  }

  /**
   * Offsets in z = log(t / T) / sigma from its mode. The second moment of the rate peaks up to 2
   * sigma lower, and a gamma's distribution function turns within 1 / (sigma sqrt(shape)).
   */
  private Gauss grid(double largestShape, int outcomes) {
    double width = Math.min(2, 3 / (sigma * Math.sqrt(largestShape + 1)));
    double panels = Math.ceil(2 * (REACH + sigma) / width);
    Limits.atMost(
        panels * Gauss.POINTS * outcomes,
        MOST_TERMS,
        "terms in the mixture over counts and exposures",
        "lower time_error_factor, or set approximate=true");
    return Gauss.even(-REACH - 2 * sigma, REACH, (int) panels);
  }

  private double time(double z) {
    return observed.exposure() * Math.exp(sigma * z);
  }

  /** log(h(t) t^v / (b + t)^(a + v)) in z if updated, and log h(t) if not, less a constant. */
  private double logDensity(double z, double v, boolean updated) {
    if (!updated) {
      return -z * z / 2;
    }
    double logTime = Math.log(observed.exposure()) + sigma * z;
    double logPrior = Math.log(prior.b());
    return -z * z / 2
        + v * Logs.logistic(logTime - logPrior)
        - prior.a() * Logs.add(logPrior, logTime);
  }

  /** Data that conflict with the prior pull the updated law of z away from 0. */
  private double modeOfZ(double v) {
    double logRatio = Math.log(observed.exposure()) - Math.log(prior.b());
    DoubleUnaryOperator fall =
        z -> {
          double x = logRatio + sigma * z;
          return z
              + sigma * (prior.a() * Math.exp(Logs.logistic(x)) - v * Math.exp(Logs.logistic(-x)));
        };
    return Roots.between(fall, -sigma * prior.a() - 1, sigma * v + 1);
  }

  /**
   * The gamma of (5.4.9-10) and (5.4.17), from second-order moments, unless their variance is
   * negative.
   */
  Optional<PriorPair> approximate() {
    double meanTime = observed.exposure() * Math.exp(sigma * sigma / 2);
    double rate = meanTime + prior.b();
    double r = Math.pow(meanTime / rate, 2) * Math.expm1(sigma * sigma);
    double shape = prior.a() + observed.mean();
    // The mean and the variance times powers of that rate, with the large squares cancelled.
    double mean = (1 + r) * shape;
    double variance = (1 + 3 * r) * (shape + observed.variance()) + shape * shape * r * (1 - r);
    return variance > 0
        ? Optional.of(new PriorPair(mean * mean / variance, rate * mean / variance))
        : Optional.empty();
  }
}
