package org.cofail.estimators.bfr;

import java.util.Arrays;
import java.util.List;
import org.cofail.estimators.bfr.PosteriorGrid.Line;
import org.cofail.numerics.Logs;

/**
 * Posterior means and standard deviations of rates. A rate is R u with u = a (1 - w) + b(p) w, so
 * its mean is A E[u] and its second moment A (A + 1) E[u^2]. Only the moments of w at each p are
 * needed, and the sums over p are in logs, since mu grows without bound as p falls.
 */
final class RateMoments {
  /** A mean and a standard deviation. */
  record Moments(double mean, double sd) {}

  /** The logs of E[1-w], E[w], E[(1-w)^2], E[2w(1-w)] and E[w^2], times the mass of one p. */
  private record Powers(
      Kernel.Slice slice,
      double rest,
      double w,
      double restSquared,
      double cross,
      double wSquared) {}

  private final Kernel kernel;
  private final List<Powers> powers;

  RateMoments(PosteriorGrid grid) {
    kernel = grid.kernel;
    double[] w = Arrays.stream(grid.columns.logW).map(Math::exp).toArray();
    double[] rest = Arrays.stream(grid.columns.logRest).map(Math::exp).toArray();
    powers = grid.lines.stream().map(line -> powers(line, w, rest)).toList();
  }

  private static Powers powers(Line line, double[] w, double[] rest) {
    double[] sums = new double[5];
    for (int j = 0; j < w.length; j++) {
      double mass = line.masses()[j];
      sums[0] += mass * rest[j];
      sums[1] += mass * w[j];
      sums[2] += mass * rest[j] * rest[j];
      sums[3] += 2 * mass * rest[j] * w[j];
      sums[4] += mass * w[j] * w[j];
    }
    Arrays.setAll(sums, i -> line.logMass() + Math.log(sums[i]));
    return new Powers(line.slice(), sums[0], sums[1], sums[2], sums[3], sums[4]);
  }

  /** Finite numbers even for mu, whose true moments may not be; see {@link Kernel#powerAtZero}. */
  Moments of(Rate rate) {
    double logA = kernel.logLambda(Math.log(rate.perLambda()));
    double[] first = new double[powers.size()];
    double[] second = new double[powers.size()];
    for (int i = 0; i < first.length; i++) {
      Powers at = powers.get(i);
      double logB = at.slice().logHitScale + rate.logPerHit().applyAsDouble(at.slice().shock);
      first[i] = Logs.add(logA + at.rest(), logB + at.w());
      second[i] =
          Logs.add(
              Logs.add(2 * logA + at.restSquared(), logA + logB + at.cross()),
              2 * logB + at.wSquared());
    }
    double shape = kernel.shape();
    double logMean = Math.log(shape) + Logs.sum(first);
    double logSquare = Math.log(shape * (shape + 1)) + Logs.sum(second);
    return new Moments(
        Math.exp(logMean),
        Math.exp(logSquare / 2) * Math.sqrt(-Math.expm1(2 * logMean - logSquare)));
  }
}
