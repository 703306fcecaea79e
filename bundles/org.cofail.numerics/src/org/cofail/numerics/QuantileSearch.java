package org.cofail.numerics;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.gamma.RegularizedBeta;
import org.apache.commons.numbers.gamma.RegularizedGamma;

/**
 * Quantiles of beta and gamma laws by bracketing, which is slow but sure. They are solved in a
 * logit or a logarithm, so that 1e-41 has as many digits as 0.5; one below 1e-307 is given as 0.
 */
final class QuantileSearch {
  private static final double LOG_RANGE = 708;

  private QuantileSearch() {}

  /** The value that Beta(a, b) is below with this probability. */
  static double betaBelow(double a, double b, double probability) {
    return logistic(root(x -> belowLogit(a, b, x) - probability));
  }

  /** The value that Beta(a, b) is above with this probability. */
  static double betaAbove(double a, double b, double probability) {
    return logistic(root(x -> probability - belowLogit(b, a, -x)));
  }

  /** The value that the gamma law of rate 1 is below with this probability. */
  static double gammaBelow(double shape, double probability) {
    return Math.exp(root(x -> RegularizedGamma.P.value(shape, Math.exp(x)) - probability));
  }

  /** The value that the gamma law of rate 1 is above with this probability. */
  static double gammaAbove(double shape, double probability) {
    return Math.exp(root(x -> probability - RegularizedGamma.Q.value(shape, Math.exp(x))));
  }

  /** Works with the smaller of p and 1 - p, which has all its digits. */
  private static double belowLogit(double a, double b, double x) {
    return x <= 0
        ? RegularizedBeta.value(logistic(x), a, b)
        : RegularizedBeta.complement(logistic(-x), b, a);
  }

  private static double logistic(double x) {
    return Math.exp(Logs.logistic(x));
  }

  private static double root(DoubleUnaryOperator increasing) {
    if (increasing.applyAsDouble(-LOG_RANGE) >= 0) {
      return Double.NEGATIVE_INFINITY;
    }
    if (increasing.applyAsDouble(LOG_RANGE) <= 0) {
      return Double.POSITIVE_INFINITY;
    }
    return Roots.between(increasing, -LOG_RANGE, LOG_RANGE);
  }
}
