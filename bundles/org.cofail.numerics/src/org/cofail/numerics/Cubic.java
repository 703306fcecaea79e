package org.cofail.numerics;

import java.util.function.IntToDoubleFunction;

/** Lagrange's cubic through the four whole positions nearest to a point. */
public final class Cubic {
  private Cubic() {}

  /** The value between whole positions. */
  public static double interpolate(IntToDoubleFunction values, double position) {
    int node = (int) Math.floor(position);
    double t = position - node;
    return t
            * (t - 1)
            * ((2 - t) * values.applyAsDouble(node - 1) + (t + 1) * values.applyAsDouble(node + 2))
            / 6
        + (t + 1)
            * (t - 2)
            * ((t - 1) * values.applyAsDouble(node) - t * values.applyAsDouble(node + 1))
            / 2;
  }

  /**
   * Spreads a mass over four bins so that its first three moments stay as they are.
   *
   * @param position at least 1, and less than the number of bins less 2
   */
  public static void spread(double[] bins, double position, double mass) {
    int node = (int) position;
    double t = position - node;
    double outer = mass * t * (t - 1) / 6;
    double inner = mass * (t + 1) * (t - 2) / 2;
    bins[node - 1] += outer * (2 - t);
    bins[node] += inner * (t - 1);
    bins[node + 1] -= inner * t;
    bins[node + 2] += outer * (t + 1);
  }
}
