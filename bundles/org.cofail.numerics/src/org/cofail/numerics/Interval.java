package org.cofail.numerics;

import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.cofail.estimation.option.Coverage;
import org.cofail.estimation.result.Quantity;

/** Two limits. For a one-sided coverage each is the one-sided limit, and one is then reported. */
public record Interval(double lower, double upper) {
  /** The interval with {@link Coverage#tail()} beyond each limit. */
  public static Interval equalTail(Marginal law, Coverage coverage) {
    return new Interval(law.quantile(coverage.tail()), law.quantile(1 - coverage.tail()));
  }

  /**
   * The shortest single interval of this probability. It either touches an end of the range or has
   * the same density at both limits.
   */
  public static Interval shortest(Marginal law, double level) {
    double outside = 1 - level;
    // Indexed by the logit of the share of the outside that lies below: close to the ends matters.
    DoubleFunction<Interval> sliding =
        x ->
            new Interval(
                law.quantile(outside / (1 + Math.exp(-x))),
                law.quantile(1 - outside / (1 + Math.exp(x))));
    DoubleUnaryOperator imbalance =
        x -> {
          Interval limits = sliding.apply(x);
          double atLower = law.density(limits.lower);
          double atUpper = law.density(limits.upper);
          return (atLower - atUpper) / (atLower + atUpper);
        };
    Interval best =
        sliding.apply(Double.NEGATIVE_INFINITY).orShorter(sliding.apply(Double.POSITIVE_INFINITY));
    double before = imbalance.applyAsDouble(-24);
    for (double x = -23.5; x <= 16; x += 0.5) {
      double here = imbalance.applyAsDouble(x);
      if (before < 0 && here >= 0) {
        best = best.orShorter(sliding.apply(Roots.between(imbalance, x - 0.5, x)));
      }
      before = here;
    }
    return best;
  }

  /** The exact limits of a Poisson mean (Garwood 1936), for a count that may be fractional. */
  public static Interval poisson(double count, Coverage coverage) {
    double tail = coverage.tail();
    return new Interval(
        count == 0 ? 0 : GammaDistribution.of(count, 1).inverseCumulativeProbability(tail),
        GammaDistribution.of(count + 1, 1).inverseSurvivalProbability(tail));
  }

  /** Both limits divided by a positive number. */
  public Interval dividedBy(double divisor) {
    return new Interval(lower / divisor, upper / divisor);
  }

  /** The row with those of these limits that the coverage reports. */
  public Quantity on(Quantity row, Coverage coverage) {
    return row.limits(coverage, lower, upper);
  }

  private Interval orShorter(Interval other) {
    return other.upper - other.lower < upper - lower ? other : this;
  }
}
