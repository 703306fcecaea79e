package org.cofail.faulttree;

/** The failure laws of Open-PSA. Each gives NaN for a negative rate or time. */
final class BuiltIns {
  private BuiltIns() {}

  /** (lambda, t): 1 - exp(-lambda t). */
  static double exponential(double[] x) {
    return anyNegative(x) ? Double.NaN : -Math.expm1(-x[0] * x[1]);
  }

  /** (gamma, lambda, mu, t): down at the start with chance gamma, then failing and repaired. */
  static double repairable(double[] x) {
    double both = x[1] + x[2];
    if (anyNegative(x) || x[0] > 1) {
      return Double.NaN;
    }
    return both == 0
        ? x[0]
        : x[0] * Math.exp(-both * x[3]) - x[1] / both * Math.expm1(-both * x[3]);
  }

  /** (scale, shape, t0, t): 1 - exp(-((t - t0) / scale)^shape), and 0 until t0. */
  static double weibull(double[] x) {
    if (anyNegative(x) || x[0] == 0 || x[1] == 0) {
      return Double.NaN;
    }
    return -Math.expm1(-Math.pow(Math.max(0, x[3] - x[2]) / x[0], x[1]));
  }

  /**
   * (lambda, tau, theta, t): the value at t, with tests every tau from theta, just before any test
   * at t. For the longer forms, see {@link PeriodicTest}.
   */
  static double periodicTest(double[] x) {
    if (x.length > 4 && !anyNegative(x)) {
      return x.length == 5 ? PeriodicTest.withRepair(x) : PeriodicTest.inFull(x);
    }
    if (anyNegative(x) || x[1] == 0) {
      return Double.NaN;
    }
    double sinceTest = (x[3] - x[2]) % x[1];
    double untested = x[3] <= x[2] ? x[3] : sinceTest == 0 ? x[1] : sinceTest;
    return -Math.expm1(-x[0] * untested);
  }

  /** (mean, error factor, level), or (mu, sigma). */
  static double lognormalMean(double[] x) {
    if (x.length == 2) {
      return x[1] >= 0 ? Math.exp(x[0] + x[1] * x[1] / 2) : Double.NaN;
    }
    return x[0] > 0 && x[1] >= 1 && x[2] > 0 && x[2] < 1 ? x[0] : Double.NaN;
  }

  /**
   * (x0, x1, weight1, x2, weight2, ...): a bin is drawn by weight, and the value is uniform in it.
   */
  static double histogramMean(double[] x) {
    double weights = 0;
    double sum = 0;
    double start = x[0];
    for (int i = 1; i < x.length; i += 2) {
      if (x[i] <= start || x[i + 1] < 0) {
        return Double.NaN;
      }
      weights += x[i + 1];
      sum += x[i + 1] * (start + x[i]) / 2;
      start = x[i];
    }
    return sum / weights;
  }

  private static boolean anyNegative(double[] x) {
    for (double each : x) {
      if (each < 0) {
        return true;
      }
    }
    return false;
  }
}
