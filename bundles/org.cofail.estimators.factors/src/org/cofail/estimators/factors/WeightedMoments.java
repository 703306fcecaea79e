package org.cofail.estimators.factors;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Exact moments of shares and letters under non-staggered testing, for Dirichlet(a) alpha factors.
 *
 * <p>Each is a ratio R of sums of j G_j, with independent G_j ~ Gamma(a_j): over the orders A above
 * the line, and over A and the rest C below it. Writing 1/S as the integral of exp(-t S), with t =
 * e^u, x_j = j t / (1 + j t) and L = prod (1 + j t)^(-a_j) over A and C, gives
 *
 * <pre>
 * E[R]   = integral L M_A du,                                           M = sum a_j x_j
 * Var[R] = integral L ((q M_A - p M_C)^2 + q^2 S_A + p^2 S_C) du,       S = sum a_j x_j^2
 * </pre>
 *
 * where p = E[R] and q = E[1 - R]. No term is negative, so a narrow law keeps the digits of its sd.
 * The trapezoid rule is good to about 13 digits.
 */
final class WeightedMoments {
  private static final double STEP = 0.25;

  /** Beyond this u every x_j is 1, and the remaining nodes form a geometric series. */
  private static final double REACH = 40;

  record Moments(double mean, double sd) {}

  /** The integrand's parts at one u; the weight includes L. */
  private record Node(
      double weight, double above, double rest, double aboveSquares, double restSquares) {}

  private final double[] parameters;
  private final double[][] x;
  private final double[][] logFactors;

  WeightedMoments(double[] parameters) {
    this.parameters = parameters.clone();
    int size = parameters.length - 1;
    double scale = Math.max(1, Orders.from(1, Orders.of(size, j -> j * parameters[j])));
    int nodes = (int) ((2 * REACH + Math.log(scale)) / STEP) + 1;
    x = new double[nodes][];
    logFactors = new double[nodes][];
    for (int i = 0; i < nodes; i++) {
      double t = Math.exp(REACH - i * STEP);
      x[i] = Orders.of(size, j -> j * t / (1 + j * t));
      logFactors[i] = Orders.of(size, j -> -parameters[j] * Math.log1p(j * t));
    }
  }

  /** Of s_k. */
  Moments share(int order) {
    return ratio(1, j -> j == order);
  }

  /** Of mgl_k. */
  Moments letter(int order) {
    return ratio(order - 1, j -> j >= order);
  }

  private Moments ratio(int lowest, IntPredicate isAbove) {
    List<Node> nodes =
        IntStream.range(0, x.length).mapToObj(i -> node(i, lowest, isAbove)).toList();
    double above = nodes.stream().mapToDouble(node -> node.weight() * node.above()).sum();
    double rest = nodes.stream().mapToDouble(node -> node.weight() * node.rest()).sum();
    double p = above / (above + rest);
    double q = rest / (above + rest);
    double variance = 0;
    for (Node node : nodes) {
      double centred = q * node.above() - p * node.rest();
      variance +=
          node.weight()
              * (centred * centred + q * q * node.aboveSquares() + p * p * node.restSquares());
    }
    return new Moments(p, Math.sqrt(variance));
  }

  private Node node(int i, int lowest, IntPredicate isAbove) {
    double[] sums = new double[2];
    double[] squares = new double[2];
    double logWeight = 0;
    for (int j = lowest; j < parameters.length; j++) {
      int side = isAbove.test(j) ? 0 : 1;
      sums[side] += parameters[j] * x[i][j];
      squares[side] += parameters[j] * x[i][j] * x[i][j];
      logWeight += logFactors[i][j];
    }
    double width = i > 0 ? STEP : STEP / -Math.expm1(-STEP * Orders.from(lowest, parameters));
    return new Node(width * Math.exp(logWeight), sums[0], sums[1], squares[0], squares[1]);
  }
}
