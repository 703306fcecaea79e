package org.cofail.estimators.component;

import java.util.OptionalDouble;
import org.apache.commons.statistics.distribution.ContinuousDistribution;
import org.cofail.estimation.result.Quantity;
import org.cofail.numerics.Conjugate;
import org.cofail.numerics.Rising;

/**
 * A fitted population's density or distribution function at a value, with its standard deviation by
 * the delta method (Shultis et al., section 3.8). The covariance term counts twice; equations 3.79
 * and 3.80 print it once.
 */
record Band(double value, OptionalDouble sd) {
  private static final double STEP = 1e-5;

  static Band density(Fit fit, double y) {
    double a = fit.law().a();
    double b = fit.law().b();
    double density = fit.law().density(y);
    if (fit.law().isBeta()) {
      return of(
          fit,
          density,
          density * (Math.log(y) + Rising.digamma(a, b)),
          density * (Math.log1p(-y) + Rising.digamma(b, a)));
    }
    // psi(a) = psi(a + j) - (psi(a + j) - psi(a)), and psi is the logarithm that far out.
    double far = 1e17 * (a + 1);
    double digamma = Math.log(far) - Rising.digamma(a, far);
    return of(fit, density, density * (Math.log(b) + Math.log(y) - digamma), density * (a / b - y));
  }

  static Band cdf(Fit fit, double y) {
    Conjugate law = fit.law();
    double cdf = law.distribution().cumulativeProbability(y);
    return of(
        fit,
        cdf,
        change(law, y, cdf > 0.5, STEP, 0) / (2 * STEP * law.a()),
        change(law, y, cdf > 0.5, 0, STEP) / (2 * STEP * law.b()));
  }

  Quantity on(Quantity row) {
    return sd.isPresent()
        ? row.estimate(value).with(Quantity.Field.SD, sd.getAsDouble())
        : row.estimate(value);
  }

  /** A central difference of the distribution function, taken in its smaller tail. */
  private static double change(Conjugate law, double y, boolean upper, double inA, double inB) {
    ContinuousDistribution more =
        new Conjugate(law.family(), law.a() * (1 + inA), law.b() * (1 + inB)).distribution();
    ContinuousDistribution less =
        new Conjugate(law.family(), law.a() * (1 - inA), law.b() * (1 - inB)).distribution();
    return upper
        ? less.survivalProbability(y) - more.survivalProbability(y)
        : more.cumulativeProbability(y) - less.cumulativeProbability(y);
  }

  private static Band of(Fit fit, double value, double byA, double byB) {
    if (fit.covariance().isEmpty()) {
      return new Band(value, OptionalDouble.empty());
    }
    double variance = fit.covariance().get().of(byA, byB);
    // Only an overflow, at a value next to 0, gives no number.
    return new Band(
        value,
        OptionalDouble.of(Double.isNaN(variance) ? Double.POSITIVE_INFINITY : Math.sqrt(variance)));
  }
}
