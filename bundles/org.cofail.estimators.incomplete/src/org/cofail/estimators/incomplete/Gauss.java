package org.cofail.estimators.incomplete;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/** The 12-point Gauss-Legendre rule on a row of panels. */
final class Gauss {
  static final int POINTS = 12;
  private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(POINTS);

  private final double[] edges;

  /** From the rising edges of the panels. */
  Gauss(double... edges) {
    this.edges = edges;
  }

  static Gauss even(double from, double to, int panels) {
    return new Gauss(Vectors.of(panels + 1, i -> from + (to - from) * i / panels));
  }

  int size() {
    return POINTS * (edges.length - 1);
  }

  double edge(int index) {
    return edges[index];
  }

  double at(int node) {
    return edges[node / POINTS] + halfWidth(node) * (1 + RULE.getPoint(node % POINTS));
  }

  double weight(int node) {
    return halfWidth(node) * RULE.getWeight(node % POINTS);
  }

  double integrate(DoubleUnaryOperator function) {
    return Vectors.sum(Vectors.of(size(), node -> weight(node) * function.applyAsDouble(at(node))));
  }

  private double halfWidth(int node) {
    return (edges[node / POINTS + 1] - edges[node / POINTS]) / 2;
  }
}
