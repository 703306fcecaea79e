package org.cofail.estimators.bfr;

import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.numbers.gamma.RegularizedBeta;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.cofail.estimation.handover.Window;
import org.cofail.numerics.Logs;

/**
 * The loss of a group: {@code failAt} or more of its members are down.
 *
 * <p>After j shocks the members are independent, each down with F_j = 1 - exp(-lambda T) q^j. So
 * the probability is a Poisson mixture of binomial tails, all of whose terms are positive.
 */
record Vote(int failAt, int size, Window window) {
  private static final GaussIntegrator OVER_INTERVAL =
      new GaussIntegratorFactory().legendre(32, 0, 1);

  /** Beyond this many shocks, their number is as good as fixed and members fail independently. */
  private static final double COUNTLESS = 1e14;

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

  private double lost(double logSurvival) {
    return RegularizedBeta.value(-Math.expm1(logSurvival), failAt, size - failAt + 1);
  }
}
