package org.cofail.numerics;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.statistics.distribution.ContinuousDistribution;

/** The continuous law of one quantity, as far as intervals and plots need it. */
public interface Marginal {
  /** The value with this probability below it; 0 and 1 give the ends of the range. */
  double quantile(double probability);

  /** The density at a value inside the range. */
  double density(double value);

  /** A standard distribution, whose quantiles keep their relative accuracy in the far tails. */
  static Marginal of(ContinuousDistribution distribution) {
    return of(distribution::inverseCumulativeProbability, distribution::density);
  }

  /** From a quantile function and a density. */
  static Marginal of(DoubleUnaryOperator quantile, DoubleUnaryOperator density) {
    return new Marginal() {
      @Override
      public double quantile(double probability) {
        return quantile.applyAsDouble(probability);
      }

      @Override
      public double density(double value) {
        return density.applyAsDouble(value);
      }
    };
  }

  /** The law of the quantity whose logarithm has this law. */
  default Marginal fromLog() {
    return of(
        probability -> Math.exp(quantile(probability)), value -> density(Math.log(value)) / value);
  }

  /** The law of the probability whose logit has this law. */
  default Marginal fromLogit() {
    return of(
        probability -> Math.exp(Logs.logistic(quantile(probability))),
        p -> density(Logs.logit(p)) / (p * (1 - p)));
  }

  /** The law of this quantity plus a constant. */
  default Marginal plus(double shift) {
    return of(probability -> quantile(probability) + shift, value -> density(value - shift));
  }
}
