package org.cofail.estimators.bfr;

import java.util.List;
import org.cofail.estimators.bfr.Records.Stratum;
import org.cofail.numerics.Logs;
import org.cofail.numerics.Marginal;
import org.cofail.numerics.SinhGrid;
import org.cofail.numerics.TabulatedLaw;

/**
 * The Jeffreys prior of p (sections 4.1 and 6.3). Its density is proportional to the root of I =
 * Var(X - mp) / (pq)^2, where a counted shock strikes size m and fails X members with probability
 * proportional to t_m r_X(m).
 */
final class Jeffreys {
  /** Further out, I pq has reached its limit and the variance would drown in rounding. */
  private static final double SETTLED = 32;

  private static final SinhGrid GRID = new SinhGrid(0, 4, 80, 801);

  /** The prior's law, with the betas that imitate it. */
  record Summary(double mean, double variance, Marginal law) {
    /** The beta with the same mean and variance (Tables 2 and 4). */
    PriorOfP matched() {
      double strength = mean * (1 - mean) / variance - 1;
      return PriorOfP.beta(mean * strength, (1 - mean) * strength);
    }

    /** The Beta(1/2, b) with the same mean (Tables 1 and 3). */
    PriorOfP matchedMean() {
      return PriorOfP.beta(0.5, (1 - mean) / (2 * mean));
    }
  }

  private final List<Stratum> strata;
  private final int least;

  Jeffreys(Records records) {
    this(records.strata(), records.leastCounted());
  }

  /** One of the sizes must be above {@code least}, which is j0. */
  Jeffreys(List<Stratum> strata, int least) {
    this.strata = strata;
    this.least = least;
  }

  PriorOfP prior() {
    double atZero = logFactor(-SETTLED);
    double atOne = logFactor(SETTLED);
    return new PriorOfP(
        0.5, 0.5, x -> x <= -SETTLED ? atZero : x >= SETTLED ? atOne : logFactor(x));
  }

  /**
   * With p confined to [cut, 1 - cut]. It is integrated over the logit of the place of p within
   * that range, in which the density has no edge.
   */
  Summary summary(double cut) {
    PriorOfP prior = prior();
    double width = 1 - 2 * cut;
    double[] logMasses =
        GRID.logMasses(
            y -> {
              double logAbove = Logs.logistic(y);
              double logBelow = Logs.logistic(-y);
              double x =
                  Math.log((cut + width * Math.exp(logAbove)) / (cut + width * Math.exp(logBelow)));
              return prior.logDensity(x) + logAbove + logBelow;
            });
    double[] masses = Logs.shares(logMasses);
    double mean = 0;
    double square = 0;
    for (int i = 0; i < masses.length; i++) {
      double place = 1 / (1 + Math.exp(-GRID.at(i)));
      mean += masses[i] * place;
      square += masses[i] * place * place;
    }
    Marginal ofPlace = new TabulatedLaw(GRID, logMasses).fromLogit();
    return new Summary(
        cut + width * mean,
        width * width * (square - mean * mean),
        Marginal.of(
            probability -> cut + width * ofPlace.quantile(probability),
            p -> ofPlace.density((p - cut) / width) / width));
  }

  /** The log of the root of I pq. The variance is that within the sizes plus that between them. */
  private double logFactor(double x) {
    double logP = Logs.logistic(x);
    double logQ = Logs.logistic(-x);
    double p = Math.exp(logP);
    double[] shares = new double[strata.size()];
    double[] means = new double[shares.length];
    double[] variances = new double[shares.length];
    for (int i = 0; i < shares.length; i++) {
      Stratum stratum = strata.get(i);
      Multiplicity law = new Multiplicity(stratum, least, x);
      shares[i] = Math.log(stratum.exposure) + law.logPartition() + stratum.size * logQ;
      means[i] = law.meanExcess + least - stratum.size * p;
      variances[i] = law.variance;
    }
    Logs.normalise(shares);
    double mean = 0;
    for (int i = 0; i < shares.length; i++) {
      mean += shares[i] * means[i];
    }
    double variance = 0;
    for (int i = 0; i < shares.length; i++) {
      variance += shares[i] * (variances[i] + (means[i] - mean) * (means[i] - mean));
    }
    return (Math.log(variance) - logP - logQ) / 2;
  }
}
