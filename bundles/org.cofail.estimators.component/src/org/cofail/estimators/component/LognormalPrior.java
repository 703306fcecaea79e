package org.cofail.estimators.component;

import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import org.cofail.estimation.Messages;
import org.cofail.estimation.handover.JointSampler;
import org.cofail.estimation.result.Quantity;
import org.cofail.numerics.Conjugate;
import org.cofail.numerics.Family;
import org.cofail.numerics.Interval;
import org.cofail.numerics.Logs;
import org.cofail.numerics.Marginal;
import org.cofail.numerics.Roots;
import org.cofail.numerics.SinhGrid;
import org.cofail.numerics.TabulatedLaw;

/**
 * A lognormal prior, cut off at 1 for a probability. The posterior is integrated in x, the logit of
 * a probability or the log of a rate, where it is smooth and has one peak.
 *
 * @param mu the mean of the logarithm, before any cut-off
 * @param sigma its standard deviation
 */
record LognormalPrior(Family family, double mu, double sigma) implements Prior {
  /** The error factor is the 95th percentile over the median. */
  private static final double NORMAL_95 = 1.6448536269514722;

  private static final double NEGLIGIBLE_DROP = 100;
  private static final int NODES = 2001;

  static LognormalPrior withMedian(Family family, double median, double errorFactor) {
    return new LognormalPrior(family, Math.log(median), Math.log(errorFactor) / NORMAL_95);
  }

  static LognormalPrior withMean(Family family, double mean, double errorFactor) {
    double sigma = Math.log(errorFactor) / NORMAL_95;
    return new LognormalPrior(family, Math.log(mean) - sigma * sigma / 2, sigma);
  }

  @Override
  public Posterior update(double failures, double exposure, Quantity row, Limits limits) {
    Tabulation posterior = new Tabulation(failures, exposure);
    double[] masses = Logs.shares(posterior.logMasses);
    double[] values = new double[NODES];
    Arrays.setAll(
        values,
        i -> masses[i] == 0 ? 0 : Math.exp(logValue(posterior.peak + posterior.grid.at(i))));
    double mean = IntStream.range(0, NODES).mapToDouble(i -> masses[i] * values[i]).sum();
    double variance =
        IntStream.range(0, NODES)
            .mapToDouble(i -> masses[i] * (values[i] - mean) * (values[i] - mean))
            .sum();
    Marginal law = posterior.law();
    Quantity summary =
        row.moments(mean, Math.sqrt(variance)).with(Quantity.Field.MEDIAN, law.quantile(0.5));
    return new Posterior(
        Interval.equalTail(law, limits.coverage()).on(summary, limits.coverage()),
        Conjugate.matching(family, mean, variance),
        Optional.of(sampler(failures, exposure)));
  }

  /** It tabulates on first use: a table for each of many units would fill the memory. */
  private JointSampler sampler(double failures, double exposure) {
    AtomicReference<Optional<Marginal>> kept = new AtomicReference<>(Optional.empty());
    return random -> {
      Marginal law =
          kept.updateAndGet(known -> known.or(() -> Optional.of(after(failures, exposure))))
              .orElseThrow();
      return new double[] {law.quantile(random.nextDouble())};
    };
  }

  @Override
  public Marginal after(double failures, double exposure) {
    return new Tabulation(failures, exposure).law();
  }

  @Override
  public boolean isProper() {
    return true;
  }

  @Override
  public String describe() {
    return "median "
        + Messages.number(Math.exp(mu))
        + ", error factor "
        + Messages.number(Math.exp(sigma * NORMAL_95))
        + (family == Family.BETA ? ", cut off at 1" : "");
  }

  private double logValue(double x) {
    return family == Family.BETA ? Logs.logistic(x) : x;
  }

  /** One posterior, on a grid of offsets from its peak, which may lie many sigma from mu. */
  private final class Tabulation {
    private final double failures;
    private final double others;
    private final double peak;
    private final SinhGrid grid;
    private final double[] logMasses;

    Tabulation(double failures, double exposure) {
      this.failures = failures;
      // The 1 is the factor 1 - p of the change from log p to its logit.
      others = family == Family.BETA ? exposure - failures + 1 : exposure;
      peak =
          Roots.ofIncreasing(
              x ->
                  others * Math.exp(Math.min(x, 500))
                      - failures
                      + (logValue(x) - mu) / (sigma * sigma),
              Math.min(mu, 0));
      double reach = Math.max(distance(-1, NEGLIGIBLE_DROP), distance(1, NEGLIGIBLE_DROP));
      grid = new SinhGrid(0, Math.min(distance(-1, 0.5), distance(1, 0.5)), reach, NODES);
      logMasses = grid.logMasses(this::logDensity);
    }

    Marginal law() {
      Marginal ofX = new TabulatedLaw(grid, logMasses).plus(peak);
      return family == Family.BETA ? ofX.fromLogit() : ofX.fromLog();
    }

    /** Within a factor of 2, how far from the peak the log density has dropped by this much. */
    private double distance(int direction, double drop) {
      double distance = 1e-12;
      while (logDensity(direction * distance) > -drop) {
        distance *= 2;
      }
      return distance;
    }

    /** Relative to the peak, in differences that do not cancel for large counts. */
    private double logDensity(double offset) {
      double rise = family == Family.BETA ? logisticChange(peak, offset) : offset;
      double survival =
          family == Family.BETA
              ? logisticChange(-peak, -offset)
              : -Math.exp(peak) * Math.expm1(Math.min(offset, 500));
      return failures * rise
          + others * survival
          - rise * (rise / 2 + logValue(peak) - mu) / (sigma * sigma);
    }

    private static double logisticChange(double x, double offset) {
      return Math.abs(offset) < 1
          ? -Math.log1p(Math.expm1(-offset) / (1 + Math.exp(x)))
          : Logs.logistic(x + offset) - Logs.logistic(x);
    }
  }
}
