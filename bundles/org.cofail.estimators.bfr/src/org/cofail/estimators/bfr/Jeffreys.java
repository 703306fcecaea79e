package org.cofail.estimators.bfr;

import org.cofail.estimators.bfr.Records.Stratum;
import org.cofail.numerics.Logs;
import org.cofail.numerics.SinhGrid;

/**
 * The Jeffreys prior of p, and betas that imitate it (sections 4.1 and 6.3). Its density is
 * proportional to the root of I = Var(X - mp) / (pq)^2, where a counted shock strikes size m and
 * fails X members with probability proportional to t_m r_X(m).
 */
final class Jeffreys {
  /** Further out, I pq has reached its limit and the variance would drown in rounding. */
  private static final double SETTLED = 32;

  private final Records records;

  Jeffreys(Records records) {
    this.records = records;
  }

  PriorOfP prior() {
    double atZero = logFactor(-SETTLED);
    double atOne = logFactor(SETTLED);
    return new PriorOfP(
        0.5, 0.5, x -> x <= -SETTLED ? atZero : x >= SETTLED ? atOne : logFactor(x));
  }

  /** The beta with the same mean and variance (Tables 2 and 4). */
  PriorOfP matched() {
    double[] moments = meanAndVariance();
    double mean = moments[0];
    double strength = mean * (1 - mean) / moments[1] - 1;
    return PriorOfP.beta(mean * strength, (1 - mean) * strength);
  }

  /** The Beta(1/2, b) with the same mean (Tables 1 and 3). */
  PriorOfP matchedMean() {
    double mean = meanAndVariance()[0];
    return PriorOfP.beta(0.5, (1 - mean) / (2 * mean));
  }

  private double[] meanAndVariance() {
    SinhGrid grid = new SinhGrid(0, 4, 80, 401);
    double[] masses = Logs.shares(grid.logMasses(prior()::logDensityOfLogit));
    double mean = 0;
    double square = 0;
    for (int i = 0; i < masses.length; i++) {
      double p = Math.exp(Logs.logistic(grid.at(i)));
      mean += masses[i] * p;
      square += masses[i] * p * p;
    }
    return new double[] {mean, square - mean * mean};
  }

  /** The log of the root of I pq. */
  private double logFactor(double x) {
    Shock shock = new Shock(records, x);
    int least = records.leastCounted();
    double p = shock.p();
    double q = Math.exp(shock.logQ);
    double total = records.exposure() * Math.exp(shock.logCounted());
    double mean = 0;
    double square = 0;
    for (Stratum stratum : records.strata()) {
      for (int failed = least; failed <= stratum.size; failed++) {
        double chance = stratum.exposure * Math.exp(shock.logTerm(stratum, failed, least)) / total;
        // X - mp, less a constant that makes it small for the likeliest X, so nothing cancels.
        double score =
            x < 0 ? failed - least - stratum.size * p : failed - stratum.size + stratum.size * q;
        mean += chance * score;
        square += chance * score * score;
      }
    }
    return (Math.log(square - mean * mean) - shock.logP - shock.logQ) / 2;
  }
}
