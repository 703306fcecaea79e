package org.cofail.estimators.factors;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.numbers.combinatorics.BinomialCoefficientDouble;
import org.cofail.estimation.Messages;
import org.cofail.estimation.NoEstimateException;

/** Arithmetic on arrays that hold order k at index k, for k = 1..m, and 0 at index 0. */
final class Orders {
  private static final int LARGEST_GROUP = 200;

  private Orders() {}

  /** Refuses a group that is too large. The place is a table's line or an option. */
  static void requireWithinLimit(double size, String place) {
    if (size > LARGEST_GROUP) {
      throw new NoEstimateException(
          place
              + ": a group of "
              + Messages.number(size)
              + " is above the limit of "
              + LARGEST_GROUP
              + " members for common-cause factors; for counted events, try bfr.bayes");
    }
  }

  static double[] of(int size, IntToDoubleFunction value) {
    return IntStream.rangeClosed(0, size)
        .mapToDouble(k -> k == 0 ? 0 : value.applyAsDouble(k))
        .toArray();
  }

  /** The values of orders 1..m at indices 0..m-1, as hand-overs and plots take them. */
  static double[] listed(double[] values) {
    return Arrays.copyOfRange(values, 1, values.length);
  }

  /** The sum over this order and the higher ones. */
  static double from(int order, double[] values) {
    return Arrays.stream(values, order, values.length).sum();
  }

  /** The sum over all other orders. Subtracting from the total would lose small ones. */
  static double except(int order, double[] values) {
    return Arrays.stream(values, 1, order).sum() + from(order + 1, values);
  }

  static double[] normalised(double[] values) {
    double total = from(1, values);
    return of(values.length - 1, k -> values[k] / total);
  }

  /** The binomial coefficient C(n, k). */
  static double choose(int n, int k) {
    return BinomialCoefficientDouble.value(n, k);
  }
}
