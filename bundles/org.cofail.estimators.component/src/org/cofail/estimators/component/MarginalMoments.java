package org.cofail.estimators.component;

import java.util.function.DoubleUnaryOperator;
import org.cofail.estimation.NoEstimateException;
import org.cofail.numerics.Conjugate;
import org.cofail.numerics.Family;
import org.cofail.numerics.Roots;
import org.cofail.numerics.UnitCounts;

/**
 * Kleinman's weighted moments of the beta-binomial law (Shultis et al., section 3.3). The weights
 * depend on the correlation r = 1/(a + b + 1) that they serve to estimate.
 */
final class MarginalMoments {
  /** The trial value of r in the weights. */
  enum Weighting {
    /** The r that gives itself back. */
    CONVERGED,
    /** 0: each unit weighs as its demands. */
    BINOMIAL,
    /** The result of the binomial weighting. */
    EMPIRICAL,
    /** Equal weights, without the factor (N - 1)/N. */
    NONE
  }

  private static final double LOG_OF_NO_CORRELATION = -100;

  private record Moments(double mean, double correlation) {}

  private MarginalMoments() {}

  static Conjugate fit(UnitCounts counts, Weighting weighting) {
    if (counts.totalExposure() == counts.size()) {
      throw new NoEstimateException(
          "with one demand for each unit, spread cannot be told from chance; use component.bayes");
    }
    Moments found =
        switch (weighting) {
          case BINOMIAL -> at(counts, 0);
          case EMPIRICAL -> at(counts, checked(at(counts, 0), counts).correlation);
          case NONE -> at(counts, 1, 1);
          case CONVERGED -> converged(counts);
        };
    double size = 1 / checked(found, counts).correlation - 1;
    return new Conjugate(Family.BETA, found.mean * size, (1 - found.mean) * size);
  }

  /** The root is bracketed, because the report's iteration of r can oscillate for ever. */
  private static Moments converged(UnitCounts counts) {
    DoubleUnaryOperator surplus = log -> at(counts, Math.exp(log)).correlation - Math.exp(log);
    if (surplus.applyAsDouble(LOG_OF_NO_CORRELATION) <= 0) {
      throw tooAlike(counts);
    }
    if (surplus.applyAsDouble(0) >= 0) {
      throw tooUnlike();
    }
    return at(counts, Math.exp(Roots.between(surplus, LOG_OF_NO_CORRELATION, 0)));
  }

  private static Moments checked(Moments moments, UnitCounts counts) {
    // The margins keep an exact 0 or 1 from passing by rounding.
    if (moments.correlation * counts.totalExposure() / counts.size() <= 1e-12) {
      throw tooAlike(counts);
    }
    if (moments.correlation >= 1 - 1e-12) {
      throw tooUnlike();
    }
    return moments;
  }

  private static NoEstimateException tooAlike(UnitCounts counts) {
    return Fitter.noSpread(
        "the weighted variance is no more than chance explains", counts.pooled());
  }

  private static NoEstimateException tooUnlike() {
    return new NoEstimateException(
        "the weighted variance is more than any beta allows; try method=marginal-ml, or split the units into groups");
  }

  private static Moments at(UnitCounts counts, double trial) {
    return at(counts, trial, (counts.size() - 1.0) / counts.size());
  }

  private static Moments at(UnitCounts counts, double trial, double factor) {
    double[] weights = new double[counts.size()];
    double total = 0;
    double weighted = 0;
    for (int i = 0; i < weights.length; i++) {
      weights[i] = counts.exposure(i) / (1 + trial * (counts.exposure(i) - 1));
      total += weights[i];
      weighted += weights[i] * counts.failures(i) / counts.exposure(i);
    }
    double mean = weighted / total;
    double squares = 0;
    double noise = 0;
    double whole = 0;
    for (int i = 0; i < weights.length; i++) {
      double deviation = counts.failures(i) / counts.exposure(i) - mean;
      double share = weights[i] * (1 - weights[i] / total);
      squares += weights[i] * deviation * deviation;
      noise += share / counts.exposure(i);
      whole += share;
    }
    return new Moments(mean, (factor * squares / (mean * (1 - mean)) - noise) / (whole - noise));
  }
}
