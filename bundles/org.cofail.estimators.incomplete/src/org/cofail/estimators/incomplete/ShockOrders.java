package org.cofail.estimators.incomplete;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.apache.commons.numbers.combinatorics.BinomialCoefficientDouble;
import org.apache.commons.numbers.combinatorics.LogBinomialCoefficient;
import org.cofail.numerics.Logs;
import org.cofail.numerics.Roots;

/** The binomial law of a shock's order, as a function of x = log(p / (1 - p)). */
final class ShockOrders {
  final int size;
  private final double[] logSets;

  ShockOrders(int size) {
    this.size = size;
    logSets = Vectors.of(size + 1, k -> LogBinomialCoefficient.value(size, k));
  }

  /** C(m, k), the number of named sets of k members. */
  double sets(int order) {
    return BinomialCoefficientDouble.value(size, order);
  }

  /** log U_k, the chance of order k given at least one failure (2.2.1), at index k. */
  double[] logChances(double x) {
    return logChances(x, 1, size);
  }

  /** The same for every k from 1, but scaled so that the orders low to high sum to 1. */
  double[] logChances(double x, int low, int high) {
    // Measured from the order that prevails in the tail, which keeps its digits for any x.
    int lead = x < 0 ? low : high;
    double[] logs = Vectors.of(size + 1, k -> logSets[k] - logSets[lead] + (k - lead) * x);
    double total = Logs.sum(Arrays.copyOfRange(logs, low, high + 1));
    return Vectors.of(size + 1, k -> k == 0 ? Double.NEGATIVE_INFINITY : logs[k] - total);
  }

  /**
   * The x at which the law on the orders low to high has the counts' mean there, which is its
   * maximum likelihood estimate. Nothing if they all lie at one end.
   */
  OptionalDouble fit(double[] counts, int low, int high, double guess) {
    double observed = logBalance(Vectors.of(size + 1, k -> Math.log(counts[k])), low, high);
    if (!Double.isFinite(observed)) {
      return OptionalDouble.empty();
    }
    return OptionalDouble.of(
        Roots.ofIncreasing(
            x -> logBalance(Vectors.of(size + 1, k -> logSets[k] + k * x), low, high) - observed,
            guess));
  }

  /** log((mean - low) / (high - mean)), which is accurate near both ends. */
  private static double logBalance(double[] logWeights, int low, int high) {
    return Logs.sum(Vectors.of(high - low, i -> logWeights[low + i + 1] + Math.log(i + 1)))
        - Logs.sum(Vectors.of(high - low, i -> logWeights[high - i - 1] + Math.log(i + 1)));
  }
}
