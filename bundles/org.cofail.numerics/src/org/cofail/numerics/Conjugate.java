package org.cofail.numerics;

import java.util.random.RandomGenerator;
import org.apache.commons.numbers.gamma.LogBeta;
import org.apache.commons.numbers.gamma.LogGamma;
import org.apache.commons.statistics.distribution.BetaDistribution;
import org.apache.commons.statistics.distribution.ContinuousDistribution;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.cofail.estimation.handover.Law;
import org.cofail.estimation.option.Coverage;
import org.cofail.estimation.result.Quantity;

/** The beta law with parameters a and b, or the gamma law with shape a and rate b. */
public record Conjugate(Family family, double a, double b) implements Marginal {
  /** Beta(a, b). */
  public static Conjugate beta(double a, double b) {
    return new Conjugate(Family.BETA, a, b);
  }

  /** The one with this mean and variance. A beta needs a variance below mean (1 - mean). */
  public static Conjugate matching(Family family, double mean, double variance) {
    if (family == Family.GAMMA) {
      return new Conjugate(family, mean * mean / variance, mean / variance);
    }
    double size = mean * (1 - mean) / variance - 1;
    return new Conjugate(family, mean * size, (1 - mean) * size);
  }

  /** The posterior after some failures in an exposure. */
  public Conjugate updated(double failures, double exposure) {
    return new Conjugate(family, a + failures, b + (isBeta() ? exposure - failures : exposure));
  }

  /** Whether it is a beta. */
  public boolean isBeta() {
    return family == Family.BETA;
  }

  /** The demands or the time that it is worth: a + b for a beta, b for a gamma. */
  public double exposure() {
    return isBeta() ? a + b : b;
  }

  /** The mean. */
  public double mean() {
    return a / exposure();
  }

  /** The variance. */
  public double variance() {
    return isBeta() ? mean() * (b / (a + b)) / (a + b + 1) : mean() / b;
  }

  /** As a model takes it. */
  public Law law() {
    return isBeta() ? new Law.Beta(a, b) : new Law.Gamma(a, b);
  }

  /** As Commons Statistics has it. */
  public ContinuousDistribution distribution() {
    return isBeta() ? BetaDistribution.of(a, b) : GammaDistribution.of(a, 1 / b);
  }

  @Override
  public double density(double value) {
    return distribution().density(value);
  }

  @Override
  public double quantile(double probability) {
    return new ConjugateQuantiles(this).below(probability);
  }

  /** The value with this probability above it. */
  public double upperQuantile(double tail) {
    return new ConjugateQuantiles(this).above(tail);
  }

  /** The row with its moments, median and equal-tail limits. */
  public Quantity summary(Quantity row, Coverage coverage) {
    ConjugateQuantiles quantiles = new ConjugateQuantiles(this);
    return row.moments(mean(), Math.sqrt(variance()))
        .with(Quantity.Field.MEDIAN, quantiles.below(0.5))
        .limits(coverage, quantiles.below(coverage.tail()), quantiles.above(coverage.tail()));
  }

  /** The {@link #summary}, and the mode if that is interior. */
  public Quantity on(Quantity row, Coverage coverage) {
    Quantity summary = summary(row, coverage);
    boolean peaked = a > 1 && (b > 1 || !isBeta());
    return peaked
        ? summary.with(Quantity.Field.MODE, (a - 1) / (isBeta() ? a + b - 2 : b))
        : summary;
  }

  /** One draw. */
  public double draw(RandomGenerator random) {
    double log = Draws.logGamma(a, random);
    return isBeta() ? 1 / (1 + Math.exp(Draws.logGamma(b, random) - log)) : Math.exp(log) / b;
  }

  /** The log of B(a, b), or of Gamma(a). */
  double logNormaliser() {
    return isBeta() ? LogBeta.value(a, b) : LogGamma.value(a);
  }
}
