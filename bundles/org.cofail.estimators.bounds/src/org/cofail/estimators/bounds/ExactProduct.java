package org.cofail.estimators.bounds;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.cofail.estimation.Messages;
import org.cofail.estimation.Progress;
import org.cofail.estimation.option.Coverage;
import org.cofail.estimation.plot.Axis;
import org.cofail.estimation.plot.Plot;
import org.cofail.estimation.plot.Series;
import org.cofail.estimation.result.Result;
import org.cofail.numerics.Roots;

/**
 * Exact conditional limits and tests for a product of powers, theta = prod pi_i^e_i (Hwang 1971,
 * sections 2.2, 2.3, 3.2, 3.5 and 4.1). Everything is in ln theta, from which both theta and 1 -
 * theta follow without cancellation.
 *
 * <p>With G(theta) = P(T < 0) + u P(T = 0), the lower limit solves G = 1 - tail with u = 0, and the
 * upper one G = tail with u = 1. A randomised limit has the given u in both.
 */
final class ExactProduct {
  private final Weights weights;
  private final int divisor;
  private final ShiftLaw law;
  private final Optional<Double> u;

  /** At least one power is positive. */
  ExactProduct(Weights.Family family, List<Factor> factors, Optional<Double> u, Progress progress) {
    this.u = u;
    BigInteger common = BigInteger.ZERO;
    for (Factor factor : factors) {
      common = common.gcd(BigInteger.valueOf(factor.power()));
    }
    divisor = common.intValue();
    List<Factor> reduced = new ArrayList<>();
    for (Factor factor : factors) {
      reduced.add(new Factor(factor.count(), factor.size(), factor.power() / divisor));
    }
    weights = new Weights(family, reduced);
    law =
        PolynomialSum.suits(weights)
            ? new PolynomialSum(weights, progress)
            : new DirectSum(weights);
  }

  /** The estimate and limits of ln theta. */
  Bound logTheta() {
    return Bound.of(weights.logEstimate(0), this::reducedLimit).rising(log -> divisor * log);
  }

  /** The tails of T at a value of ln theta. */
  Tails tails(double logTheta, Progress progress) {
    return law.at(logTheta / divisor, progress);
  }

  private double reducedLimit(Side side, double tail, Progress progress) {
    boolean lower = side == Side.LOWER;
    // The share of P(T = 0) that counts towards the tail.
    double share = u.isEmpty() ? 1 : lower ? 1 - u.get() : u.get();
    if (weights.first() == 0 && (lower ? share >= tail : share <= tail)) {
      return Double.NEGATIVE_INFINITY;
    }
    if (weights.last() == 0 && (lower ? share <= tail : share >= tail)) {
      return Double.POSITIVE_INFINITY;
    }
    DoubleUnaryOperator excess =
        logTheta -> {
          progress.report(0);
          Tails tails = law.at(logTheta, progress);
          return lower
              ? tails.above() + share * tails.at() - tail
              : tail - tails.below() - share * tails.at();
        };
    double guess = weights.logEstimate(0.5);
    if (!weights.isPolynomial()) {
      return Roots.ofIncreasing(excess, guess);
    }
    // In -ln(-ln theta), which keeps theta below 1 and a small 1 - theta accurate.
    return -Math.exp(
        -Roots.ofIncreasing(z -> excess.applyAsDouble(-Math.exp(-z)), -Math.log(-guess)));
  }

  /**
   * Adds the warnings and the picture that go with these limits.
   *
   * @param falling whether the reported quantity falls as theta rises
   */
  void explain(Result.Builder result, Coverage coverage, boolean falling) {
    if (u.isPresent()) {
      result.warn(
          "The limits are randomised with u = "
              + Messages.number(u.get())
              + ". They keep their level only if u was drawn uniformly, once; a chosen u, such as"
              + " 0.5 for mid-p limits, guarantees nothing.");
    }
    if (weights.first() == weights.last()) {
      result.warn(
          "These counts say nothing about the product or ratio: given the rest of the data, no other"
              + " outcome was possible.");
    }
    result.plots(progress -> shiftPlot(coverage, falling, progress));
  }

  private List<Plot> shiftPlot(Coverage coverage, boolean falling, Progress progress) {
    List<Series> series = new ArrayList<>();
    for (Side side : Side.of(coverage)) {
      double logTheta = reducedLimit(falling ? side.opposite() : side, coverage.tail(), progress);
      if (Double.isFinite(logTheta)) {
        series.add(shiftSeries(side, logTheta, progress));
      }
    }
    if (series.isEmpty()) {
      return List.of();
    }
    series.add(Plots.verticalRule("Observed", 0));
    return List.of(
        new Plot(
            "conditional_law",
            "Conditional law of the counts at the limits",
            Axis.linear("Shift T from the observed counts"),
            Axis.linear("Probability"),
            series));
  }

  private Series shiftSeries(Side side, double logTheta, Progress progress) {
    long mode = weights.mode(logTheta);
    long from = Math.min(0, visibleEnd(logTheta, mode, weights.first()));
    long to = Math.max(0, visibleEnd(logTheta, mode, weights.last()));
    long stride = (to - from) / 200 + 1;
    double[] t = new double[(int) ((to - from) / stride) + 1];
    Arrays.setAll(t, i -> from + i * stride);
    double offset = Math.log(law.at(logTheta, progress).at()) - weights.log(0);
    double[] chance = new double[t.length];
    Arrays.setAll(
        chance,
        i -> Math.exp(Math.min(0, offset + t[i] * logTheta + weights.log(from + i * stride))));
    return Series.of(
        side.label(), stride == 1 ? Series.Style.POINTS : Series.Style.LINE, t, chance);
  }

  /** A value of T, from the mode towards an end, past which the law is too small to see. */
  private long visibleEnd(double logTheta, long mode, long end) {
    long direction = Long.signum(end - mode);
    for (long reach = 1; reach < Math.abs(end - mode); reach += reach / 4 + 1) {
      long shift = direction * reach;
      if (shift * logTheta + weights.log(mode + shift) - weights.log(mode) < -9) {
        return mode + shift;
      }
    }
    return end;
  }
}
