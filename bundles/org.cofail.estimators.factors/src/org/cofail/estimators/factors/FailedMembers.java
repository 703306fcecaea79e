package org.cofail.estimators.factors;

import org.cofail.estimation.Messages;
import org.cofail.estimation.NoEstimateException;
import org.cofail.estimation.Progress;

/**
 * The exact law of how many of m members are failed, when all 2^m - 1 basic events are independent.
 *
 * <p>An event of probability Q_k is one that a Poisson process of mean h_k = -log(1 - Q_k) hits at
 * least once. Hits of all events together have the mean H = sum C(m,k) h_k, and each moves the
 * number failed by a Markov step. Every term is positive, so small probabilities keep their digits,
 * which inclusion and exclusion would lose. The cost is about m^2 (m + H).
 */
final class FailedMembers {
  private static final double LEAST_EVIDENCE = 1e-200;

  private final int size;
  private final double[][] choose;
  private final double[] exactly;

  /** From Q_1..Q_m, each below 1. */
  FailedMembers(double[] basic, Progress progress) {
    size = basic.length - 1;
    choose = new double[size + 1][];
    for (int n = 0; n <= size; n++) {
      choose[n] = new double[n + 1];
      for (int k = 0; k <= n; k++) {
        choose[n][k] = Orders.choose(n, k);
      }
    }
    double[] hits = Orders.of(size, k -> -Math.log1p(-basic[k]));
    double allHits =
        Math.max(Double.MIN_VALUE, Orders.from(1, Orders.of(size, k -> choose[size][k] * hits[k])));
    double[][] steps = steps(hits, allHits);
    exactly = new double[size + 1];
    double[] state = new double[size + 1];
    state[0] = 1;
    double logPoisson = -allHits;
    // No stop at a small term: reaching j members can take j hits.
    int terms = size + 50 + (int) (3 * allHits);
    for (int n = 1; n <= terms; n++) {
      progress.report(n / (double) terms);
      double poisson = Math.exp(logPoisson);
      double[] next = new double[size + 1];
      for (int j = 0; j <= size; j++) {
        exactly[j] += poisson * state[j];
        for (int i = 0; i <= size - j; i++) {
          next[j + i] += state[j] * steps[j][i];
        }
      }
      state = next;
      logPoisson += Math.log(allHits / n);
    }
  }

  /** At [j][i], the chance that a hit fails i more members, and any l of the j failed already. */
  private double[][] steps(double[] hits, double allHits) {
    double[][] steps = new double[size + 1][size + 1];
    for (int j = 0; j <= size; j++) {
      for (int i = 0; i <= size - j; i++) {
        for (int l = 0; l <= j; l++) {
          steps[j][i] += choose[size - j][i] * choose[j][l] * hits[i + l] / allHits;
        }
      }
    }
    return steps;
  }

  /**
   * The chance that at least {@code failAt} members are down.
   *
   * @param failed named members that are known to have failed
   * @param unavailable others that are down, whether they have failed or not
   */
  double loss(int failAt, int failed, int unavailable) {
    int needed = failAt - failed - unavailable;
    if (needed <= 0) {
      return 1;
    }
    int rest = size - failed - unavailable;
    double[] weights = new double[rest + 1];
    for (int x = 0; x <= rest; x++) {
      for (int y = 0; y <= unavailable; y++) {
        weights[x] +=
            choose[rest][x]
                * choose[unavailable][y]
                / choose[size][failed + x + y]
                * exactly[failed + x + y];
      }
    }
    double evidence = Orders.from(0, weights);
    if (evidence < LEAST_EVIDENCE) {
      throw new NoEstimateException(
          "these factors give the observed failures a probability below the limit of "
              + Messages.number(LEAST_EVIDENCE)
              + "; check the factors, total_probability and failed");
    }
    return Math.min(1, Orders.from(needed, weights) / evidence);
  }
}
