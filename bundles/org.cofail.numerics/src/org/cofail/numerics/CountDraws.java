package org.cofail.numerics;

import java.util.random.RandomGenerator;

/**
 * Exact binomial and Poisson draws whose parameters may change with every call, and whose counts
 * may pass the range of an int, which the library's samplers do not allow. Large counts are split
 * at an order statistic (Knuth, The Art of Computer Programming 2, section 3.4.1 F).
 */
public final class CountDraws {
  private static final double SMALL_MEAN = 40;

  private CountDraws() {}

  /** Successes in a whole number of trials. */
  public static double binomial(double trials, double p, RandomGenerator random) {
    if (p > 0.5) {
      return trials - binomial(trials, Math.max(0, 1 - p), random);
    }
    if (trials * p > SMALL_MEAN) {
      double rank = Math.floor(trials * p);
      double at = new Conjugate(Family.BETA, rank, trials + 1 - rank).draw(random);
      return at < p
          ? rank + binomial(trials - rank, (p - at) / (1 - at), random)
          : binomial(rank - 1, p / at, random);
    }
    double odds = p / (1 - p);
    double mass = Math.exp(trials * Rising.log1p(-p));
    double count = 0;
    for (double left = random.nextDouble() - mass;
        left > 0 && mass > 0 && count < trials;
        left -= mass) {
      mass *= odds * (trials - count) / (count + 1);
      count++;
    }
    return count;
  }

  /** A Poisson count. */
  public static double poisson(double mean, RandomGenerator random) {
    if (mean > SMALL_MEAN) {
      double rank = Math.floor(mean);
      double at = Draws.gamma(rank, random);
      return at <= mean ? rank + poisson(mean - at, random) : binomial(rank - 1, mean / at, random);
    }
    double mass = Math.exp(-mean);
    double count = 0;
    for (double left = random.nextDouble() - mass; left > 0 && mass > 0; left -= mass) {
      count++;
      mass *= mean / count;
    }
    return count;
  }
}
