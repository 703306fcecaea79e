package org.cofail.estimators.bfr;

import java.util.function.DoubleUnaryOperator;
import org.cofail.estimation.Messages;
import org.cofail.numerics.Logs;
import org.cofail.numerics.Marginal;
import org.cofail.numerics.TabulatedLaw;

/**
 * A prior density of p, up to a constant: p^(a-1) q^(b-1) times a bounded factor.
 *
 * @param logFactor the log of that factor, by logit p
 */
record PriorOfP(double a, double b, DoubleUnaryOperator logFactor) {
  static PriorOfP beta(double a, double b) {
    return new PriorOfP(a, b, x -> 0);
  }

  /** For people, where the factor is constant. */
  String asBeta() {
    return "Beta(" + Messages.number(a) + ", " + Messages.number(b) + ")";
  }

  double logDensity(double x) {
    return (a - 1) * Logs.logistic(x) + (b - 1) * Logs.logistic(-x) + logFactor.applyAsDouble(x);
  }

  /** The density of logit p. */
  double logDensityOfLogit(double x) {
    return logDensity(x) + Logs.logistic(x) + Logs.logistic(-x);
  }

  /** The prior as a law of p. */
  Marginal law() {
    return TabulatedLaw.of(this::logDensityOfLogit, 60 / Math.min(1, Math.min(a, b))).fromLogit();
  }
}
