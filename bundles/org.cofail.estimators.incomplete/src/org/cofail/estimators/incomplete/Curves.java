package org.cofail.estimators.incomplete;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.cofail.estimation.option.Coverage;
import org.cofail.estimation.plot.Axis;
import org.cofail.estimation.plot.Series;
import org.cofail.numerics.Marginal;
import org.cofail.numerics.Mixture;

/** Densities as series for plots. */
final class Curves {
  private static final int POINTS = 120;

  private Curves() {}

  /** Evenly spaced values over the bulk of a law, clear of its ends. */
  static double[] over(Marginal law) {
    return between(law.quantile(0.001), law.quantile(0.999));
  }

  static double[] between(double from, double to) {
    return Vectors.of(POINTS, i -> from + (to - from) * (i + 0.5) / POINTS);
  }

  /** A line through those of the points at which the function is finite. */
  static Series line(String label, double[] x, DoubleUnaryOperator function) {
    double[] y = Arrays.stream(x).map(function).toArray();
    int[] drawn = IntStream.range(0, x.length).filter(i -> Double.isFinite(y[i])).toArray();
    return Series.of(
        label,
        Series.Style.LINE,
        Vectors.of(drawn.length, i -> x[drawn[i]]),
        Vectors.of(drawn.length, i -> y[drawn[i]]));
  }

  /** Means with whiskers; a one-sided coverage gives the two one-sided limits. */
  static Series intervals(String label, double[] x, List<Mixture> laws, Coverage coverage) {
    return Series.of(label, Series.Style.POINTS, x, Vectors.of(x.length, i -> laws.get(i).mean()))
        .withLimits(
            Vectors.of(x.length, i -> laws.get(i).quantile(coverage.tail())),
            Vectors.of(x.length, i -> laws.get(i).upperQuantile(coverage.tail())));
  }

  /** The axis on which order k stands at k - 1. */
  static Axis orders(int size) {
    return Axis.of(
        "Members failed", IntStream.rangeClosed(1, size).mapToObj(Integer::toString).toList());
  }

  /** A bar for each entry, on an axis of names. */
  static Series bars(String label, Series.Style style, double[] heights) {
    return Series.of(label, style, Vectors.of(heights.length, i -> i), heights);
  }
}
