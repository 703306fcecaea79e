package org.cofail.estimators.bounds;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.cofail.estimation.Messages;
import org.cofail.estimation.Progress;
import org.cofail.estimation.plot.Axis;
import org.cofail.estimation.plot.Plot;
import org.cofail.estimation.plot.Series;
import org.cofail.numerics.Roots;

/**
 * Buehler's (1957) bound for two or three rows: the largest h(q) with F(q) >= tail.
 *
 * <p>There may be several local maxima, and the highest is often where some q is 0. So the boundary
 * F = tail is searched along rays through every face of the box that holds it, edges included. A
 * face is searched one coordinate inside the other, which also follows a ridge with a kink.
 */
final class OptimalBound {
  private static final int STEPS_ON_AN_EDGE = 96;
  private static final int STEPS_ON_A_FACE = 20;
  private static final int PEAKS_POLISHED = 3;

  private final GateFunction gate;
  private final OutcomeSet outcomes;
  private final double tail;
  private final double[] corner;
  private double[] best;
  private double upper;

  OptimalBound(GateFunction gate, OutcomeSet outcomes, double tail, Progress progress) {
    this.gate = gate;
    this.outcomes = outcomes;
    this.tail = tail;
    int[] axes = outcomes.axes();
    int rows = axes.length;
    corner = new double[rows];
    Arrays.setAll(corner, row -> outcomes.largestAlone(row, tail));
    best = new double[rows];
    for (int face = 0; face < rows; face++) {
      double done = face / (double) rows;
      int[] free = new int[rows - 1];
      for (int i = 0; i < free.length; i++) {
        free[i] = axes[(face + 1 + i) % rows];
      }
      search(corner.clone(), free, 0, progress.part(done, done));
    }
  }

  double upper() {
    return upper;
  }

  /** The highest h over the free coordinates of a face from {@code next} on. */
  private double search(double[] through, int[] free, int next, Progress progress) {
    if (next == free.length) {
      progress.report(0);
      double[] q = boundary(through);
      double h = gate.at(q);
      if (h > upper) {
        upper = h;
        best = q;
      }
      return h;
    }
    int row = free[next];
    return highest(
        w -> {
          through[row] = corner[row] * w * w * w; // dense near 0
          return search(through, free, next + 1, progress);
        },
        free.length == 1 ? STEPS_ON_AN_EDGE : STEPS_ON_A_FACE);
  }

  /** Where the ray from 0 through a point of the box leaves the region F >= tail, or the box. */
  private double[] boundary(double[] through) {
    DoubleUnaryOperator slack = t -> outcomes.probability(scaled(through, t)) - tail;
    return scaled(through, slack.applyAsDouble(1) >= 0 ? 1 : Roots.between(slack, 0, 1));
  }

  private static double[] scaled(double[] point, double factor) {
    double[] scaled = point.clone();
    for (int i = 0; i < scaled.length; i++) {
      scaled[i] = Math.min(1, factor * scaled[i]);
    }
    return scaled;
  }

  /**
   * The maximum on [0, 1]: a scan, then Brent's method at the best peaks, those at the ends too.
   */
  private static double highest(DoubleUnaryOperator function, int steps) {
    double[] values = new double[steps + 1];
    Arrays.setAll(values, i -> function.applyAsDouble(i / (double) steps));
    List<Integer> peaks = new ArrayList<>();
    for (int i = 0; i <= steps; i++) {
      if ((i == 0 || values[i] > values[i - 1]) && (i == steps || values[i] >= values[i + 1])) {
        peaks.add(i);
      }
    }
    peaks.sort((a, b) -> Double.compare(values[b], values[a]));
    double highest = values[peaks.get(0)];
    for (int i : peaks.subList(0, Math.min(PEAKS_POLISHED, peaks.size()))) {
      double start = i == 0 ? 0.1 / steps : i == steps ? 1 - 1e-6 : i / (double) steps;
      if (i % steps == 0 && function.applyAsDouble(start) <= values[i]) {
        continue; // it falls away from that end
      }
      SearchInterval around =
          new SearchInterval(Math.max(0, i - 1.0) / steps, Math.min(steps, i + 1.0) / steps, start);
      double polished =
          new BrentOptimizer(1e-7, 1e-8)
              .optimize(
                  new MaxEval(1000),
                  new UnivariateObjectiveFunction(function::applyAsDouble),
                  GoalType.MAXIMIZE,
                  around)
              .getValue();
      highest = Math.max(highest, polished);
    }
    return highest;
  }

  /** For two rows: the curve F = tail, and the contour of h that touches it. */
  Plot picture(List<String> names, Progress progress) {
    List<double[]> edge = new ArrayList<>();
    List<double[]> contour = new ArrayList<>();
    int steps = 60;
    for (int i = -steps; i <= steps; i++) {
      progress.report((i + steps) / (2.0 * steps));
      double share = Math.pow(1 - Math.abs(i) / (double) steps, 2);
      double[] through = {corner[0] * (i < 0 ? share : 1), corner[1] * (i < 0 ? 1 : share)};
      edge.add(boundary(through));
      DoubleUnaryOperator excess = t -> gate.at(scaled(through, t)) - upper;
      if (excess.applyAsDouble(1.25) >= 0) {
        contour.add(scaled(through, Roots.between(excess, 0, 1.25)));
      }
    }
    return new Plot(
        "confidence_region",
        "The bound is the highest contour of the gate that touches the region",
        Axis.linear("Failure probability of " + names.get(0)),
        Axis.linear("Failure probability of " + names.get(1)),
        List.of(
            Plots.through("Edge of the confidence region", Series.Style.LINE, edge),
            Plots.through("q = " + Messages.number(upper), Series.Style.LINE, contour),
            Plots.through("Worst case", Series.Style.POINTS, List.<double[]>of(best))));
  }
}
