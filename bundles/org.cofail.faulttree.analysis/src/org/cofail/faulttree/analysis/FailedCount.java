package org.cofail.faulttree.analysis;

import java.util.Arrays;
import org.apache.commons.numbers.combinatorics.BinomialCoefficientDouble;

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

  private FailedCount() {}

  /** P_0..P_m, from Q_1..Q_m. */
  static double[] law(double[] basicProbabilities) {
    int size = basicProbabilities.length;
    double[] hazards = new double[size + 1];
    double strikes = 0;
    double onOneMember = 0;
    for (int k = 1; k <= size; k++) {
      hazards[k] = -Math.log1p(-basicProbabilities[k - 1]);
      double onOrder = BinomialCoefficientDouble.value(size, k) * hazards[k];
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
    // A small term is no reason to stop: reaching j failures can take j strikes.
    for (int n = 0; n < size + 50 + strikes + 12 * Math.sqrt(strikes); n++) {
      double chance = Math.exp(logChance);
      double[] next = new double[size + 1];
      for (int j = 0; j <= size; j++) {
        law[j] += chance * state[j];
        for (int i = 0; i <= size - j; i++) {
          next[j + i] += state[j] * moves[j][i];
        }
      }
      state = next;
      logChance += Math.log(strikes / (n + 1));
    }
    return law;
  }

  private static double[][] moves(double[] hazards, double strikes) {
    int size = hazards.length - 1;
    double[][] moves = new double[size + 1][size + 1];
    // sums[i] = sum over l of C(j,l) h_(i+l), raised from j to j + 1 by Pascal's rule.
    double[] sums = hazards.clone();
    for (int j = 0; j <= size; j++) {
      for (int i = 0; i <= size - j; i++) {
        moves[j][i] = BinomialCoefficientDouble.value(size - j, i) * (sums[i] / strikes);
        sums[i] += i < size - j ? sums[i + 1] : 0;
      }
    }
    return moves;
  }

  /** The law for all the members but one. */
  static double[] withoutOne(double[] law) {
    int size = law.length - 1;
    double[] smaller = new double[size];
    Arrays.setAll(smaller, j -> (law[j] * (size - j) + law[j + 1] * (j + 1)) / size);
    return smaller;
  }
}
