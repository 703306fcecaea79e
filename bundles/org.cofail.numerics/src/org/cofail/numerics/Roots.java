package org.cofail.numerics;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.rootfinder.BrentSolver;

/** Roots of one variable. Solve in a log or a logit, and small values keep their accuracy. */
public final class Roots {
  private static final BrentSolver SOLVER = new BrentSolver(1e-15, 1e-14, 0);

  private Roots() {}

  /** The root between two points at which the function has opposite signs. */
  public static double between(DoubleUnaryOperator function, double lower, double upper) {
    return SOLVER.findRoot(function, lower, upper);
  }

  /** The root of an increasing function, bracketed outwards from a guess. There must be one. */
  public static double ofIncreasing(DoubleUnaryOperator function, double guess) {
    double direction = function.applyAsDouble(guess) > 0 ? -1 : 1;
    double near = guess;
    for (double step = 1e-3; step < 1e9; step *= 4) {
      double far = guess + direction * step;
      if (direction * function.applyAsDouble(far) >= 0) {
        return between(function, Math.min(near, far), Math.max(near, far));
      }
      near = far;
    }
    throw new IllegalStateException("no root near " + guess);
  }
}
