package org.cofail.numerics;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.gamma.RegularizedBeta;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.cofail.estimation.option.Coverage;
import org.cofail.estimation.result.Quantity;

/**
 * Result rows and quantiles of beta and gamma laws. Quantiles are solved in a logit or a logarithm,
 * so that 1e-41 has as many digits as 0.5; one below 1e-307 is given as 0.
 */
public final class Summaries {
  private static final double LOG_RANGE = 708;

  private Summaries() {}

  /** The row with the mean as its estimate, the sd, the median and equal-tail limits. */
  public static Quantity beta(Quantity row, double a, double b, Coverage coverage) {
    double sum = a + b;
    return row.moments(a / sum, Math.sqrt(a / sum * (b / sum) / (sum + 1)))
        .with(Quantity.Field.MEDIAN, betaBelow(a, b, 0.5))
        .limits(coverage, betaBelow(a, b, coverage.tail()), betaAbove(a, b, coverage.tail()));
  }

  /** The same for the gamma law with mean shape/rate. */
  public static Quantity gamma(Quantity row, double shape, double rate, Coverage coverage) {
    double tail = coverage.tail();
    return row.moments(shape / rate, Math.sqrt(shape) / rate)
        .with(Quantity.Field.MEDIAN, gammaBelow(shape, 0.5) / rate)
        .limits(coverage, gammaBelow(shape, tail) / rate, gammaAbove(shape, tail) / rate);
  }

  /** The value that Beta(a, b) is below with this probability. */
  public static double betaBelow(double a, double b, double probability) {
    return logistic(root(x -> belowLogit(a, b, x) - probability));
  }

  /** The value that Beta(a, b) is above with this probability. */
  public static double betaAbove(double a, double b, double probability) {
    return logistic(root(x -> probability - belowLogit(b, a, -x)));
  }

  /** The value that the gamma law of rate 1 is below with this probability. */
  public static double gammaBelow(double shape, double probability) {
    return Math.exp(root(x -> RegularizedGamma.P.value(shape, Math.exp(x)) - probability));
  }

  /** The value that the gamma law of rate 1 is above with this probability. */
  public static double gammaAbove(double shape, double probability) {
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
