package org.cofail.numerics;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/** A law on the real line, from its masses on a grid. Its error falls as the step to the fourth. */
public final class TabulatedLaw implements Marginal {
  private final SinhGrid grid;
  private final double[] masses;
  private final double[] below;

  /** From the log of density times weight at each node; they need not be normalised. */
  public TabulatedLaw(SinhGrid grid, double[] logMasses) {
    this.grid = grid;
    masses = Logs.shares(logMasses);
    below = new double[masses.length];
    for (int i = 1; i < below.length; i++) {
      // The integral over one step of the cubic through the four nearest nodes.
      double cell = (13 * (mass(i - 1) + mass(i)) - mass(i - 2) - mass(i + 1)) / 24;
      below[i] = below[i - 1] + Math.max(0, cell);
    }
  }

  /**
   * From a smooth log density, which must be negligible further than {@code reach} from its bulk.
   */
  public static TabulatedLaw of(DoubleUnaryOperator logDensity, double reach) {
    SinhGrid grid = SinhGrid.fitting(logDensity, reach, 2001);
    return new TabulatedLaw(grid, grid.logMasses(logDensity));
  }

  @Override
  public double quantile(double probability) {
    if (probability <= 0 || probability >= 1) {
      return probability <= 0 ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    }
    double wanted = probability * below[below.length - 1];
    int found = Arrays.binarySearch(below, wanted);
    if (found >= 0) {
      return grid.at(found);
    }
    int node = -found - 2;
    return grid.at(node + Roots.between(t -> cdfAfter(node, t) - wanted, 0, 1));
  }

  /** Hermite's cubic, from the distribution function and its slope at two nodes. */
  private double cdfAfter(int node, double t) {
    double s = 1 - t;
    return s * s * ((1 + 2 * t) * below[node] + t * masses[node])
        + t * t * ((1 + 2 * s) * below[node + 1] - s * masses[node + 1]);
  }

  @Override
  public double density(double value) {
    double position = grid.position(value);
    if (!(position > 0 && position < masses.length - 1)) {
      return 0;
    }
    return Math.max(0, Cubic.interpolate(this::mass, position)) / grid.weight(position);
  }

  private double mass(int node) {
    return node < 0 || node >= masses.length ? 0 : masses[node];
  }
}
