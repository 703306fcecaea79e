package org.cofail.estimators.incomplete;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.random.RandomGenerator;
import org.cofail.numerics.Logs;
import org.cofail.numerics.Roots;

/**
 * The "modified beta" laws of p (2.3.7), when shocks also caused i of the doubtful single failures
 * and j of the doubtful losses, and one grid in x = log(p / (1 - p)) that resolves them all.
 *
 * <p>In x the kernel is p^a q^b times the product of U_k over the shocks. Its log is concave, its
 * curvature is at most (a + b) p q + shocks Var(k), and it moves left with i and right with j.
 */
final class ModifiedBetas {
  /** A kernel is negligible where its log lies this far below its peak. */
  static final double DROP = 42;

  /** The parts of the log kernel at one x: it is fixed + i single + j total. */
  record Parts(double fixed, double single, double total) {
    double at(double i, double j) {
      return fixed + i * single + j * total;
    }
  }

  final ShockOrders orders;
  final Gauss grid;
  private final PriorPair prior;
  private final double[] certain;
  private final double mostShocks;

  /** From the counts by order that are shocks for certain, and the largest i and j. */
  ModifiedBetas(PriorPair prior, double[] certain, int singles, int totals) {
    this.prior = prior;
    this.certain = certain;
    orders = new ShockOrders(certain.length - 1);
    // Two further shocks on either side cover the second moments of every U_k.
    mostShocks = Vectors.sum(certain) + singles + totals + 2;
    double start = Roots.ofIncreasing(x -> -slope(x), 0);
    List<Double> edges = march(start, -1, singles + 2, 0);
    Collections.reverse(edges);
    edges.add(start);
    edges.addAll(march(start, 1, 0, totals + 2));
    grid = new Gauss(edges.stream().mapToDouble(Double::doubleValue).toArray());
  }

  Parts parts(double x) {
    double[] logs = orders.logChances(x);
    double fixed = prior.a() * Logs.logistic(x) + prior.b() * Logs.logistic(-x);
    for (int k = 1; k < certain.length; k++) {
      fixed += certain[k] * logs[k];
    }
    return new Parts(fixed, logs[1], logs[orders.size]);
  }

  /**
   * An exact draw of x, by rejection from the envelope that holds for every log-concave density
   * (Devroye 1984). It is a tenth higher than his, since the node is only close to the mode.
   *
   * @param height the normalised density at that node
   */
  double draw(int i, int j, int peakNode, double height, RandomGenerator random) {
    double centre = grid.at(peakNode);
    double peak = parts(centre).at(i, j);
    while (true) {
      double beyond = random.nextBoolean() ? -Math.log1p(-random.nextDouble()) : 0;
      double distance = beyond > 0 ? 1 + beyond : random.nextDouble();
      double x = centre + (random.nextBoolean() ? distance : -distance) / height;
      if (Math.log(1.1 * random.nextDouble()) - beyond <= parts(x).at(i, j) - peak) {
        return x;
      }
    }
  }

  /** The derivative of the log kernel for i = j = 0. */
  private double slope(double x) {
    double[] logs = orders.logChances(x);
    int lead = x < 0 ? 1 : orders.size;
    double mean = Vectors.sum(Vectors.of(logs.length, k -> (k - lead) * Math.exp(logs[k])));
    double slope = prior.a() * Math.exp(Logs.logistic(-x)) - prior.b() * Math.exp(Logs.logistic(x));
    return slope + Vectors.sum(Vectors.of(logs.length, k -> certain[k] * (k - lead - mean)));
  }

  /** Panel edges outwards from the start, until the outermost kernel has died away. */
  private List<Double> march(double start, int direction, int i, int j) {
    List<Double> edges = new ArrayList<>();
    double x = start;
    double here = parts(x).at(i, j);
    for (double peak = here; here > peak - DROP; peak = Math.max(peak, here)) {
      x += direction * width(x);
      edges.add(x);
      here = parts(x).at(i, j);
    }
    return edges;
  }

  /** At most 1.5 sd of the narrowest kernel; in the tails, where all are exponential, it grows. */
  private double width(double x) {
    double[] chances = Logs.shares(orders.logChances(x));
    double mean = Vectors.meanIndex(chances);
    double variance =
        Vectors.sum(Vectors.of(chances.length, k -> chances[k] * (k - mean) * (k - mean)));
    double strength = prior.a() + prior.b();
    double curvature =
        strength * Math.exp(Logs.logistic(x) + Logs.logistic(-x)) + mostShocks * variance;
    double intoTail = Math.abs(x) - Math.log(strength + mostShocks * orders.size);
    return Math.min(1.5 / Math.sqrt(curvature), Math.max(1, intoTail / 4));
  }
}
