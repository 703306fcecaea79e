package org.cofail.numerics;

import java.util.Arrays;

/**
 * Moves counts of non-lethal shocks to a group of another size.
 *
 * <p>A vector for m members has m + 1 entries, and entry k counts the events that fail k of them.
 * Events that fail nobody are not seen: entry 0 is ignored, and is 0 in what is returned.
 */
public final class ShockMapping {
  private ShockMapping() {}

  /**
   * What a random subgroup of n members sees: g_j = sum_k f_k C(k,j) C(m-k,n-j) / C(m,n). Taking
   * members away one at a time gives this without large binomial coefficients.
   */
  public static double[] down(double[] counts, int target) {
    int size = counts.length - 1;
    if (target < 1 || target > size) {
      throw new IllegalArgumentException("down from " + size + " to " + target);
    }
    double[] mapped = counts.clone();
    for (int s = size; s > target; s--) {
      for (int k = 1; k < s; k++) {
        mapped[k] = (mapped[k] * (s - k) + mapped[k + 1] * (k + 1)) / s;
      }
    }
    mapped[0] = 0;
    return Arrays.copyOf(mapped, target + 1);
  }

  /**
   * Adds members, each of which a shock fails with the chance rho. From s members to s + 1, g_k =
   * rho f_(k-1) + (1 - rho) f_k, where f_1 (1 - rho) / (s rho) stands for the unseen f_0.
   */
  public static double[] up(double[] counts, int target, double rho) {
    int size = counts.length - 1;
    if (size < 1 || target < size || !(rho >= 0 && rho <= 1)) {
      throw new IllegalArgumentException("up from " + size + " to " + target + " with " + rho);
    }
    double[] mapped = Arrays.copyOf(counts, target + 1);
    mapped[0] = 0;
    for (int s = size; s < target; s++) {
      for (int k = s + 1; k >= 2; k--) {
        mapped[k] = rho * mapped[k - 1] + (1 - rho) * mapped[k];
      }
      mapped[1] *= (1 - rho) * (s + 1) / s;
    }
    return mapped;
  }

  /**
   * The chance that a second member failed with a given failed one: sum k (k - 1) f_k / ((m - 1)
   * sum k f_k). It is 0 for a group of one, and without failures.
   */
  public static double rho(double[] counts) {
    double failures = 0;
    double pairs = 0;
    for (int k = 1; k < counts.length; k++) {
      failures += k * counts[k];
      pairs += k * (k - 1) * counts[k];
    }
    return pairs == 0 ? 0 : Math.min(1, pairs / ((counts.length - 2) * failures));
  }
}
