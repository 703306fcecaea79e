package org.cofail.numerics;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/**
 * Nodes for the trapezoid rule on the real line: centre + scale sinh(u), for evenly spaced u. They
 * are dense in the bulk of a density and still reach its long tails, and for a smooth integrand the
 * error falls exponentially with their number (Takahasi and Mori 1974).
 *
 * @param reach how far the outermost nodes lie from the centre
 * @param size the number of nodes
 */
public record SinhGrid(double centre, double scale, double reach, int size) {
  private static final double WIDEST_SCALE = 4;
  private static final int COARSE_SIZE = 129;

  /** How often to {@link #refit} at most; a few passes are the rule. */
  public static final int MOST_PASSES = 40;

  /** A first, coarse grid for a log or a logit. */
  public static SinhGrid coarse(double reach) {
    return new SinhGrid(0, WIDEST_SCALE, reach, COARSE_SIZE);
  }

  /** A grid of the given size, placed on the bulk of a density. */
  public static SinhGrid fitting(DoubleUnaryOperator logDensity, double reach, int size) {
    SinhGrid grid = coarse(reach);
    for (int pass = 0; pass < MOST_PASSES; pass++) {
      SinhGrid last = grid;
      grid = last.refit(last.logMasses(logDensity));
      if (grid.resembles(last)) {
        break;
      }
    }
    return grid.withSize(size);
  }

  /** The spacing of u. */
  public double step() {
    return 2 * asinh(reach / scale) / (size - 1);
  }

  /** The point at a position, which is whole at the nodes. */
  public double at(double position) {
    return centre + scale * Math.sinh((position - (size - 1) / 2.0) * step());
  }

  /** The inverse of {@link #at}. */
  public double position(double point) {
    return asinh((point - centre) / scale) / step() + (size - 1) / 2.0;
  }

  /** The derivative of {@link #at}, which is a node's weight. */
  public double weight(double position) {
    return scale * Math.cosh((position - (size - 1) / 2.0) * step()) * step();
  }

  /** The log of density times weight at each node. */
  public double[] logMasses(DoubleUnaryOperator logDensity) {
    double[] logs = new double[size];
    Arrays.setAll(logs, i -> logDensity.applyAsDouble(at(i)) + Math.log(weight(i)));
    return logs;
  }

  /** Centred on the median of the masses at these nodes, with a scale of about two sd. */
  public SinhGrid refit(double[] logMasses) {
    double[] masses = Logs.shares(logMasses);
    double spread = at(positionOf(masses, 0.84)) - at(positionOf(masses, 0.16));
    return new SinhGrid(at(positionOf(masses, 0.5)), Math.min(WIDEST_SCALE, spread), reach, size);
  }

  /** Whether refitting has settled. */
  public boolean resembles(SinhGrid other) {
    return Math.abs(centre - other.centre) < scale / 4
        && Math.abs(Math.log(scale / other.scale)) < 0.3;
  }

  /** The same placing with another number of nodes. */
  public SinhGrid withSize(int nodes) {
    return new SinhGrid(centre, scale, reach, nodes);
  }

  /** With nodes no further apart than {@code spacing} within three scales, as the limits allow. */
  public SinhGrid resolving(double spacing, int leastNodes, int mostNodes) {
    double needed = 6 * scale * asinh(reach / scale) / spacing;
    return withSize((int) Math.max(leastNodes, Math.min(mostNodes, needed)) | 1);
  }

  private static double positionOf(double[] masses, double probability) {
    double below = 0;
    int i = 0;
    while (i < masses.length - 1 && below + masses[i] < probability) {
      below += masses[i++];
    }
    return i - 0.5 + (probability - below) / masses[i];
  }

  private static double asinh(double x) {
    double size = Math.abs(x);
    return Math.copySign(Math.log(size + Math.hypot(size, 1)), x);
  }
}
