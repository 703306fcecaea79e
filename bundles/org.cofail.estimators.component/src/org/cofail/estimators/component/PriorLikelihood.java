package org.cofail.estimators.component;

import java.util.Arrays;
import java.util.Optional;
import org.cofail.estimation.NoEstimateException;
import org.cofail.numerics.Conjugate;
import org.cofail.numerics.Family;
import org.cofail.numerics.Rising;

/** The most likely beta, with the ratios taken as exact draws (Shultis et al., section 3.2). */
final class PriorLikelihood {
  private static final int MOST_STEPS = 200;

  private PriorLikelihood() {}

  static Conjugate fit(double[] ratios, double pooled) {
    if (Arrays.stream(ratios).anyMatch(ratio -> ratio <= 0 || ratio >= 1)) {
      throw new NoEstimateException(
          "prior-ml needs every unit to have both failed and worked; use method=marginal-ml");
    }
    double logFailing = Arrays.stream(ratios).map(Math::log).sum() / ratios.length;
    double logWorking =
        Arrays.stream(ratios).map(ratio -> Math.log1p(-ratio)).sum() / ratios.length;
    double gap = 2 * (-Math.expm1(logWorking) - Math.exp(logFailing));
    double a = -Math.expm1(logWorking) / gap;
    double b = -Math.expm1(logFailing) / gap;
    for (int step = 0; step < MOST_STEPS && gap > 0; step++) {
      Optional<Covariance> inverse = covariance(new Conjugate(Family.BETA, a, b), 1);
      if (inverse.isEmpty()) {
        break;
      }
      double byA = logFailing + Rising.digamma(a, b);
      double byB = logWorking + Rising.digamma(b, a);
      double shareOfA = (inverse.get().aa() * byA + inverse.get().ab() * byB) / a;
      double shareOfB = (inverse.get().ab() * byA + inverse.get().bb() * byB) / b;
      // Neither parameter may lose more than half, which keeps both positive.
      double damping = Math.max(1, -2 * Math.min(shareOfA, shareOfB));
      a *= 1 + shareOfA / damping;
      b *= 1 + shareOfB / damping;
      if (Math.abs(shareOfA) + Math.abs(shareOfB) < 1e-6) {
        return new Conjugate(Family.BETA, a, b);
      }
    }
    throw Fitter.noSpread("the ratios of failures to demands are too close for a fit", pooled);
  }

  static Optional<Covariance> covariance(Conjugate law, int units) {
    return Covariance.inverting(
        units * Rising.trigamma(law.a(), law.b()),
        units * Rising.trigamma(law.b(), law.a()),
        -units * Rising.trigamma(law.exposure(), Double.POSITIVE_INFINITY));
  }
}
