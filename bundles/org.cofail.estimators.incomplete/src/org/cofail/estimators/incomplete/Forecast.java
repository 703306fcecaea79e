package org.cofail.estimators.incomplete;

import java.util.OptionalDouble;
import org.apache.commons.numbers.gamma.RegularizedBeta;
import org.cofail.estimation.Messages;
import org.cofail.estimation.NoEstimateException;
import org.cofail.estimation.Progress;
import org.cofail.numerics.Mixture;

/** A rate that is a mixture of gammas, and the negative binomial counts that it predicts. */
final class Forecast {
  private static final double LARGEST_BOUND = 1e12;

  final Mixture rate;
  private final double[] weights;
  private final double[] shapes;
  private final double[] rates;

  /** From weights that sum to 1. */
  Forecast(double[] weights, double[] shapes, double[] rates) {
    this.weights = weights;
    this.shapes = shapes;
    this.rates = rates;
    rate = Mixture.ofGammas(weights, shapes, rates);
  }

  static Forecast of(PriorPair gamma) {
    return new Forecast(new double[] {1}, new double[] {gamma.a()}, new double[] {gamma.b()});
  }

  /** P(count > c) = I_x(c + 1, shape) with x = H / (rate + H), averaged over the terms. */
  double exceedance(double count, double horizon) {
    double sum = 0;
    for (int i = 0; i < weights.length; i++) {
      if (weights[i] > 0) {
        double whole = rates[i] + horizon;
        sum +=
            weights[i]
                * (horizon <= rates[i]
                    ? RegularizedBeta.value(horizon / whole, count + 1, shapes[i])
                    : RegularizedBeta.complement(rates[i] / whole, shapes[i], count + 1));
      }
    }
    return Math.min(1, sum);
  }

  double probabilityOfAny(double horizon) {
    return Math.min(
        1,
        Vectors.sum(
            Vectors.of(
                weights.length,
                i -> -weights[i] * Math.expm1(-shapes[i] * Math.log1p(horizon / rates[i])))));
  }

  /**
   * The smallest count that is exceeded with less than this probability (5.1.1), within the limit.
   */
  OptionalDouble bound(double tail, double horizon, Progress progress) {
    double failing = -1;
    double holding = 0;
    while (exceedance(holding, horizon) >= tail) {
      progress.report(0);
      if (holding >= LARGEST_BOUND) {
        return OptionalDouble.empty();
      }
      failing = holding;
      holding = Math.min(LARGEST_BOUND, 2 * holding + 1);
    }
    while (holding - failing > 1) {
      progress.report(0.5);
      double middle = Math.floor((failing + holding) / 2);
      if (exceedance(middle, horizon) < tail) {
        holding = middle;
      } else {
        failing = middle;
      }
    }
    return OptionalDouble.of(holding);
  }

  /** The same, refusing beyond the limit. */
  double requireBound(double tail, double horizon, Progress progress) {
    return bound(tail, horizon, progress)
        .orElseThrow(
            () ->
                new NoEstimateException(
                    "the bound on the count is above the limit of "
                        + Messages.number(LARGEST_BOUND)
                        + "; shorten the horizon, or check its unit"));
  }
}
