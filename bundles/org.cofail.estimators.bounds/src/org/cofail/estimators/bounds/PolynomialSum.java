package org.cofail.estimators.bounds;

import java.util.Arrays;
import org.apache.commons.numbers.gamma.RegularizedBeta;
import org.cofail.estimation.Progress;
import org.cofail.numerics.Logs;

/**
 * The law of T in closed form, for inverse sampling with positive powers. A direct sum would need
 * about sum(r) / (1 - theta) terms, which is billions for an OR of reliable parts.
 *
 * <p>With k = t - first, W is a polynomial sum c_j C(k, j) of degree D = sum(r - 1), and all c_j
 * are positive. Term j has the total c_j theta^j / (1 - theta)^(j + 1), and under it k + 1 is the
 * trial that brings event j + 1, each trial having the chance 1 - theta. So every tail is a mixture
 * of binomial tails, and nothing is subtracted. Setting up costs D^2 / 2 steps, and each use D.
 */
final class PolynomialSum implements ShiftLaw {
  private static final int ALWAYS_CHEAP = 300;
  private static final int HIGHEST_DEGREE = 20_000;

  private final double[] logCoefficients;
  private final double observed;

  PolynomialSum(Weights weights, Progress progress) {
    observed = -weights.first();
    double[] c = new double[(int) degree(weights) + 1];
    Arrays.fill(c, 1, c.length, Double.NEGATIVE_INFINITY);
    int degree = 0;
    for (Factor factor : weights.factors()) {
      double power = factor.power();
      double least = factor.count() - power * observed;
      for (int m = 1; m < factor.size(); m++) {
        progress.report(0);
        // Times (power k + least + m), by k C(k, j) = j C(k, j) + (j + 1) C(k, j + 1).
        for (int j = ++degree; j > 0; j--) {
          c[j] = Logs.add(c[j] + Math.log(power * j + least + m), c[j - 1] + Math.log(power * j));
        }
        c[0] += Math.log(least + m);
      }
    }
    logCoefficients = c;
  }

  /** Whether the closed form exists and is likely to be cheaper than some 50 direct sums. */
  static boolean suits(Weights weights) {
    double degree = degree(weights);
    double terms = 20 * Math.sqrt(degree) / -Math.expm1(weights.logEstimate(0.5));
    // A term of a direct sum takes a logarithm for each unit of power.
    double work = terms * weights.factors().stream().mapToDouble(Factor::power).sum();
    return weights.isPolynomial()
        && (degree <= ALWAYS_CHEAP || degree <= HIGHEST_DEGREE && 50 * work > degree * degree);
  }

  private static double degree(Weights weights) {
    return weights.factors().stream().mapToDouble(factor -> factor.size() - 1).sum();
  }

  @Override
  public Tails at(double logTheta, Progress progress) {
    int count = logCoefficients.length;
    double theta = Math.exp(logTheta);
    double chance = -Math.expm1(logTheta);
    double logOdds = Math.log(chance) - logTheta;
    double[] shares = new double[count];
    Arrays.setAll(shares, j -> logCoefficients[j] - j * logOdds);
    Logs.normalise(shares);

    // The law of the number of events in the observed number of trials.
    double[] binomial = new double[count];
    double log = observed * logTheta;
    for (int j = 0; j < count && j <= observed; j++) {
      binomial[j] = Math.exp(log);
      log += Math.log((observed - j) / (j + 1)) + logOdds;
    }
    double at = 0;
    double above = 0;
    double fewer = 0;
    for (int j = 0; j < count; j++) {
      at += shares[j] * chance * binomial[j];
      above += shares[j] * (fewer + theta * binomial[j]);
      fewer += binomial[j];
    }
    double below = 0;
    double more = count > observed ? 0 : RegularizedBeta.value(chance, count, observed - count + 1);
    for (int j = count - 1; j >= 0; j--) {
      below += shares[j] * more;
      more += binomial[j];
    }
    return Tails.normalised(below, at, above);
  }
}
