package org.cofail.estimators.bounds;

import org.cofail.estimation.NoEstimateException;
import org.cofail.estimation.Progress;

/** Sums the law of T term by term, outwards from its mode. */
final class DirectSum implements ShiftLaw {
  /** The most terms of one sum, each counted once for every unit of power. */
  private static final long MOST_WORK = 40_000_000;

  private static final double NEGLIGIBLE = -50;
  private static final double UNDERFLOW = -745;

  private final Weights weights;
  private final long mostTerms;

  DirectSum(Weights weights) {
    this.weights = weights;
    mostTerms = MOST_WORK / weights.factors().stream().mapToLong(f -> Math.abs(f.power())).sum();
  }

  @Override
  public Tails at(double logTheta, Progress progress) {
    long mode = weights.mode(logTheta);
    double[] sums = new double[3];
    sums[Long.signum(mode) + 1] = 1;
    long terms = 0;
    for (int direction = -1; direction <= 1; direction += 2) {
      long end = direction < 0 ? weights.first() : weights.last();
      // A small p-value needs the terms beyond 0, however far below the peak they are.
      double floor = direction * mode < 0 ? UNDERFLOW : NEGLIGIBLE;
      double log = 0;
      for (long t = mode; t != end && log > floor; ) {
        log += direction * (logTheta + weights.logStep(direction < 0 ? t - 1 : t));
        t += direction;
        sums[Long.signum(t) + 1] += Math.exp(log);
        if (t == 0) {
          floor = log + NEGLIGIBLE;
        }
        if (++terms % 4096 == 0) {
          progress.report(0);
        }
        if (terms > mostTerms) {
          throw new NoEstimateException(
              "the exact law of these counts has more than "
                  + mostTerms
                  + " terms, which is the limit. For two tests that stopped at a rare outcome,"
                  + " try method=gamma in system-bounds.inverse or compare.inverse");
        }
      }
    }
    return Tails.normalised(sums[0], sums[1], sums[2]);
  }
}
