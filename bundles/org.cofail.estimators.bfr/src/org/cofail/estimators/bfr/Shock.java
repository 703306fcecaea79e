package org.cofail.estimators.bfr;

import org.cofail.estimators.bfr.Records.Stratum;
import org.cofail.numerics.Logs;

/**
 * What one shock does to the recorded groups, for one value of p. Chances are logarithms, with
 * their leading power of p divided out, so that p = 0 and p = 1 are ordinary values. A mean is over
 * the sizes, weighted by exposure.
 */
final class Shock {
  final double logP;
  final double logQ;

  /** The mean of r_1 / p, where r_i = C(m,i) p^i q^(m-i). */
  final double logSingle;

  /** The mean of h / p^2, where h = r_2 + ... + r_m. */
  final double logMultiple;

  /** The mean of v / p, where v = 1 - r_0. */
  final double logVisible;

  private final double x;
  private final int leastCounted;

  /** At x = logit p, which may be infinite. */
  Shock(Records records, double x) {
    this.x = x;
    logP = Logs.logistic(x);
    logQ = Logs.logistic(-x);
    leastCounted = records.leastCounted();
    double single = Double.NEGATIVE_INFINITY;
    double multiple = Double.NEGATIVE_INFINITY;
    double exposure = records.exposure();
    for (Stratum stratum : records.strata()) {
      double logShare = Math.log(stratum.exposure / exposure);
      single = Logs.add(single, logShare + logTerm(stratum, 1, 1));
      multiple = Logs.add(multiple, logShare + logMultiple(stratum));
    }
    logSingle = single;
    logMultiple = multiple;
    logVisible = Logs.add(single, logP + multiple);
  }

  double p() {
    return Math.exp(logP);
  }

  /** log(r_failed / p^divided). */
  double logTerm(Stratum stratum, int failed, int divided) {
    return stratum.logChoose[failed]
        + Logs.power(logP, failed - divided)
        + Logs.power(logQ, stratum.size - failed);
  }

  /** log(h / p^2) at one size. */
  double logMultiple(Stratum stratum) {
    Multiplicity law = new Multiplicity(stratum, 2, x);
    return logTerm(stratum, law.likeliest, 2) + Math.log1p(law.others);
  }

  /** The mean of g / p^j0, where g is the chance that a shock is counted. */
  double logCounted() {
    return leastCounted == 1 ? logVisible : logMultiple;
  }

  /** p^k / g, which turns the rate of counted shocks into mu p^k. */
  double perCountedShock(int k) {
    return Math.exp(Logs.power(logP, k - leastCounted) - logCounted());
  }

  /** z1 = r_1 / h. Since lambda is not negative, lambda_1 is at least z1 lambda_plus (3.1). */
  double singlesPerMultiple() {
    return Math.exp(logSingle - logMultiple - logP);
  }
}
