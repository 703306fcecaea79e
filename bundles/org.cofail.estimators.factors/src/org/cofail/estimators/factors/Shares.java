package org.cofail.estimators.factors;

import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import org.cofail.estimation.handover.Testing;

/**
 * How one member's total failure probability Q_t is split by order: s_k = C(m-1,k-1) Q_k / Q_t.
 * Every model converts through these (Nguyen 2019, section 3.2).
 */
final class Shares {
  private final double[] shares;

  /** From numbers in proportion to the shares, not all 0. */
  Shares(double[] weights) {
    shares = Orders.normalised(weights);
  }

  /** w_k: what an event of order k counts for in a member's total. */
  static int weight(Testing testing, int order) {
    return testing == Testing.STAGGERED ? 1 : order;
  }

  /** From alpha factors, or counts in proportion to them: s_k is as w_k alpha_k. */
  static Shares ofAlphas(double[] alphas, Testing testing) {
    return new Shares(Orders.of(alphas.length - 1, k -> weight(testing, k) * alphas[k]));
  }

  /**
   * s_k = mgl_2 ... mgl_k (1 - mgl_(k+1)).
   *
   * @param complement 1 - mgl_k, which the caller may know to more digits
   */
  static Shares ofLetters(int size, IntToDoubleFunction letter, IntToDoubleFunction complement) {
    double[] shares = new double[size + 1];
    double reached = 1;
    for (int k = 1; k < size; k++) {
      shares[k] = reached * complement.applyAsDouble(k + 1);
      reached *= letter.applyAsDouble(k + 1);
    }
    shares[size] = reached;
    return new Shares(shares);
  }

  int size() {
    return shares.length - 1;
  }

  double[] alphas(Testing testing) {
    return Orders.normalised(Orders.of(size(), k -> shares[k] / weight(testing, k)));
  }

  /** The share of this order and the higher ones. */
  double from(int order) {
    return Math.min(1, Orders.from(order, shares));
  }

  /** mgl_k, unless order k - 1 is never reached. */
  OptionalDouble letter(int order) {
    double higher = from(order);
    double reached = higher + shares[order - 1];
    return reached > 0 ? OptionalDouble.of(higher / reached) : OptionalDouble.empty();
  }

  /** Q_k / Q_t. */
  double fraction(int order) {
    return shares[order] / Orders.choose(size() - 1, order - 1);
  }

  /** The sum of Q_k / Q_t over all sets of at least this many members. */
  double globalFactor(int failAt) {
    return Orders.from(failAt, Orders.of(size(), k -> shares[k] * size() / k));
  }
}
