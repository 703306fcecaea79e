package org.cofail.estimators.component;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.cofail.estimation.NoEstimateException;
import org.cofail.estimation.Progress;
import org.cofail.numerics.Conjugate;
import org.cofail.numerics.Population;
import org.cofail.numerics.Rising;
import org.cofail.numerics.UnitCounts;

/** The covariance of a marginal maximum likelihood fit (Shultis et al., section 3.6). */
final class Information {
  private static final long MOST_TERMS = 500_000_000;
  private static final double LOG_NEGLIGIBLE = -70;

  private final Conjugate law;
  private long terms;

  private Information(Conjugate law) {
    this.law = law;
  }

  /** From the curvature of the likelihood of these counts. */
  static Optional<Covariance> observed(Conjugate law, UnitCounts counts) {
    double a = law.a();
    double b = law.b();
    double aa = 0;
    double bb = 0;
    double ab = 0;
    for (int i = 0; i < counts.size(); i++) {
      double k = counts.failures(i);
      double n = counts.exposure(i);
      if (law.isBeta()) {
        double shared = Rising.trigamma(a + b, n);
        aa += Rising.trigamma(a, k) - shared;
        bb += Rising.trigamma(b, n - k) - shared;
        ab -= shared;
      } else {
        aa += Rising.trigamma(a, k);
        bb += (a * (n / b) * (2 + n / b) - k) / ((b + n) * (b + n));
        ab -= n / (b * (b + n));
      }
    }
    return Covariance.inverting(aa, bb, ab);
  }

  /** For a beta, from the mean curvature over all counts that these demands could have given. */
  static Optional<Covariance> expected(Conjugate law, UnitCounts counts, Progress progress) {
    Information sums = new Information(law);
    Map<Double, double[]> byDemands = new HashMap<>();
    double[] total = new double[3];
    for (int i = 0; i < counts.size(); i++) {
      double done = (double) i / counts.size();
      double[] own =
          byDemands.computeIfAbsent(
              counts.exposure(i), n -> sums.ofOneUnit(n, progress.part(done, done)));
      Arrays.setAll(total, entry -> total[entry] + own[entry]);
    }
    return Covariance.inverting(total[0], total[1], total[2]);
  }

  /** The entries aa, bb and ab, by the recurrence (4.7) carried in logarithms. */
  private double[] ofOneUnit(double n, Progress progress) {
    Population population = Population.of(law);
    double logMass = population.logProbability(0, n);
    double mass = 0;
    double gained = 0;
    double lost = 0;
    double meanGained = 0;
    double meanLost = 0;
    for (double k = 0; k <= n; k++) {
      count(progress);
      double here = Math.exp(logMass);
      mass += here;
      meanGained += here * gained;
      meanLost += here * lost;
      double ratio = k < n ? population.ratio(k, n) : 0;
      if (ratio < 1 && logMass < LOG_NEGLIGIBLE) {
        break;
      }
      logMass += Math.log(ratio);
      gained += Rising.trigamma(law.a() + k, 1);
      lost += Rising.trigamma(law.b() + (n - k - 1), 1);
    }
    double shared = Rising.trigamma(law.exposure(), n);
    return new double[] {
      meanGained / mass - shared, Rising.trigamma(law.b(), n) - shared - meanLost / mass, -shared
    };
  }

  private void count(Progress progress) {
    if (++terms % 65_536 == 0) {
      progress.report(0);
    }
    if (terms > MOST_TERMS) {
      throw new NoEstimateException(
          "variance=expected is limited to sums over 500 million possible counts; use variance=observed");
    }
  }
}
