package org.cofail.estimators.component;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.cofail.estimation.Messages;
import org.cofail.estimation.option.ValueType;
import org.cofail.estimation.result.Quantity;
import org.cofail.numerics.Conjugate;
import org.cofail.numerics.Family;
import org.cofail.numerics.Marginal;
import org.cofail.numerics.Roots;

/** A beta prior of a probability, or a gamma prior of a rate. */
record ConjugatePrior(Conjugate law) implements Prior {
  private static final int NODES = 1000;

  static ConjugatePrior jeffreys(Family family) {
    return new ConjugatePrior(new Conjugate(family, 0.5, family == Family.BETA ? 0.5 : 0));
  }

  /**
   * The constrained noninformative prior (Atwood 1996): the nearest to Jeffreys' with this mean.
   * For a probability its density is proportional to exp(-c p)/sqrt(p (1 - p)), and a beta is
   * matched.
   */
  static ConjugatePrior constrained(Family family, double mean) {
    if (family == Family.GAMMA) {
      return new ConjugatePrior(new Conjugate(family, 0.5, 0.5 / mean));
    }
    double smaller = Math.min(mean, 1 - mean);
    double size = smaller < 1e-4 ? 0.5 / smaller - 1.5 : constrainedSize(smaller);
    return new ConjugatePrior(new Conjugate(family, mean * size, (1 - mean) * size));
  }

  private static double constrainedSize(double mean) {
    double tilt = Roots.between(c -> tiltedMean(c, p -> p) / mean - 1, -1, 1 / mean);
    return mean * (1 - mean) / tiltedMean(tilt, p -> (p - mean) * (p - mean)) - 1;
  }

  /** By the Gauss-Chebyshev rule, whose weight is Jeffreys' prior. */
  private static double tiltedMean(double tilt, DoubleUnaryOperator function) {
    double sum = 0;
    double total = 0;
    for (int j = 0; j < NODES; j++) {
      double p = Math.pow(Math.sin((j + 0.5) * Math.PI / (2 * NODES)), 2);
      double weight = Math.exp(-tilt * p);
      sum += weight * function.applyAsDouble(p);
      total += weight;
    }
    return sum / total;
  }

  @Override
  public Posterior update(double failures, double exposure, Quantity row, Limits limits) {
    Conjugate posterior = law.updated(failures, exposure);
    Quantity summary = posterior.on(row, limits.coverage());
    if (limits.form() != Limits.Form.EXACT) {
      summary = summary.limits(limits.coverage(), limits.lower(posterior), limits.upper(posterior));
    }
    return new Posterior(summary, posterior, Optional.empty());
  }

  @Override
  public Marginal after(double failures, double exposure) {
    return law.updated(failures, exposure);
  }

  @Override
  public boolean isProper() {
    return law.b() > 0;
  }

  @Override
  public String describe() {
    return ValueType.spelling(law.family())
        + "("
        + Messages.number(law.a())
        + ", "
        + Messages.number(law.b())
        + ")";
  }
}
