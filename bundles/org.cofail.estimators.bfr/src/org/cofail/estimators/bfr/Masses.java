package org.cofail.estimators.bfr;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.cofail.estimation.Progress;

/**
 * Probabilities on consecutive whole numbers, from {@code first}. Where a method takes a floor, it
 * drops the masses below that from both ends.
 */
record Masses(long first, double[] values) {
  /** The Poisson law. */
  static Masses poisson(double mean, double floor) {
    long mode = (long) mean;
    long first = mode;
    double lowest = 1;
    while (first > 0 && lowest * first / mean >= floor) {
      lowest *= first-- / mean;
    }
    DoubleStream.Builder terms = DoubleStream.builder();
    long count = first;
    for (double term = lowest; count <= mode || term >= floor; term *= mean / ++count) {
      terms.add(term);
    }
    double[] values = terms.build().toArray();
    double total = Arrays.stream(values).sum();
    Arrays.setAll(values, i -> values[i] / total);
    return new Masses(first, values);
  }

  long last() {
    return first + values.length - 1;
  }

  double at(long number) {
    return values[(int) (number - first)];
  }

  /** The masses from one number to another, as they are. */
  Masses within(long from, long to) {
    long start = Math.max(first, from);
    return new Masses(
        start,
        Arrays.copyOfRange(
            values, (int) (start - first), (int) (Math.min(last(), to) - first + 1)));
  }

  /** The law of the sum of this variable and an independent one. */
  Masses plus(Masses other, double floor) {
    double[] theirs = other.values;
    double[] sum = new double[values.length + theirs.length - 1];
    for (int i = 0; i < values.length; i++) {
      for (int j = 0; j < theirs.length; j++) {
        sum[i + j] += values[i] * theirs[j];
      }
    }
    int from = 0;
    int to = sum.length;
    while (sum[from] < floor) {
      from++;
    }
    while (sum[to - 1] < floor) {
      to--;
    }
    return new Masses(first + other.first + from, Arrays.copyOfRange(sum, from, to));
  }

  /** The law of the sum of so many independent copies, by repeated squaring. */
  Masses times(long copies, double floor, Progress progress) {
    Masses sum = new Masses(0, new double[] {1});
    Masses power = this;
    for (long left = copies; left > 0; left >>= 1) {
      progress.report(0);
      if (left % 2 == 1) {
        sum = sum.plus(power, floor);
      }
      if (left > 1) {
        power = power.plus(power, floor);
      }
    }
    return sum;
  }
}
