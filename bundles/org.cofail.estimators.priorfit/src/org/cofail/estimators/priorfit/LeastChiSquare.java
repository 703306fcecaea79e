package org.cofail.estimators.priorfit;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.PointValuePair;
import org.apache.commons.math3.optim.SimplePointChecker;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.SimplexOptimizer;
import org.cofail.estimation.Progress;
import org.cofail.numerics.Maximum;
import org.cofail.numerics.Population;

/**
 * Minimises the statistic on fixed cells, downhill from a first estimate. The variables are the
 * location and w = 1/sqrt(size), so that no spread is the ordinary point w = 0.
 */
final class LeastChiSquare {
  private static final double FIRST_STEP = 0.05;
  private static final double LEAST_GAIN = 1e-6;
  private static final int MOST_ITERATIONS = 2000;

  // The search stays within these; a statistic that still falls there has no minimum.
  private static final double FURTHEST_SHIFT = 25;
  private static final double LARGEST_W = 1e4;

  private final Cells first;
  private final Design design;
  private final Progress progress;
  private final double start;

  LeastChiSquare(Cells first, Design design, Progress progress) {
    this.first = first;
    this.design = design;
    this.progress = progress;
    start = first.population().location();
  }

  /** Whether a search ended so far out that its parameters mean nothing. */
  static boolean ranAway(Population first, Population found) {
    return Math.abs(found.location() - first.location()) > FURTHEST_SHIFT / 2
        || found.size() < 1e-3 * Math.min(1, first.size());
  }

  /** The spread is free only if the first estimate has one, and must then earn its place. */
  Cells find(double tolerance) {
    Cells common = withoutSpread();
    if (first.population().spread().isEmpty()) {
      return common;
    }
    SimplexOptimizer optimizer =
        new SimplexOptimizer(
            new SimplePointChecker<PointValuePair>(-1, tolerance, MOST_ITERATIONS));
    double[] best =
        optimizer
            .optimize(
                MaxEval.unlimited(),
                new ObjectiveFunction(point -> at(point[0], point[1]).statistic()),
                GoalType.MINIMIZE,
                new InitialGuess(new double[] {0, 1 / Math.sqrt(first.population().size())}),
                new NelderMeadSimplex(new double[][] {{0, 0}, {FIRST_STEP, 0}, {0, FIRST_STEP}}))
            .getPoint();
    Cells mixed = at(best[0], best[1]);
    return mixed.statistic() < common.statistic() - LEAST_GAIN ? mixed : common;
  }

  /** Steps downhill until the statistic rises, and refines within the last two steps. */
  private Cells withoutSpread() {
    DoubleUnaryOperator merit = shift -> -at(shift, 0).statistic();
    double step =
        merit.applyAsDouble(FIRST_STEP) > merit.applyAsDouble(-FIRST_STEP)
            ? FIRST_STEP
            : -FIRST_STEP;
    double behind = -step;
    Maximum here = new Maximum(0, merit.applyAsDouble(0));
    while (true) {
      double ahead = here.at() + step;
      double value = merit.applyAsDouble(ahead);
      if (value <= here.value()) {
        Maximum refined = Maximum.of(merit, Math.min(behind, ahead), Math.max(behind, ahead), 4);
        return at((refined.value() > here.value() ? refined : here).at(), 0);
      }
      behind = here.at();
      here = new Maximum(ahead, value);
      step *= Math.abs(ahead) < 1 ? 1 : 2;
    }
  }

  private Cells at(double shift, double w) {
    progress.report(0);
    double location = start + Math.max(-FURTHEST_SHIFT, Math.min(FURTHEST_SHIFT, shift));
    double size = 1 / Math.min(w * w, LARGEST_W * LARGEST_W);
    return first.under(
        Population.at(first.population().family(), location, size), design, progress);
  }
}
