package org.cofail.estimators.bfr;

import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.numbers.combinatorics.LogBinomialCoefficient;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.cofail.estimation.handover.Window;
import org.cofail.numerics.Logs;

/**
 * The loss of a group: {@code failAt} or more of its members are down.
 *
 * <p>After j shocks the members are independent, each down with F_j = 1 - exp(-lambda T) q^j. So
 * the probability is a Poisson mixture of binomial tails, all of whose terms are positive.
 */
final class Vote {
  private static final GaussIntegrator OVER_INTERVAL =
      new GaussIntegratorFactory().legendre(32, 0, 1);

  /** Beyond this many shocks, their number is as good as fixed and members fail independently. */
  private static final double COUNTLESS = 1e14;

  private static final double NEGLIGIBLE = 1e-16;

  private final int failAt;
  private final int size;
  private final Window window;
  private final double logChoose;

  Vote(int failAt, int size, Window window) {
    this.failAt = failAt;
    this.size = size;
    this.window = window;
    logChoose = LogBinomialCoefficient.value(size, failAt);
  }

  double probability(Parameters parameters) {
    if (window.kind() == Window.Kind.MISSION) {
      return by(window.length(), parameters);
    }
    double mean = 0;
    for (int i = 0; i < OVER_INTERVAL.getNumberOfPoints(); i++) {
      mean +=
          OVER_INTERVAL.getWeight(i) * by(window.length() * OVER_INTERVAL.getPoint(i), parameters);
    }
    return Math.min(1, mean);
  }

  private double by(double time, Parameters parameters) {
    double logSurvival = -parameters.lambda() * time;
    double shocks = parameters.value(Rate.MU) * time;
    double withoutLethal =
        shocks > COUNTLESS
            ? lost(logSurvival - Math.exp(parameters.logHitRate()) * time)
            : mixture(logSurvival, parameters.shock().logQ, shocks);
    double lethal = parameters.omega() * time;
    return Math.min(1, -Math.expm1(-lethal) + Math.exp(-lethal) * withoutLethal);
  }

  private double mixture(double logSurvival, double logQ, double shocks) {
    // Among many shocks the terms vary smoothly, and two for each sd give their sum.
    boolean many = shocks > 400;
    double stride = many ? Math.max(1, Math.floor(shocks / Math.sqrt(shocks + size) / 2)) : 1;
    double j = many ? Math.floor(shocks - 9 * Math.sqrt(shocks)) : 0;
    double chance = many ? RegularizedGamma.P.derivative(j + 1, shocks) : Math.exp(-shocks);
    double sum = 0;
    while (true) {
      sum += stride * chance * lost(logSurvival + Logs.power(logQ, j));
      double ratio = shocks / (j + 1);
      // Late terms can dominate, so the Poisson tail is weighed against the sum so far.
      if (ratio < 1 && chance * ratio / (1 - ratio) <= 1e-12 * sum) {
        return sum;
      }
      j += stride;
      chance = many ? RegularizedGamma.P.derivative(j + 1, shocks) : chance * ratio;
    }
  }

  /**
   * The binomial tail, summed away from the mode: a few terms, where the incomplete beta function
   * takes several times as long. Only a tail above about a half is taken as 1 less the other.
   */
  private double lost(double logSurvival) {
    double down = -Math.expm1(logSurvival);
    if (down == 0 || down == 1) {
      return down;
    }
    double odds = down / (down < 0.5 ? 1 - down : Math.exp(logSurvival));
    double term = Math.exp(logChoose + failAt * Math.log(down) + (size - failAt) * logSurvival);
    double sum = 0;
    if (size * down < failAt) {
      for (int i = failAt; term > NEGLIGIBLE * sum; i++) {
        sum += term;
        term *= odds * (size - i) / (i + 1);
      }
      return sum;
    }
    for (int i = failAt; i > 0 && term > NEGLIGIBLE * sum; i--) {
      term *= i / (odds * (size - i + 1));
      sum += term;
    }
    return 1 - sum;
  }
}
