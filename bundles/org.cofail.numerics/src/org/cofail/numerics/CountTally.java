package org.cofail.numerics;

import java.util.Arrays;

/**
 * Sums of the {@link Rising} functions over many counts j. Each sum is built from the gaps between
 * the distinct counts, so close counts cost one division each, and equal ones nothing.
 */
final class CountTally {
  private final double[] starts;
  private final double[] gaps;
  private final double[] above;

  CountTally(double[] counts) {
    double[] sorted = counts.clone();
    Arrays.sort(sorted);
    double[] from = new double[sorted.length];
    gaps = new double[sorted.length];
    above = new double[sorted.length];
    int size = 0;
    double last = 0;
    for (int i = 0; i < sorted.length; i++) {
      if (sorted[i] > last) {
        from[size] = last;
        gaps[size] = sorted[i] - last;
        above[size++] = sorted.length - i;
        last = sorted[i];
      }
    }
    starts = Arrays.copyOf(from, size);
  }

  double excess(double z) {
    double sum = 0;
    for (int i = 0; i < starts.length; i++) {
      sum +=
          above[i]
              * (Rising.excess(z + starts[i], gaps[i]) + gaps[i] * Rising.log1p(starts[i] / z));
    }
    return sum;
  }

  double digamma(double z) {
    double sum = 0;
    for (int i = 0; i < starts.length; i++) {
      sum += above[i] * Rising.digamma(z + starts[i], gaps[i]);
    }
    return sum;
  }

  double trigamma(double z) {
    double sum = 0;
    for (int i = 0; i < starts.length; i++) {
      sum += above[i] * Rising.trigamma(z + starts[i], gaps[i]);
    }
    return sum;
  }
}
