package org.cofail.faulttree.analysis;

import java.util.Arrays;

/** The probabilities of a gate over Monte Carlo trials. Immutable. */
public final class Uncertainty {
  private final double[] sorted;
  private final double mean;
  private final double sd;
  private final int clampedTrials;
  private final boolean varies;

  Uncertainty(double[] results, int clampedTrials, boolean varies) {
    this.clampedTrials = clampedTrials;
    this.varies = varies;
    sorted = results;
    Arrays.sort(sorted);
    // Summing from the least value makes equal results exact; scaling keeps tiny squares alive.
    double range = sorted[sorted.length - 1] - sorted[0];
    double sum = 0;
    for (double result : sorted) {
      sum += result - sorted[0];
    }
    mean = sorted[0] + sum / sorted.length;
    double squares = 0;
    for (int i = 0; i < sorted.length && range > 0; i++) {
      double deviation = (sorted[i] - mean) / range;
      squares += deviation * deviation;
    }
    sd = range * Math.sqrt(squares / (sorted.length - 1));
  }

  /** How many there were. */
  public int trials() {
    return sorted.length;
  }

  /** Their mean, which is not the point value. */
  public double mean() {
    return mean;
  }

  /** Their standard deviation. */
  public double sd() {
    return sd;
  }

  /** That of the mean. */
  public double standardError() {
    return sd / Math.sqrt(sorted.length);
  }

  /** The value that this share of them lies under, interpolated; the least at 0, the most at 1. */
  public double quantile(double share) {
    double rank = share * (sorted.length - 1);
    int below = Math.min((int) rank, sorted.length - 2);
    return sorted[below] + (rank - below) * (sorted[below + 1] - sorted[below]);
  }

  /** The share of them that are this value or less. */
  public double shareUpTo(double value) {
    int low = 0;
    for (int high = sorted.length; low < high; ) {
      int middle = (low + high) >>> 1;
      if (sorted[middle] <= value) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return (double) low / sorted.length;
  }

  /** In how many a probability or rate was drawn out of its range, and moved to the nearest end. */
  public int clampedTrials() {
    return clampedTrials;
  }

  /** Whether anything under the gate is uncertain. */
  public boolean varies() {
    return varies;
  }
}
