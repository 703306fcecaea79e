package org.cofail.estimators.component;

import org.cofail.estimation.option.Coverage;
import org.cofail.numerics.Conjugate;
import org.cofail.numerics.Family;
import org.cofail.numerics.Interval;

/** The limits of one value from its conjugate laws (Shultis et al., sections 5.1 to 5.4). */
record Limits(Coverage coverage, Form form) {
  /** How the quantiles of a beta are found. */
  enum Form {
    EXACT,
    /** From the gamma with the same parameters, which is close where failures are rare. */
    CHI_SQUARE
  }

  /**
   * The limits of Clopper and Pearson, or of Garwood. Two-sided ones keep half the tail on each
   * side even when one of them is an end of the range.
   */
  Interval classical(Family family, double failures, double exposure) {
    boolean beta = family == Family.BETA;
    double rest = beta ? exposure - failures : exposure;
    return new Interval(
        failures == 0 ? 0 : lower(new Conjugate(family, failures, beta ? rest + 1 : rest)),
        rest == 0 ? 1 : upper(new Conjugate(family, failures + 1, rest)));
  }

  double lower(Conjugate law) {
    return form == Form.EXACT
        ? law.quantile(coverage.tail())
        : Math.min(1, asGamma(law).quantile(coverage.tail()));
  }

  double upper(Conjugate law) {
    return form == Form.EXACT
        ? law.upperQuantile(coverage.tail())
        : Math.min(1, asGamma(law).upperQuantile(coverage.tail()));
  }

  /** For people, with the kind of interval: confidence or probability. */
  String describe(String kind) {
    return coverage.describe()
        + " "
        + kind
        + ", "
        + (form == Form.EXACT ? "exact" : "approximate (chi-square)");
  }

  private static Conjugate asGamma(Conjugate law) {
    return new Conjugate(Family.GAMMA, law.a(), law.b());
  }
}
