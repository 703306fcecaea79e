package org.cofail.estimators.component;

import org.cofail.estimation.option.ValueType;
import org.cofail.numerics.Family;

/** The ways to fit a population (Shultis et al. 1979, sections 3.1 to 3.4). */
enum Method {
  /** The global maximum of the likelihood of the counts. */
  MARGINAL_ML,
  /** Matches the mean and variance of the ratios k/n. */
  PRIOR_MOMENTS,
  /** Matches weighted moments, allowing for sampling noise. */
  MARGINAL_MOMENTS,
  /** Takes the ratios k/n as exact draws from the population. */
  PRIOR_ML;

  boolean suits(Family family) {
    return family == Family.BETA || this == MARGINAL_ML || this == PRIOR_MOMENTS;
  }

  /** Whether it needs no more of a unit than k/n. */
  boolean readsRatios() {
    return this == PRIOR_MOMENTS || this == PRIOR_ML;
  }

  String spelling() {
    return ValueType.spelling(this);
  }
}
