package org.cofail.faulttree.analysis;

import org.apache.commons.numbers.gamma.InverseErfc;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.ChengBetaSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.cofail.faulttree.Operator;

/** Draws from the random deviates of Open-PSA. */
final class Deviates {
  private Deviates() {}

  /** NaN if the operands are out of range. */
  static double draw(Operator deviate, double[] x, UniformRandomProvider random) {
    if (!Double.isFinite(deviate.apply(x))) {
      return Double.NaN;
    }
    return switch (deviate) {
      case UNIFORM_DEVIATE -> x[0] + (x[1] - x[0]) * random.nextDouble();
      case NORMAL_DEVIATE -> x[0] + x[1] * normal(random);
      case LOGNORMAL_DEVIATE ->
          x.length == 2 ? Math.exp(x[0] + x[1] * normal(random)) : byErrorFactor(x, random);
      case GAMMA_DEVIATE -> AhrensDieterMarsagliaTsangGammaSampler.of(random, x[0], x[1]).sample();
      case BETA_DEVIATE -> ChengBetaSampler.of(random, x[0], x[1]).sample();
      case HISTOGRAM -> histogram(x, random);
      default -> throw new IllegalArgumentException(deviate + " is no deviate");
    };
  }

  private static double normal(UniformRandomProvider random) {
    return ZigguratSampler.NormalizedGaussian.of(random).sample();
  }

  /** (mean, EF, level): sigma = ln(EF) / z, with z the one-sided normal quantile of the level. */
  private static double byErrorFactor(double[] x, UniformRandomProvider random) {
    double sigma = Math.log(x[1]) / (Math.sqrt(2) * InverseErfc.value(2 * (1 - x[2])));
    return x[2] > 0.5 ? x[0] * Math.exp(sigma * (normal(random) - sigma / 2)) : Double.NaN;
  }

  private static double histogram(double[] x, UniformRandomProvider random) {
    double weights = 0;
    for (int i = 2; i < x.length; i += 2) {
      weights += x[i];
    }
    double left = weights * random.nextDouble();
    double start = x[0];
    int end = 1;
    for (; end + 2 < x.length && left >= x[end + 1]; end += 2) {
      left -= x[end + 1];
      start = x[end];
    }
    return start + (x[end] - start) * random.nextDouble();
  }
}
