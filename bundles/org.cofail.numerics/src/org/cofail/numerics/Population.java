package org.cofail.numerics;

import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.apache.commons.numbers.gamma.LogGamma;
import org.cofail.estimation.NoEstimateException;

/**
 * The beta-binomial or gamma-Poisson law of a unit's failures, with the binomial or Poisson law as
 * its limit. It is held as a mean and a size: a + b for a beta, the shape for a gamma, and infinity
 * where units do not differ. Immutable.
 */
public final class Population {
  private final Conjugate values;
  private final double mean;
  private final double complement;
  private final double inverseSize;

  private Population(Conjugate values, double mean, double complement) {
    this.values = values;
    this.mean = mean;
    this.complement = complement;
    inverseSize = 1 / size();
  }

  /** Each unit has its own value from this law. */
  public static Population of(Conjugate law) {
    return new Population(law, law.mean(), law.b() / law.exposure());
  }

  /** All units share this value. */
  public static Population common(Family family, double value) {
    return new Population(
        new Conjugate(family, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY),
        value,
        1 - value);
  }

  /** From its {@link #location} and {@link #size}. */
  public static Population at(Family family, double location, double size) {
    if (family == Family.GAMMA) {
      double mean = Math.exp(location);
      return new Population(new Conjugate(family, size, size / mean), mean, 1);
    }
    double mean = 1 / (1 + Math.exp(-location));
    double complement = 1 / (1 + Math.exp(location));
    return new Population(new Conjugate(family, mean * size, complement * size), mean, complement);
  }

  /** The model. */
  public Family family() {
    return values.family();
  }

  /** The law of the units' values, unless they share one. */
  public Optional<Conjugate> spread() {
    return Double.isFinite(size()) ? Optional.of(values) : Optional.empty();
  }

  /** The first parameter; infinite without spread. */
  public double a() {
    return values.a();
  }

  /** The second parameter; infinite without spread. */
  public double b() {
    return values.b();
  }

  /** The mean probability or rate. */
  public double mean() {
    return mean;
  }

  /** For a beta, 1 - mean without cancellation. */
  public double complement() {
    return complement;
  }

  /** The logit of a beta's mean, or the log of a gamma's. */
  public double location() {
    return Math.log(values.isBeta() ? mean / complement : mean);
  }

  /** The larger it is, the more alike the units are. */
  public double size() {
    return values.isBeta() ? a() + b() : a();
  }

  /** The log of the probability of k failures in exposure n. */
  public double logProbability(double k, double n) {
    if (!values.isBeta()) {
      double expected = mean * n;
      double decay = Double.isFinite(a()) ? (a() + k) * Rising.log1p(expected / a()) : expected;
      return Logs.power(Math.log(expected), k)
          - LogGamma.value(k + 1)
          + Rising.excess(a(), k)
          - decay;
    }
    double fewer = Math.min(k, n - k);
    double logChoices =
        Rising.excess(n - fewer + 1, fewer)
            + fewer * Math.log(n - fewer + 1)
            - LogGamma.value(fewer + 1);
    return logChoices
        + Logs.power(logOf(mean, complement), k)
        + Logs.power(logOf(complement, mean), n - k)
        + Rising.excess(a(), k)
        + (Rising.excess(b(), n - k) - Rising.excess(size(), n));
  }

  /** P(k + 1)/P(k) in exposure n. */
  public double ratio(double k, double n) {
    double w = inverseSize;
    return values.isBeta()
        ? (n - k) * (mean + k * w) / ((k + 1) * (complement + (n - k - 1) * w))
        : mean * n * (1 + k * w) / ((k + 1) * (1 + mean * n * w));
  }

  /**
   * The log-likelihood with all its constants.
   *
   * @throws NoEstimateException if a count is too large for it to be accurate
   */
  public double logLikelihood(UnitCounts counts) {
    counts.requireAccurateLikelihood();
    return IntStream.range(0, counts.size())
        .mapToDouble(i -> logProbability(counts.failures(i), counts.exposure(i)))
        .sum();
  }

  /** The failures of a fresh unit in this exposure. */
  public double draw(double exposure, RandomGenerator random) {
    double value = Double.isFinite(size()) ? values.draw(random) : mean;
    return values.isBeta()
        ? CountDraws.binomial(exposure, value, random)
        : CountDraws.poisson(value * exposure, random);
  }

  private static double logOf(double share, double rest) {
    return share > 0.5 ? Rising.log1p(-rest) : Math.log(share);
  }
}
