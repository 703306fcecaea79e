package org.cofail.estimators.bfr;

/**
 * The prior of (4.1): independent gammas for the rate of singles and of counted shocks, and a law
 * for p. A gamma's rate may be 0.
 */
record Prior(
    double singleShape, double singleRate, double shockShape, double shockRate, PriorOfP p) {
  /** A constant density, under which the posterior's mode is the maximum likelihood estimate. */
  static final Prior FLAT = new Prior(1, 0, 1, 0, PriorOfP.beta(1, 1));
}
