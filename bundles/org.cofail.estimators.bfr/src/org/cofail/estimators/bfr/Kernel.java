package org.cofail.estimators.bfr;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.cofail.estimators.bfr.Records.Stratum;
import org.cofail.numerics.Logs;
import org.cofail.numerics.Maximum;

/**
 * Prior times likelihood, in coordinates that split off one gamma variable.
 *
 * <p>With A1, A2 the posterior shapes and B1, B2 the posterior rates of theta_1 (singles) and
 * theta_2 (counted shocks), put lambda = R (1 - w) / C1 and mu = R w / C2, where R = B1 theta_1 +
 * B2 theta_2. Then R is Gamma(A1 + A2, 1), independent of p and w, and the constraint that lambda
 * is not negative is just w &lt;= 1.
 */
final class Kernel {
  /** The search for a maximum treats a logit beyond this as infinite. */
  private static final double END = 40;

  final Records records;
  final Prior prior;

  /** A1. */
  final double singleShape;

  /** A2. */
  final double shockShape;

  private final double logSingleRate;
  private final double logShockRate;
  private final double logMeanSize;
  private final double logC1;
  private final double shocks;
  private final double excess;
  private final double survivors;
  private final List<Stratum> withSingles;

  Kernel(Records records, Prior prior) {
    this.records = records;
    this.prior = prior;
    shocks = records.shocks();
    excess = records.excessFailures();
    survivors = records.survivors();
    singleShape = prior.singleShape() + records.singles();
    shockShape = prior.shockShape() + shocks;
    double exposure = records.exposure();
    logSingleRate = Math.log(prior.singleRate() + exposure);
    logShockRate = Math.log(prior.shockRate() + exposure);
    logMeanSize = Math.log(records.meanSize());
    logC1 =
        records.singlesKnown()
            ? Math.log(prior.singleRate() + records.meanSize() * exposure)
            : logMeanSize + logSingleRate;
    boolean sizesMatter = !records.singlesKnown() && records.strata().size() > 1;
    withSingles =
        records.strata().stream().filter(stratum -> sizesMatter && stratum.singles > 0).toList();
  }

  /** A, the shape of R. */
  double shape() {
    return singleShape + shockShape;
  }

  /** The kappa for which P(p &lt; e) falls like e^kappa. mu has only moments of lower order. */
  double powerAtZero() {
    return prior.p().a() + excess + (records.singlesKnown() ? 0 : shockShape);
  }

  /** The same for 1 - p. */
  double powerAtOne() {
    return prior.p().b() + survivors;
  }

  /** log lambda at R = 1. */
  double logLambda(double logSingles) {
    return logSingles - logC1;
  }

  Slice at(double x) {
    return new Slice(x);
  }

  /**
   * The highest point of the density of (theta_1, theta_2, p), for A2 above 1 and, with unknown
   * singles, A above 2. Its p may be 0 or 1; omega is left at 0.
   */
  Parameters peak() {
    DoubleUnaryOperator profile =
        records.singlesKnown() ? x -> at(x).logOfP : x -> at(x).bestShare().value();
    double x = orAnEnd(profile, Maximum.of(profile, -END, END, 320));
    Slice slice = at(x);
    if (records.singlesKnown()) {
      return slice.parameters(Math.log(Math.max(0, singleShape - 1)), Math.log(shockShape - 1));
    }
    double v = at(Math.max(-END, Math.min(END, x))).bestShare().at();
    double logR = Math.log(shape() - 2);
    return slice.parameters(logR + Logs.logistic(-v), logR + Logs.logistic(v));
  }

  /** An end wins if the density still climbs there, or is as high as the best point inside. */
  private static double orAnEnd(DoubleUnaryOperator profile, Maximum inside) {
    for (int side : new int[] {-1, 1}) {
      double atEnd = profile.applyAsDouble(side * END);
      double noise = noise(atEnd);
      if (atEnd >= inside.value() - noise
          || atEnd > profile.applyAsDouble(side * (END - 1)) + 1e3 * noise) {
        return side * Double.POSITIVE_INFINITY;
      }
    }
    return inside.at();
  }

  private static double noise(double logDensity) {
    return 1e-13 * (100 + Math.abs(logDensity));
  }

  /** The kernel at one p. Its arguments are the logs of R (1 - w) and of R w. */
  final class Slice {
    final Shock shock;

    /** log(mu p) where R w = 1. */
    final double logHitScale;

    /** log y, where y = B2 theta_2 / (R w); also the Jacobian of (R, w), up to a constant. */
    final double logCountedShare;

    /** log f, where f = prior(p) p^s q^(M-s) / g^n. */
    private final double logOfP;

    private final double[] logSizes = new double[withSingles.size()];
    private final double[] logSingleChances = new double[withSingles.size()];

    private Slice(double x) {
      shock = new Shock(records, x);
      double logCounted =
          logShockRate + shock.logCounted() + Logs.power(shock.logP, records.leastCounted() - 1);
      logHitScale =
          records.singlesKnown()
              ? -logCounted
              : -Logs.add(logCounted, logSingleRate + shock.logSingle);
      logCountedShare = logCounted + logHitScale;
      logOfP =
          prior.p().logDensity(x)
              + excess * shock.logP
              + survivors * shock.logQ
              - shocks * shock.logCounted();
      Arrays.setAll(logSizes, i -> Math.log(withSingles.get(i).size));
      Arrays.setAll(logSingleChances, i -> shock.logTerm(withSingles.get(i), 1, 1));
    }

    /** The log density of (theta_1, theta_2, p) at a finite logit p, without the term -R. */
    double logDensity(double logSingles, double logShocks) {
      double log = logOfP + Logs.power(logShocks + logCountedShare, shockShape - 1);
      if (records.singlesKnown()) {
        return log + Logs.power(logSingles, singleShape - 1);
      }
      double logLambda = logLambda(logSingles);
      double logHit = logShocks + logHitScale;
      double logTheta = Logs.add(logMeanSize + logLambda, logHit + shock.logSingle);
      log += Logs.power(logSingleRate + logTheta, singleShape - 1);
      // Which sizes the single failures fell in.
      for (int i = 0; i < logSizes.length; i++) {
        log +=
            withSingles.get(i).singles
                * (Logs.add(logSizes[i] + logLambda, logHit + logSingleChances[i]) - logTheta);
      }
      return log;
    }

    Parameters parameters(double logSingles, double logShocks) {
      return new Parameters(Math.exp(logLambda(logSingles)), logShocks + logHitScale, shock, 0);
    }

    /** The best logit w; infinite where the constraint binds. */
    private Maximum bestShare() {
      Maximum inside =
          Maximum.of(v -> logDensity(Logs.logistic(-v), Logs.logistic(v)), -END, END, 40);
      double bound = logDensity(Double.NEGATIVE_INFINITY, 0);
      return bound >= inside.value() - noise(inside.value())
          ? new Maximum(Double.POSITIVE_INFINITY, bound)
          : inside;
    }
  }
}
