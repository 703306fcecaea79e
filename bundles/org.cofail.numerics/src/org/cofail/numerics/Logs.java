package org.cofail.numerics;

/** Arithmetic on logarithms, where negative infinity stands for 0. */
public final class Logs {
  private Logs() {}

  /** log(e^a + e^b). */
  public static double add(double a, double b) {
    double larger = Math.max(a, b);
    double gap = Math.min(a, b) - larger;
    return gap > -40 ? larger + Math.log1p(Math.exp(gap)) : larger;
  }

  /** The log of the sum of the exponentials. */
  public static double sum(double... logs) {
    double largest = max(logs);
    if (Double.isInfinite(largest)) {
      return largest;
    }
    double total = 0;
    for (double log : logs) {
      total += Math.exp(log - largest);
    }
    return largest + Math.log(total);
  }

  /** The exponentials, scaled to sum to 1. */
  public static double[] shares(double... logs) {
    double[] shares = logs.clone();
    normalise(shares);
    return shares;
  }

  /** Replaces logs by their {@link #shares}, and returns the log of their sum. */
  public static double normalise(double[] logs) {
    double largest = max(logs);
    double total = 0;
    for (int i = 0; i < logs.length; i++) {
      logs[i] = Math.exp(logs[i] - largest);
      total += logs[i];
    }
    for (int i = 0; i < logs.length; i++) {
      logs[i] /= total;
    }
    return largest + Math.log(total);
  }

  /** The log of a power, with 0^0 = 1. */
  public static double power(double logBase, double exponent) {
    return exponent == 0 ? 0 : exponent * logBase;
  }

  /** log p for x = log(p / (1 - p)). The log of 1 - p is this at -x. */
  public static double logistic(double x) {
    return x > 0 ? -Math.log1p(Math.exp(-x)) : x - Math.log1p(Math.exp(x));
  }

  /** log(p / (1 - p)). */
  public static double logit(double p) {
    return Math.log(p) - Math.log1p(-p);
  }

  private static double max(double[] values) {
    double largest = Double.NEGATIVE_INFINITY;
    for (double value : values) {
      largest = Math.max(largest, value);
    }
    return largest;
  }
}
