package org.cofail.numerics;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.apache.commons.math3.optim.univariate.UnivariatePointValuePair;

/** The highest point of a function of one variable. */
public record Maximum(double at, double value) {
  /** Scans the range in equal steps, then refines beside every step that is a local peak. */
  public static Maximum of(DoubleUnaryOperator function, double lower, double upper, int steps) {
    double step = (upper - lower) / steps;
    double[] values = new double[steps + 1];
    Arrays.setAll(values, i -> function.applyAsDouble(lower + i * step));
    int highest = 0;
    for (int i = 1; i <= steps; i++) {
      highest = values[i] > values[highest] ? i : highest;
    }
    Maximum best = new Maximum(lower + highest * step, values[highest]);
    for (int i = 1; i < steps; i++) {
      // Rounding makes false peaks where the function is flat.
      double rise = values[i] - Math.min(values[i - 1], values[i + 1]);
      boolean peak =
          values[i] >= Math.max(values[i - 1], values[i + 1])
              && rise > 1e-11 * (1 + Math.abs(values[i]));
      if (peak) {
        Maximum refined = refine(function, lower + i * step, step);
        best = refined.value > best.value ? refined : best;
      }
    }
    return best;
  }

  private static Maximum refine(DoubleUnaryOperator function, double centre, double reach) {
    UnivariatePointValuePair peak =
        new BrentOptimizer(1e-10, 1e-10)
            .optimize(
                new MaxEval(1000),
                new UnivariateObjectiveFunction(function::applyAsDouble),
                GoalType.MAXIMIZE,
                new SearchInterval(centre - reach, centre + reach, centre));
    return new Maximum(peak.getPoint(), peak.getValue());
  }
}
