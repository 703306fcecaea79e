package org.cofail.estimators.bfr;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.cofail.estimation.NoEstimateException;
import org.cofail.estimation.Progress;
import org.cofail.numerics.Logs;
import org.cofail.numerics.Marginal;
import org.cofail.numerics.SinhGrid;
import org.cofail.numerics.TabulatedLaw;

/** The posterior of (p, w) of a {@link Kernel}, as masses on a grid of their logits. */
final class PosteriorGrid {
  /** The nodes of logit w. */
  static final class Columns {
    final double[] logW;
    final double[] logRest;
    private final double[] logWeights;

    private Columns(SinhGrid grid) {
      logW = new double[grid.size()];
      logRest = new double[grid.size()];
      Arrays.setAll(logW, j -> Logs.logistic(grid.at(j)));
      Arrays.setAll(logRest, j -> Logs.logistic(-grid.at(j)));
      logWeights = grid.logMasses(v -> Logs.logistic(v) + Logs.logistic(-v));
    }

    private double[] logMasses(Kernel.Slice slice) {
      double[] logs = new double[logW.length];
      Arrays.setAll(
          logs, j -> slice.logDensity(logRest[j], logW[j]) + slice.logCountedShare + logWeights[j]);
      return logs;
    }
  }

  /**
   * One value of p.
   *
   * @param logMass its share of the posterior
   * @param masses the law of w given this p
   */
  record Line(Kernel.Slice slice, double logMass, double[] masses) {}

  /** A density that falls at rate r is negligible beyond this over r. */
  private static final double DECAYED = 60;

  private static final int MOST_CELLS = 5_000_000;

  final Kernel kernel;
  final Columns columns;
  final List<Line> lines;
  private final Optional<SinhGrid> logitsOfP;

  private PosteriorGrid(
      Kernel kernel, Columns columns, List<Line> unscaled, Optional<SinhGrid> logitsOfP) {
    this.kernel = kernel;
    this.columns = columns;
    this.logitsOfP = logitsOfP;
    double total = Logs.sum(logMasses(unscaled));
    lines =
        unscaled.stream()
            .map(line -> new Line(line.slice(), line.logMass() - total, line.masses()))
            .toList();
  }

  /** The whole posterior, fine enough for the basic events of a group of the given size. */
  static PosteriorGrid of(Kernel kernel, int targetSize, Progress progress) {
    SinhGrid xs = SinhGrid.coarse(reachOfP(kernel));
    SinhGrid vs = SinhGrid.coarse(reachOfW(kernel));
    for (int pass = 0; pass < SinhGrid.MOST_PASSES; pass++) {
      PosteriorGrid coarse = on(kernel, xs, vs, progress.part(0, 0));
      SinhGrid lastXs = xs;
      SinhGrid lastVs = vs;
      xs = xs.refit(logMasses(coarse.lines));
      vs = vs.refit(coarse.logMassesOfW());
      if (xs.resembles(lastXs) && vs.resembles(lastVs)) {
        break;
      }
    }
    double spacingOfP = Math.min(1 / Math.sqrt(kernel.shockShape), 3 / Math.sqrt(targetSize));
    vs = fine(kernel, vs);
    xs = xs.resolving(Math.min(spacingOfP, kernel.powerAtZero()), 601, MOST_CELLS / vs.size());
    PosteriorGrid grid = on(kernel, xs, vs, progress);
    grid.requireConvergence();
    return grid;
  }

  /** The posterior given one value of p. */
  static PosteriorGrid given(Kernel kernel, double p) {
    Kernel.Slice slice = kernel.at(Logs.logit(p));
    DoubleUnaryOperator logDensity =
        v ->
            slice.logDensity(Logs.logistic(-v), Logs.logistic(v))
                + Logs.logistic(-v)
                + Logs.logistic(v);
    Columns columns = new Columns(fine(kernel, SinhGrid.fitting(logDensity, reachOfW(kernel), 1)));
    return new PosteriorGrid(kernel, columns, List.of(line(slice, columns, 0)), Optional.empty());
  }

  /** Quantiles are sums of steps as wide as log R, which the nodes must not outrun. */
  private static SinhGrid fine(Kernel kernel, SinhGrid placed) {
    double inTails =
        Math.min(kernel.singleShape, kernel.shockShape); // a small shape puts them far out
    return placed.resolving(Math.min(1.5 / Math.sqrt(kernel.shape()), inTails), 301, 6401);
  }

  private static double reachOfP(Kernel kernel) {
    double slowest = Math.min(1, kernel.powerAtOne());
    for (int moment = 0; moment <= 2 && kernel.powerAtZero() > moment; moment++) {
      slowest = Math.min(slowest, kernel.powerAtZero() - moment);
    }
    return 20 + DECAYED / slowest;
  }

  private static double reachOfW(Kernel kernel) {
    return 20 + DECAYED / Math.min(1, Math.min(kernel.singleShape, kernel.shockShape));
  }

  private static PosteriorGrid on(Kernel kernel, SinhGrid xs, SinhGrid vs, Progress progress) {
    Columns columns = new Columns(vs);
    AtomicInteger started = new AtomicInteger();
    List<Line> lines =
        IntStream.range(0, xs.size())
            .parallel()
            .mapToObj(
                i -> {
                  progress.report(started.getAndIncrement() / (double) xs.size());
                  Kernel.Slice slice = kernel.at(xs.at(i));
                  return line(
                      slice, columns, Math.log(xs.weight(i)) + slice.shock.logP + slice.shock.logQ);
                })
            .toList();
    return new PosteriorGrid(kernel, columns, lines, Optional.of(xs));
  }

  private static Line line(Kernel.Slice slice, Columns columns, double logWeight) {
    double[] masses = columns.logMasses(slice);
    double logTotal = Logs.normalise(masses);
    return new Line(slice, logTotal + logWeight, masses);
  }

  private static double[] logMasses(List<Line> lines) {
    return lines.stream().mapToDouble(Line::logMass).toArray();
  }

  private double[] logMassesOfW() {
    double[] masses = new double[columns.logW.length];
    for (Line line : lines) {
      double share = Math.exp(line.logMass());
      Arrays.setAll(masses, j -> masses[j] + share * line.masses()[j]);
    }
    return Arrays.stream(masses).map(Math::log).toArray();
  }

  /**
   * Every other node must hold half the mass, along both axes and across them. Halving the step
   * raises that error to about its fourth power, so a loose limit ensures many digits.
   */
  private void requireConvergence() {
    double evenBoth = 0;
    for (int i = 0; i < lines.size(); i += 2) {
      Line line = lines.get(i);
      double even = 0;
      for (int j = 0; j < line.masses().length; j += 2) {
        even += line.masses()[j];
      }
      evenBoth += Math.exp(line.logMass()) * even;
    }
    if (!(Math.abs(4 * evenBoth - 1) < 0.02)) {
      throw new NoEstimateException(
          "the posterior is too narrow to integrate accurately; with so many events, use bfr.mle");
    }
  }

  /** The marginal law of p, for the whole posterior. */
  Marginal lawOfP() {
    return new TabulatedLaw(logitsOfP.orElseThrow(), logMasses(lines)).fromLogit();
  }

  /** The mean of a function of p. */
  double meanOver(ToDoubleFunction<Shock> function) {
    return lines.stream()
        .mapToDouble(line -> Math.exp(line.logMass()) * function.applyAsDouble(line.slice().shock))
        .sum();
  }
}
