package org.cofail.faulttree.analysis;

import java.util.Arrays;

/**
 * The law of the number of a group's members that are failed, without listing its 2^m - 1 events.
 *
 * <p>An event of probability Q_k is a Poisson stream of mean h_k = -log(1 - Q_k). All the streams
 * together bring a Poisson number of strikes, of mean H = sum of C(m,k) h_k, and each strike moves
 * the count from j to j + i with probability C(m-j,i) sum over l of C(j,l) h_(i+l) / H. Every term
 * is positive, so small probabilities keep their digits; inclusion-exclusion would lose them all.
 */
final class FailedCount {
  /** A member with this mean number of strikes survives with a chance that underflows. */
  private static final double SURELY_FAILED = 800;

  private static final double NEGLIGIBLE = 1e-17;

  /** Pascal's triangle, as far as it has been needed. */
  private static volatile double[][] triangle = {{1}};

  private FailedCount() {}

  static double choose(int n, int k) {
    return row(n)[k];
  }

  private static double[] row(int n) {
    double[][] rows = triangle;
    if (n >= rows.length) {
      int known = rows.length;
      rows = Arrays.copyOf(rows, n + 1);
      for (int i = known; i <= n; i++) {
        rows[i] = Arrays.copyOf(rows[i - 1], i + 1);
        for (int k = 1; k <= i; k++) {
          rows[i][k] += rows[i - 1][k - 1];
        }
      }
      triangle = rows;
    }
    return rows[n];
  }

  /** h_0..h_n for n of the members, from Q_1..Q_m: events that differ in the rest are merged. */
  static double[] hazards(double[] basicProbabilities, int kept) {
    double[] hazards = new double[kept + 1];
    double[] ways = row(basicProbabilities.length - kept);
    for (int order = 1; order <= basicProbabilities.length; order++) {
      double hazard = -Math.log1p(-basicProbabilities[order - 1]);
      for (int k = Math.max(1, order - ways.length + 1); k <= Math.min(order, kept); k++) {
        hazards[k] += ways[order - k] * hazard;
      }
    }
    return hazards;
  }

  /** P_0..P_m, from h_0..h_m. */
  static double[] law(double[] hazards) {
    int size = hazards.length - 1;
    double strikes = 0;
    double onOneMember = 0;
    for (int k = 1; k <= size; k++) {
      double onOrder = choose(size, k) * hazards[k];
      strikes += onOrder;
      onOneMember += onOrder * k / size;
    }
    double[] law = new double[size + 1];
    if (strikes == 0 || onOneMember > SURELY_FAILED) {
      law[strikes == 0 ? 0 : size] = 1;
      return law;
    }
    double[][] moves = moves(hazards, strikes);
    double[] state = new double[size + 1];
    state[0] = 1;
    double logChance = -strikes;
    for (int n = 0; n < size + 50 + strikes + 12 * Math.sqrt(strikes); n++) {
      double chance = Math.exp(logChance);
      double least = 1;
      for (int j = 0; j <= size; j++) {
        law[j] += chance * state[j];
        least = Math.min(least, law[j]);
      }
      // From here the chances at least halve, so all later terms together are less than this one.
      if (n >= 2 * strikes && chance <= NEGLIGIBLE * least) {
        break;
      }
      state = struck(state, moves);
      logChance += Math.log(strikes / (n + 1));
    }
    return law;
  }

  private static double[] struck(double[] state, double[][] moves) {
    double[] next = new double[state.length];
    for (int from = 0; from < state.length; from++) {
      double share = state[from];
      double[] row = moves[from];
      for (int to = from; to < next.length; to++) {
        next[to] += share * row[to];
      }
    }
    return next;
  }

  private static double[][] moves(double[] hazards, double strikes) {
    int size = hazards.length - 1;
    double[][] moves = new double[size + 1][size + 1];
    // sums[i] = sum over l of C(j,l) h_(i+l) / H, raised from j to j + 1 by Pascal's rule.
    double[] sums = new double[size + 2];
    for (int i = 1; i <= size; i++) {
      sums[i] = hazards[i] / strikes;
    }
    for (int j = 0; j <= size; j++) {
      double[] ways = row(size - j);
      for (int i = 0; i <= size - j; i++) {
        moves[j][j + i] = ways[i] * sums[i];
        sums[i] += sums[i + 1];
      }
    }
    return moves;
  }
}
