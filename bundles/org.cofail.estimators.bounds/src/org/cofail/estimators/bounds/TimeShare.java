package org.cofail.estimators.bounds;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.numbers.gamma.RegularizedBeta;
import org.cofail.numerics.Roots;

/**
 * The share B = t1 / (t1 + t2) of two waiting times for n1 and n2 Poisson events. Given their sum
 * S, its density is proportional to b^(n1 - 1) (1 - b)^(n2 - 1) exp(-d S b), which depends on the
 * rates only through their difference d (Lentner and Buehler 1963; Hwang 1971, section 6.2).
 */
record TimeShare(double n1, double t1, double n2, double t2) {
  private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(20);
  private static final double NEGLIGIBLE = -80;

  /** The estimate and limits of d. */
  Bound difference() {
    double estimate = n1 / t1 - n2 / t2;
    double spread = Math.hypot(Math.sqrt(n1) / t1, Math.sqrt(n2) / t2);
    return Bound.of(
        estimate,
        (side, tail, progress) -> {
          DoubleUnaryOperator excess =
              z -> {
                progress.report(0);
                Tails tails = tails((estimate + z * spread) * (t1 + t2));
                return side == Side.LOWER ? tails.below() - tail : tail - tails.above();
              };
          return estimate + spread * Roots.ofIncreasing(excess, 0);
        });
  }

  /** The tails of a statistic that rises with d, at d = 0, where B has a beta law. */
  Tails atEqualRates() {
    return new Tails(
        RegularizedBeta.value(t2 / (t1 + t2), n2, n1),
        0,
        RegularizedBeta.value(t1 / (t1 + t2), n1, n2));
  }

  /** The tails of B about its observed value, for tilt = d S. In logit b there is one peak. */
  private Tails tails(double tilt) {
    double observed = Math.log(t1) - Math.log(t2);
    double mode =
        Roots.ofIncreasing(
            z -> n2 * share(z) - n1 * share(-z) + tilt * share(z) * share(-z), observed);
    double b = share(mode);
    double rest = share(-mode);
    double width = Math.min(1, 1 / Math.sqrt(n1 * rest * rest + n2 * b * b));
    DoubleUnaryOperator logDensity =
        z -> {
          // At z, b is its value at the mode over 1 + rest (e^(mode - z) - 1); 1 - b is alike.
          double fall = rest * Math.expm1(mode - z);
          return tilt * b * fall / (1 + fall)
              - n1 * Math.log1p(fall)
              - n2 * Math.log1p(b * Math.expm1(z - mode));
        };
    double below = 0;
    double above = 0;
    for (int direction = -1; direction <= 1; direction += 2) {
      for (double z = mode; logDensity.applyAsDouble(z) > NEGLIGIBLE; z += direction * width) {
        double from = Math.min(z, z + direction * width);
        double to = Math.max(z, z + direction * width);
        below += integral(logDensity, from, Math.min(to, observed));
        above += integral(logDensity, Math.max(from, observed), to);
      }
    }
    return Tails.normalised(below, 0, above);
  }

  private static double integral(DoubleUnaryOperator logDensity, double from, double to) {
    double half = (to - from) / 2;
    return half <= 0
        ? 0
        : half * RULE.integrate(x -> Math.exp(logDensity.applyAsDouble(from + half * (1 + x))));
  }

  private static double share(double logit) {
    return 1 / (1 + Math.exp(-logit));
  }
}
