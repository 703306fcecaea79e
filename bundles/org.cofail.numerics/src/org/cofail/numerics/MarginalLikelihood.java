package org.cofail.numerics;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.cofail.estimation.NoEstimateException;

/**
 * The likelihood of a {@link Population}, with equal counts merged. One value costs time in
 * proportion to the number of units at most, whatever their demands.
 */
public abstract class MarginalLikelihood {
  /**
   * The equation for the best mean at a fixed size is pull up = pull down.
   *
   * @param imbalance the log of their ratio, which falls as the location rises
   * @param fall minus its derivative by the location
   */
  record Balance(double imbalance, double fall) {}

  private MarginalLikelihood() {}

  /**
   * For counts that are not {@link UnitCounts#isOneSided one-sided}.
   *
   * @throws NoEstimateException if a count is too large for it to be accurate
   */
  public static MarginalLikelihood of(UnitCounts counts) {
    counts.requireAccurateLikelihood();
    return counts.family() == Family.BETA ? new BetaBinomial(counts) : new GammaPoisson(counts);
  }

  /** The log-likelihood at a finite size, less that of the best common value. */
  public abstract double gain(Population at);

  /** The derivative of the log-likelihood by the size, where the mean is the best for that size. */
  abstract double slope(Population at);

  abstract Balance balance(Population at);

  /** ln r - (r - 1). The linear terms of a gain cancel exactly, so they are left out. */
  private static double curvedLog(double ratio) {
    return ratio < 0.5 ? Math.log(ratio) + 1 - ratio : Rising.log1pmx(ratio - 1);
  }

  private static CountTally tally(UnitCounts counts, IntToDoubleFunction count) {
    double[] values = new double[counts.size()];
    Arrays.setAll(values, count);
    return new CountTally(values);
  }

  private static final class BetaBinomial extends MarginalLikelihood {
    private final CountTally failures;
    private final CountTally successes;
    private final CountTally demands;
    private final double failed;
    private final double total;

    BetaBinomial(UnitCounts counts) {
      failures = tally(counts, counts::failures);
      successes = tally(counts, i -> counts.exposure(i) - counts.failures(i));
      demands = tally(counts, counts::exposure);
      failed = counts.totalFailures();
      total = counts.totalExposure();
    }

    @Override
    public double gain(Population at) {
      double passed = total - failed;
      return failed * curvedLog(at.mean() * total / failed)
          + passed * curvedLog(at.complement() * total / passed)
          + failures.excess(at.a())
          + (successes.excess(at.b()) - demands.excess(at.size()));
    }

    @Override
    double slope(Population at) {
      return at.mean() * failures.digamma(at.a())
          + at.complement() * successes.digamma(at.b())
          - demands.digamma(at.size());
    }

    @Override
    Balance balance(Population at) {
      double up = failures.digamma(at.a());
      double down = successes.digamma(at.b());
      return new Balance(
          Math.log(up / down),
          at.a()
              * at.complement()
              * (failures.trigamma(at.a()) / up + successes.trigamma(at.b()) / down));
    }
  }

  private static final class GammaPoisson extends MarginalLikelihood {
    private final CountTally failures;
    private final double failed;
    private final double pooled;

    // For each distinct exposure: its value, its units, and all their failures.
    private final double[] exposures;
    private final double[] units;
    private final double[] events;

    GammaPoisson(UnitCounts counts) {
      failures = tally(counts, counts::failures);
      failed = counts.totalFailures();
      pooled = counts.pooled();
      exposures = counts.distinctExposures();
      units = new double[exposures.length];
      events = new double[exposures.length];
      for (int unit = 0; unit < counts.size(); unit++) {
        int i = Arrays.binarySearch(exposures, counts.exposure(unit));
        units[i]++;
        events[i] += counts.failures(unit);
      }
    }

    @Override
    public double gain(Population at) {
      if (at.mean() > 2 * pooled) {
        return distantGain(at);
      }
      double sum = failed * curvedLog(at.mean() / pooled) + failures.excess(at.a());
      for (int i = 0; i < exposures.length; i++) {
        double t = exposures[i] / at.b();
        sum -= units[i] * at.a() * Rising.log1pmx(t) + events[i] * Rising.log1p(t);
      }
      return sum;
    }

    /** Far above the pooled mean, taking out the linear terms would itself cancel. */
    private double distantGain(Population at) {
      double sum = failed * (Math.log(at.mean() / pooled) + 1) + failures.excess(at.a());
      for (int i = 0; i < exposures.length; i++) {
        sum -= (units[i] * at.a() + events[i]) * Rising.log1p(exposures[i] / at.b());
      }
      return sum;
    }

    @Override
    double slope(Population at) {
      double sum = failures.digamma(at.a());
      for (int i = 0; i < exposures.length; i++) {
        sum -= units[i] * Rising.log1p(exposures[i] / at.b());
      }
      return sum;
    }

    @Override
    Balance balance(Population at) {
      double up = 0;
      double down = 0;
      double upFall = 0;
      double downRise = 0;
      for (int i = 0; i < exposures.length; i++) {
        double inverse = 1 / (at.b() + exposures[i]);
        double own = exposures[i] * inverse;
        double shrunk = at.b() * inverse;
        up += events[i] * shrunk;
        down += units[i] * own;
        upFall += events[i] * shrunk * own;
        downRise += units[i] * own * shrunk;
      }
      return new Balance(Math.log(up / (at.a() * down)), upFall / up + downRise / down);
    }
  }
}
