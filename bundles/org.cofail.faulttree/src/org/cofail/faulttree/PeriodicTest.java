package org.cofail.faulttree;

/**
 * The long forms of {@code periodic-test}: a unit that is working, failed unnoticed, or under
 * repair. One period is a matrix on these three states, and many periods are its power by squaring.
 * The result is the sum of the two failed states, so that a small one keeps its digits.
 *
 * @param rate of failure between tests
 * @param testRate of failure during a test
 * @param repairRate at which a repair ends
 * @param badRepair the chance that it leaves the unit failed unnoticed
 * @param testHarm the chance that the start of a test fails a working unit
 * @param coverage the share of failures that a test finds
 */
record PeriodicTest(
    double rate,
    double testRate,
    double repairRate,
    double badRepair,
    double testHarm,
    double coverage) {
  private static final int WORKING = 0;
  private static final int HIDDEN = 1;
  private static final int REPAIR = 2;

  /** (lambda, mu, tau, theta, t): a test takes no time and finds every failure. */
  static double withRepair(double[] x) {
    return inFull(new double[] {x[0], x[0], x[1], x[2], x[3], 0, 0, 1, 1, 0, x[4]});
  }

  /** (lambda, lambda*, mu, tau, theta, gamma, pi, x, sigma, omega, t). */
  static double inFull(double[] x) {
    double period = x[3];
    double firstTest = x[4];
    double duration = x[6];
    double time = x[10];
    if (duration > period || period == 0 || x[5] > 1 || x[8] > 1 || x[9] > 1) {
      return Double.NaN;
    }
    if (time <= firstTest) {
      return -Math.expm1(-x[0] * time);
    }
    PeriodicTest unit = new PeriodicTest(x[0], x[1], x[2], x[9], x[5], x[8]);
    double remainder = (time - firstTest) % period;
    double sinceTest = remainder == 0 ? period : remainder;
    double[][] state = unit.waiting(firstTest);
    double[][] power = times(unit.testing(duration), unit.waiting(period - duration));
    for (long periods = Math.round((time - firstTest - sinceTest) / period);
        periods > 0;
        periods /= 2) {
      state = periods % 2 == 1 ? times(state, power) : state;
      power = times(power, power);
    }
    if (sinceTest <= duration && x[7] == 0) {
      // Only a unit that missed the test, as it was under repair, can be working.
      return 1 - state[WORKING][REPAIR] * unit.repairing(sinceTest)[WORKING];
    }
    state = times(state, unit.testing(Math.min(sinceTest, duration)));
    state = times(state, unit.waiting(Math.max(0, sinceTest - duration)));
    return Math.min(1, state[WORKING][HIDDEN] + state[WORKING][REPAIR]);
  }

  private double[][] waiting(double time) {
    return new double[][] {
      {Math.exp(-rate * time), -Math.expm1(-rate * time), 0}, {0, 1, 0}, repairing(time)
    };
  }

  /** A unit that is under repair when a test starts is not tested. */
  private double[][] testing(double time) {
    double failed = testHarm - (1 - testHarm) * Math.expm1(-testRate * time);
    return new double[][] {
      {(1 - testHarm) * Math.exp(-testRate * time), failed * (1 - coverage), failed * coverage},
      {0, 1 - coverage, coverage},
      repairing(time)
    };
  }

  private double[] repairing(double time) {
    // The chance of being repaired and not failing again: mu (e^(-lambda t) - e^(-mu t)) / (mu -
    // lambda).
    double gap = Math.abs(repairRate - rate);
    double span = gap == 0 ? time : -Math.expm1(-gap * time) / gap;
    double working =
        (1 - badRepair) * repairRate * Math.exp(-Math.min(rate, repairRate) * time) * span;
    double ended = -Math.expm1(-repairRate * time);
    return new double[] {working, Math.max(0, ended - working), Math.exp(-repairRate * time)};
  }

  private static double[][] times(double[][] first, double[][] second) {
    double[][] product = new double[3][3];
    for (int from = 0; from < 3; from++) {
      for (int via = 0; via < 3; via++) {
        for (int to = 0; to < 3; to++) {
          product[from][to] += first[from][via] * second[via][to];
        }
      }
    }
    return product;
  }
}
