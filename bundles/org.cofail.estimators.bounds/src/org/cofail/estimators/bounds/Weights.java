package org.cofail.estimators.bounds;

import java.util.List;
import org.apache.commons.numbers.gamma.LogBeta;
import org.apache.commons.numbers.gamma.LogGamma;

/**
 * The weights W(t) = prod w_i(x_i + e_i t) of the shift T. Given the statistics that are free of
 * theta, P(T = t) is proportional to theta^t W(t), and T = 0 was observed (Hwang 1971, (2.6),
 * (3.2), (3.40)). The weights are log-concave in t.
 */
final class Weights {
  /** Stands for a range without an end. */
  static final long ENDLESS = 1L << 60;

  /** The law of each count. */
  enum Family {
    /** w(y) = C(r + y - 1, y). */
    NEGATIVE_BINOMIAL,
    /** w(y) = r^y / y!. */
    POISSON
  }

  private final Family family;
  private final List<Factor> factors;
  private final long first;
  private final long last;

  /** At least one power is positive. */
  Weights(Family family, List<Factor> factors) {
    this.family = family;
    this.factors = factors;
    long down = ENDLESS;
    long up = ENDLESS;
    for (Factor factor : factors) {
      long room = (long) factor.count() / Math.abs(factor.power());
      if (factor.power() > 0) {
        down = Math.min(down, room);
      } else {
        up = Math.min(up, room);
      }
    }
    first = -down;
    last = up;
  }

  List<Factor> factors() {
    return factors;
  }

  /** The least value of T. */
  long first() {
    return first;
  }

  /** The greatest value of T, or {@link #ENDLESS}. */
  long last() {
    return last;
  }

  /** Whether W is a polynomial on an endless range, so that the law exists only for theta < 1. */
  boolean isPolynomial() {
    return family == Family.NEGATIVE_BINOMIAL && last == ENDLESS;
  }

  /** ln theta as estimated with {@code extra} added to each count; NaN for 0/0. */
  double logEstimate(double extra) {
    double sum = 0;
    for (Factor factor : factors) {
      double count = factor.count() + extra;
      sum +=
          factor.power()
              * (family == Family.POISSON
                  ? Math.log(count) - Math.log(factor.size())
                  : -Math.log1p(factor.size() / count));
    }
    return sum;
  }

  /** ln W(t). Its differences are good enough to draw; sums use {@link #logStep}. */
  double log(long t) {
    double sum = 0;
    for (Factor factor : factors) {
      double y = factor.count() + (double) factor.power() * t;
      double r = factor.size();
      sum +=
          family == Family.POISSON
              ? y * Math.log(r) - LogGamma.value(y + 1)
              : -Math.log(r + y) - LogBeta.value(y + 1, r);
    }
    return sum;
  }

  /** ln(W(t + 1) / W(t)), for t below the last. */
  double logStep(long t) {
    double sum = 0;
    for (Factor factor : factors) {
      int power = factor.power();
      double from = factor.count() + (double) power * t + Math.min(0, power);
      for (int m = 1; m <= Math.abs(power); m++) {
        double step =
            family == Family.POISSON
                ? Math.log(factor.size()) - Math.log(from + m)
                : Math.log1p((factor.size() - 1) / (from + m));
        sum += power > 0 ? step : -step;
      }
    }
    return sum;
  }

  /** The most probable value of T. */
  long mode(double logTheta) {
    long low = first;
    long high = last;
    while (low < high) {
      long middle = low + (high - low) / 2;
      if (logTheta + logStep(middle) > 0) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
