package org.cofail.estimators.incomplete;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** Arrays of numbers, made and summed. */
final class Vectors {
  private Vectors() {}

  static double[] of(int length, IntToDoubleFunction entry) {
    double[] values = new double[length];
    Arrays.setAll(values, entry);
    return values;
  }

  static double sum(double[] values) {
    double sum = 0;
    for (double value : values) {
      sum += value;
    }
    return sum;
  }

  /** Added up rather than subtracted from the total, which would lose a small remainder. */
  static double sumWithout(double[] values, int left) {
    double sum = 0;
    for (int i = 0; i < values.length; i++) {
      sum += i == left ? 0 : values[i];
    }
    return sum;
  }

  static double[] shares(double[] values) {
    double total = sum(values);
    return of(values.length, i -> values[i] / total);
  }

  static double[] runningSums(double[] values) {
    double[] sums = values.clone();
    for (int i = 1; i < sums.length; i++) {
      sums[i] += sums[i - 1];
    }
    return sums;
  }

  /** The mean of a whole number that is v with the probability at index v. */
  static double meanIndex(double[] probabilities) {
    return sum(of(probabilities.length, v -> v * probabilities[v]));
  }

  /** log(Gamma(a + v) / Gamma(a)) for v = 0..last; as a sum, it stays accurate for a large a. */
  static double[] logRising(double a, int last) {
    return runningSums(of(last + 1, v -> v == 0 ? 0 : Math.log(a + (v - 1))));
  }

  static double[] logFactorials(int last) {
    return logRising(1, last);
  }

  /** The first index of the largest entry. */
  static int largest(int[] values) {
    int best = 0;
    for (int i = 1; i < values.length; i++) {
      best = values[i] > values[best] ? i : best;
    }
    return best;
  }
}
