package org.cofail.estimation.fill;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.cofail.estimation.handover.GroupFactors;
import org.cofail.estimation.handover.GroupRates;
import org.cofail.estimation.handover.HandOver;
import org.cofail.estimation.handover.Testing;

/** Any estimate of a group as alpha factors. */
final class Alphas {
  private Alphas() {}

  /** Empty unless the hand-over is a group's. */
  static List<Double> of(HandOver handOver) {
    double[] weights =
        handOver instanceof GroupRates rates
            ? weights(rates)
            : handOver instanceof GroupFactors factors ? weights(factors) : new double[0];
    double sum = Arrays.stream(weights).sum();
    return sum > 0 ? Arrays.stream(weights).mapToObj(weight -> weight / sum).toList() : List.of();
  }

  /** C(m, k) times the rate of one named set of k. */
  private static double[] weights(GroupRates rates) {
    double[] weights = new double[rates.size()];
    double sets = 1;
    for (int k = 1; k <= weights.length; k++) {
      sets = sets * (weights.length - k + 1) / k;
      weights[k - 1] = sets * rates.basicRates().get(k - 1).mean();
    }
    return weights;
  }

  /** A share of one member's failures is k alpha_k over their sum; staggered, it is alpha_k. */
  private static double[] weights(GroupFactors factors) {
    double[] parts = factors.parts();
    if (factors.model() == GroupFactors.Model.MGL
        && !factors.testing().equals(Optional.of(Testing.STAGGERED))) {
      Arrays.setAll(parts, i -> parts[i] / (i + 1));
    }
    return parts;
  }
}
