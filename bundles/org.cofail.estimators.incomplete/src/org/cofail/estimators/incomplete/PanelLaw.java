package org.cofail.estimators.incomplete;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunctionLagrangeForm;
import org.cofail.numerics.Marginal;
import org.cofail.numerics.Roots;

/** A law from its masses at Gauss nodes: in each panel, the polynomial through their densities. */
final class PanelLaw implements Marginal {
  private final Gauss grid;
  private final double[] masses;
  private final double[] below;

  /** From masses that sum to 1. */
  PanelLaw(Gauss grid, double[] masses) {
    this.grid = grid;
    this.masses = masses;
    below = new double[grid.size() / Gauss.POINTS + 1];
    for (int panel = 0; panel < below.length - 1; panel++) {
      int first = panel * Gauss.POINTS;
      below[panel + 1] = below[panel] + Arrays.stream(masses, first, first + Gauss.POINTS).sum();
    }
  }

  @Override
  public double quantile(double probability) {
    int panel = lastPanel(index -> below[index] <= probability);
    double from = grid.edge(panel);
    double to = grid.edge(panel + 1);
    DoubleUnaryOperator density = densityIn(panel);
    DoubleUnaryOperator excess =
        x -> below[panel] - probability + new Gauss(from, x).integrate(density);
    return excess.applyAsDouble(to) <= 0 ? to : Roots.between(excess, from, to);
  }

  @Override
  public double density(double value) {
    if (value < grid.edge(0) || value > grid.edge(below.length - 1)) {
      return 0;
    }
    return Math.max(
        0, densityIn(lastPanel(index -> grid.edge(index) <= value)).applyAsDouble(value));
  }

  private int lastPanel(IntPredicate reached) {
    int panel = 0;
    while (panel < below.length - 2 && reached.test(panel + 1)) {
      panel++;
    }
    return panel;
  }

  private DoubleUnaryOperator densityIn(int panel) {
    int first = panel * Gauss.POINTS;
    double[] x = Vectors.of(Gauss.POINTS, i -> grid.at(first + i));
    double[] y = Vectors.of(Gauss.POINTS, i -> masses[first + i] / grid.weight(first + i));
    return value -> PolynomialFunctionLagrangeForm.evaluate(x, y, value);
  }
}
