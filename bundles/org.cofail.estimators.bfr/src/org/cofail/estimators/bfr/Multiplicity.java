package org.cofail.estimators.bfr;

import java.util.stream.IntStream;
import org.cofail.estimators.bfr.Records.Stratum;

/**
 * The law of X, the number of members that a shock fails, given that it fails at least j0. Its
 * excess is X - j0. The moments are summed outwards from the likeliest X, since their closed forms
 * (section 5.2.1) cancel at small p.
 */
final class Multiplicity {
  private static final double NEGLIGIBLE = 1e-20;

  /** The most probable X. */
  final int likeliest;

  /** The sum of all the other chances, over that of the likeliest X. */
  final double others;

  final double meanExcess;
  final double variance;

  private final Stratum stratum;
  private final int least;
  private final double x;

  /** At x = logit p. Only the fields have a meaning where x is infinite. */
  Multiplicity(Stratum stratum, int least, double x) {
    this.stratum = stratum;
    this.least = least;
    this.x = x;
    int size = stratum.size;
    double odds = Math.exp(x);
    likeliest = Math.max(least, Math.min(size, (int) ((size + 1) / (1 + 1 / odds))));
    double sum = 0;
    double first = 0;
    double second = 0;
    for (int step = -1; step <= 1; step += 2) {
      double term = 1;
      for (int i = likeliest + step; i >= least && i <= size && term > NEGLIGIBLE; i += step) {
        term *= step > 0 ? odds * (size - i + 1) / i : (i + 1) / (odds * (size - i));
        sum += term;
        first += term * (i - likeliest);
        second += term * (i - likeliest) * (i - likeliest);
      }
    }
    others = sum;
    double shift = first / (1 + sum);
    meanExcess = likeliest - least + shift;
    variance = second / (1 + sum) - shift * shift;
  }

  /**
   * psi(x), the log of the sum of C(m,i) e^((i - j0) x). Shocks that number n and have the total
   * excess e have the log likelihood e x - n psi(x).
   */
  double logPartition() {
    return stratum.logChoose[likeliest] + (likeliest - least) * x + Math.log1p(others);
  }

  /** log z_i. */
  double logChance(int failed) {
    return stratum.logChoose[failed]
        - stratum.logChoose[likeliest]
        + (failed - likeliest) * x
        - Math.log1p(others);
  }

  /** 1 - z_i, which keeps its accuracy where z_i is close to 1. */
  double chanceOfOtherThan(int failed) {
    return failed == likeliest ? others / (1 + others) : -Math.expm1(logChance(failed));
  }

  /** The law of the excess. */
  Masses masses() {
    return new Masses(
        0,
        IntStream.rangeClosed(least, stratum.size)
            .mapToDouble(i -> Math.exp(logChance(i)))
            .toArray());
  }
}
