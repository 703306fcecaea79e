package org.cofail.estimators.bfr;

import java.util.Arrays;

/**
 * One value of the model's parameters.
 *
 * @param logHitRate log(mu p), which stays finite where p is 0 and mu infinite
 * @param omega the rate of lethal shocks
 */
record Parameters(double lambda, double logHitRate, Shock shock, double omega) {
  double value(Rate rate) {
    double fromShocks =
        hasShocks() ? Math.exp(logHitRate + rate.logPerHit().applyAsDouble(shock)) : 0;
    return rate.perLambda() * lambda + fromShocks;
  }

  boolean hasShocks() {
    return logHitRate > Double.NEGATIVE_INFINITY;
  }

  /** The rates of the basic events of a group of this size, for k = 1..size. */
  double[] basicRates(int size) {
    double[] rates = new double[size];
    Arrays.setAll(rates, i -> value(Rate.basic(i + 1, size)));
    rates[size - 1] += omega;
    return rates;
  }

  Parameters withOmega(double rate) {
    return new Parameters(lambda, logHitRate, shock, rate);
  }
}
