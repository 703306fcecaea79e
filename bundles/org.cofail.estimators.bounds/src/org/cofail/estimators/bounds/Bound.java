package org.cofail.estimators.bounds;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.statistics.distribution.BetaDistribution;
import org.cofail.estimation.Messages;
import org.cofail.estimation.NoEstimateException;
import org.cofail.estimation.Progress;
import org.cofail.estimation.option.Coverage;
import org.cofail.estimation.result.Quantity;
import org.cofail.numerics.Interval;

/**
 * A point value and its confidence limits at any level, worked out on demand.
 *
 * @param estimate absent where it has the form 0/0
 */
record Bound(OptionalDouble estimate, Limit limit) {
  /** Below this, a one-sided tail cannot be told from 1 well enough to solve for it. */
  private static final double LOWEST_LEVEL = 1e-6;

  /** The limit that misses the truth with probability at most {@code tail}. */
  @FunctionalInterface
  interface Limit {
    double at(Side side, double tail, Progress progress);
  }

  static Bound of(double estimate, Limit limit) {
    return new Bound(
        Double.isNaN(estimate) ? OptionalDouble.empty() : OptionalDouble.of(estimate), limit);
  }

  /** Clopper-Pearson limits, for counts that may be fractional. */
  static Bound binomial(double failures, double successes) {
    return of(
        failures / (failures + successes),
        (side, tail, progress) ->
            side == Side.LOWER
                ? betaLimit(side, tail, failures, successes + 1)
                : betaLimit(side, tail, failures + 1, successes));
  }

  /** Garwood's limits for a Poisson count divided by its exposure. */
  static Bound poisson(double count, double exposure) {
    return of(
        count / exposure,
        (side, tail, progress) -> {
          Interval mean = Interval.poisson(count, new Coverage(1 - tail, Coverage.Sided.UPPER));
          return (side == Side.LOWER ? mean.lower() : mean.upper()) / exposure;
        });
  }

  /** The point of Beta(a, b) with {@code tail} beyond it. A vanishing shape puts it at an end. */
  static double betaLimit(Side side, double tail, double a, double b) {
    if (a == 0 || b < 1e-12) {
      return a == 0 ? 0 : 1;
    }
    BetaDistribution law = BetaDistribution.of(a, b);
    return side == Side.LOWER
        ? law.inverseCumulativeProbability(tail)
        : law.inverseSurvivalProbability(tail);
  }

  /** The bound of an increasing function of this quantity. */
  Bound rising(DoubleUnaryOperator function) {
    return new Bound(
        estimate.stream().map(function).findFirst(),
        (side, tail, progress) -> function.applyAsDouble(limit.at(side, tail, progress)));
  }

  /** The bound of a decreasing function of this quantity, whose limits change places. */
  Bound falling(DoubleUnaryOperator function) {
    return new Bound(estimate, (side, tail, progress) -> limit.at(side.opposite(), tail, progress))
        .rising(function);
  }

  /** The row of a result, with only those limits worked out that it shows. */
  Quantity row(String name, Coverage coverage, Progress progress) {
    if (1 - coverage.tail() < LOWEST_LEVEL) {
      throw new NoEstimateException(
          "a one-sided level below "
              + Messages.number(LOWEST_LEVEL)
              + " is out of reach; raise level");
    }
    Quantity row = Quantity.of(name);
    if (estimate.isPresent()) {
      row = row.estimate(estimate.getAsDouble());
    }
    List<Side> sides = Side.of(coverage);
    double count = sides.size();
    for (int i = 0; i < count; i++) {
      Side side = sides.get(i);
      Progress part = progress.part(i / count, (i + 1) / count);
      row = row.with(side.field(), limit.at(side, coverage.tail(), part));
    }
    return row;
  }
}
