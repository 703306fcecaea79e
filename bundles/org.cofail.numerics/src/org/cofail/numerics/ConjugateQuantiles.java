package org.cofail.numerics;

import java.util.Arrays;
import org.apache.commons.numbers.gamma.RegularizedBeta;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.apache.commons.statistics.distribution.NormalDistribution;

/**
 * Quantiles of a beta or gamma law from one or two values of its distribution function, where the
 * bracketing search of {@link QuantileSearch} takes dozens: a table of posteriors needs three for
 * every unit.
 *
 * <p>The variable x is the logit of the beta, or the log of the gamma with rate 1. Its density is
 * log-concave and its cumulants are polygamma values, so the expansion of Cornish and Fisher (1938)
 * gives a close start, and a third-order Taylor step of the inverse function finishes. Whatever
 * does not settle goes to that search.
 */
final class ConjugateQuantiles {
  private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);
  private static final int MOST_STEPS = 12;

  /** From this shape on, the start has a relative error near 1e-12. */
  private static final double START_SUFFICES = 1e5;

  private final Conjugate law;
  private final double[] cumulants;
  private final double logNormaliser;

  ConjugateQuantiles(Conjugate law) {
    this.law = law;
    logNormaliser = law.logNormaliser();
    cumulants = logGammaCumulants(law.a());
    if (law.isBeta()) {
      double[] other = logGammaCumulants(law.b());
      Arrays.setAll(cumulants, i -> cumulants[i] + (i % 2 == 0 ? -other[i] : other[i]));
    }
  }

  double below(double probability) {
    return probability > 0.5 ? solve(1 - probability, true) : solve(probability, false);
  }

  double above(double probability) {
    return probability > 0.5 ? solve(1 - probability, false) : solve(probability, true);
  }

  private double solve(double tail, boolean upper) {
    double sign = upper ? -1 : 1;
    double x = start(sign * NORMAL.inverseCumulativeProbability(tail));
    double a = law.a();
    double b = law.b();
    boolean beta = law.isBeta();
    if (Double.isFinite(x) && (beta ? Math.min(a, b) : a) >= START_SUFFICES) {
      return value(x);
    }
    for (int step = 0; step < MOST_STEPS && Math.abs(x) < 700; step++) {
      double y = beta ? 1 / (1 + Math.exp(-x)) : Math.exp(x);
      double logDensity = beta ? a * x - (a + b) * Rising.log1p(Math.exp(x)) : a * x - y;
      double density = Math.exp(logDensity - logNormaliser);
      double found = tailAt(x, y, upper);
      double newton = sign * (tail - found) / density;
      // The first two derivatives of the log density.
      double slope = a - (beta ? (a + b) * y : y);
      double bend = beta ? -(a + b) * y * (1 - y) : -y;
      double size = Math.abs(newton) * Math.max(Math.abs(slope) + Math.sqrt(-bend), 1);
      if (size < 0.3) {
        x += newton * (1 - newton * (slope / 2 - newton * (2 * slope * slope - bend) / 6));
      } else {
        x += sign * Math.log(tail / found) * found / density;
      }
      if (size < 2e-3) {
        return value(x);
      }
    }
    if (beta) {
      return upper ? QuantileSearch.betaAbove(a, b, tail) : QuantileSearch.betaBelow(a, b, tail);
    }
    return (upper ? QuantileSearch.gammaAbove(a, tail) : QuantileSearch.gammaBelow(a, tail)) / b;
  }

  private double tailAt(double x, double y, boolean upper) {
    if (!law.isBeta()) {
      return upper ? RegularizedGamma.Q.value(law.a(), y) : RegularizedGamma.P.value(law.a(), y);
    }
    if (x <= 0) {
      return upper
          ? RegularizedBeta.complement(y, law.a(), law.b())
          : RegularizedBeta.value(y, law.a(), law.b());
    }
    double rest = 1 / (1 + Math.exp(x));
    return upper
        ? RegularizedBeta.value(rest, law.b(), law.a())
        : RegularizedBeta.complement(rest, law.b(), law.a());
  }

  private double value(double x) {
    return law.isBeta() ? 1 / (1 + Math.exp(-x)) : Math.exp(x) / law.b();
  }

  private double start(double z) {
    double sd = Math.sqrt(cumulants[1]);
    double skew = cumulants[2] / (cumulants[1] * sd);
    double kurtosis = cumulants[3] / (cumulants[1] * cumulants[1]);
    double square = z * z;
    return cumulants[0]
        + sd
            * (z
                + skew * (square - 1) / 6
                + kurtosis * z * (square - 3) / 24
                - skew * skew * z * (2 * square - 5) / 36);
  }

  /** Roughly psi(shape) and its first three derivatives, by one step of their recurrences. */
  private static double[] logGammaCumulants(double shape) {
    double u = 1 / shape;
    double v = 1 / (shape + 0.5);
    double next = v - v * v * v / 12;
    return new double[] {
      v * v / 24 - Math.log(v) - u,
      u * u + next,
      -2 * u * u * u - next * next,
      6 * u * u * u * u + 2 * next * next * next
    };
  }
}
