package org.cofail.numerics;

import java.util.Arrays;
import org.cofail.estimation.option.Coverage;
import org.cofail.estimation.result.Quantity;

/** The summary of many draws of one quantity. */
public final class Sample {
  private final double[] sorted;

  /** From at least one draw. */
  public Sample(double[] draws) {
    sorted = draws.clone();
    Arrays.sort(sorted);
  }

  /** The average. */
  public double mean() {
    return Arrays.stream(sorted).sum() / sorted.length;
  }

  /** The standard deviation; 0 for one draw. */
  public double sd() {
    double mean = mean();
    double squares = Arrays.stream(sorted).map(draw -> (draw - mean) * (draw - mean)).sum();
    return Math.sqrt(squares / Math.max(1, sorted.length - 1));
  }

  /** Interpolated linearly between the sorted draws. */
  public double quantile(double probability) {
    double position = probability * (sorted.length - 1);
    int below = (int) position;
    int above = Math.min(below + 1, sorted.length - 1);
    return sorted[below] + (position - below) * (sorted[above] - sorted[below]);
  }

  /** The row with the mean as its estimate, the sd, the median and equal-tail limits. */
  public Quantity on(Quantity row, Coverage coverage) {
    return row.moments(mean(), sd())
        .with(Quantity.Field.MEDIAN, quantile(0.5))
        .limits(coverage, quantile(coverage.tail()), quantile(1 - coverage.tail()));
  }
}
