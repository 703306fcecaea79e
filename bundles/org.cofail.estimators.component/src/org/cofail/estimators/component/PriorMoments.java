package org.cofail.estimators.component;

import java.util.Arrays;
import org.cofail.estimation.NoEstimateException;
import org.cofail.numerics.Conjugate;
import org.cofail.numerics.Family;

/** Matches the mean and variance of the units' ratios (Shultis et al., sections 3.1 and 3.7). */
final class PriorMoments {
  private PriorMoments() {}

  static Conjugate fit(Family family, double[] ratios) {
    double mean = Arrays.stream(ratios).sum() / ratios.length;
    double variance = centralSum(ratios, mean, 2) / (ratios.length - 1);
    if (family == Family.BETA && variance >= mean * (1 - mean) * (1 - 1e-12)) {
      throw new NoEstimateException(
          "the ratios of failures to demands vary more than any beta allows; try method=marginal-ml, or split the units into groups");
    }
    return Conjugate.matching(family, mean, variance);
  }

  /** By the delta method. As in the report, the correlation of the two moments is neglected. */
  static Covariance covariance(Conjugate law, double[] ratios, boolean distributionFree) {
    double units = ratios.length;
    double m = law.mean();
    double v = law.variance();
    double ofMean = v / units;
    double ofVariance =
        distributionFree
            ? (centralSum(ratios, m, 4) / units - v * v * (units - 3) / (units - 1)) / units
            : 2 * v * v / (units - 1);
    boolean beta = law.isBeta();
    double aByMean = beta ? m * (2 - 3 * m) / v - 1 : 2 * m / v;
    double bByMean = beta ? (1 - m) * (1 - 3 * m) / v + 1 : 1 / v;
    double rest = beta ? 1 - m : 1;
    double aByVariance = -m * m * rest / (v * v);
    double bByVariance = -m * rest * rest / (v * v);
    return new Covariance(
        aByMean * aByMean * ofMean + aByVariance * ofVariance * aByVariance,
        bByMean * bByMean * ofMean + bByVariance * ofVariance * bByVariance,
        aByMean * bByMean * ofMean + aByVariance * ofVariance * bByVariance);
  }

  private static double centralSum(double[] values, double mean, int power) {
    return Arrays.stream(values).map(value -> Math.pow(value - mean, power)).sum();
  }
}
