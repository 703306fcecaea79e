package org.cofail.estimators.bfr;

import java.util.Arrays;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.cofail.estimation.NoEstimateException;
import org.cofail.estimation.Progress;
import org.cofail.estimation.option.Coverage;
import org.cofail.estimators.bfr.Records.Stratum;
import org.cofail.numerics.Interval;
import org.cofail.numerics.Logs;
import org.cofail.numerics.Roots;

/** What the counted shocks alone say about p, given how many struck each size (3.3 to 3.7). */
final class ConditionalP {
  /** Beyond this the convolution takes too long, and the normal approximation is as good. */
  private static final double MOST_VARIANCE = 4e6;

  /** Masses on consecutive whole numbers, from {@code first}. */
  private record Masses(long first, double[] values) {}

  private final Records records;
  private final double excess;
  private final double mostExcess;

  ConditionalP(Records records) {
    this.records = records;
    excess = records.excessFailures();
    mostExcess = excess + records.survivors();
  }

  /** The logit of the p at which the expected number failed is s; infinite at the ends. */
  double root() {
    if (excess == 0) {
      return Double.NEGATIVE_INFINITY;
    }
    return excess == mostExcess ? Double.POSITIVE_INFINITY : logitExpecting(excess);
  }

  private double logitExpecting(double wanted) {
    return Roots.ofIncreasing(x -> total(x, ConditionalP::mean) - wanted, 0);
  }

  /** The variance of the number failed in all counted shocks. */
  double variance(double x) {
    return total(
        x,
        law -> {
          double mean = mean(law);
          return IntStream.range(0, law.length)
              .mapToDouble(i -> law[i] * (i - mean) * (i - mean))
              .sum();
        });
  }

  private double total(double x, ToDoubleFunction<double[]> moment) {
    Shock shock = new Shock(records, x);
    return records.strata().stream()
        .mapToDouble(stratum -> stratum.shocks * moment.applyAsDouble(shock.excessLaw(stratum)))
        .sum();
  }

  private static double mean(double[] law) {
    return IntStream.range(0, law.length).mapToDouble(i -> i * law[i]).sum();
  }

  /**
   * Exact limits of logit p, for whole counts: P(S >= s) is the tail at the lower one, P(S <= s) at
   * the upper one. The law of S is convolved once, at a p that centres it on s. It is an
   * exponential family, so any other p only reweights it, and its far tails are never needed.
   */
  Function<Coverage, Interval> exactLimits(Progress progress) {
    if (mostExcess == 0) {
      return coverage -> new Interval(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }
    double centre = logitExpecting(Math.max(0.5, Math.min(mostExcess - 0.5, excess)));
    if (variance(centre) > MOST_VARIANCE) {
      throw new NoEstimateException(
          "there are too many shocks for exact intervals; set interval=fisher");
    }
    Masses law = lawOfExcess(new Shock(records, centre), progress);
    return coverage -> {
      double logTail = Math.log(coverage.tail());
      return new Interval(
          excess == 0
              ? Double.NEGATIVE_INFINITY
              : Roots.ofIncreasing(x -> logTail(law, centre, x, 1) - logTail, centre),
          excess == mostExcess
              ? Double.POSITIVE_INFINITY
              : Roots.ofIncreasing(x -> logTail - logTail(law, centre, x, -1), centre));
    };
  }

  /** log P(S >= s) for direction 1, or log P(S <= s) for -1, at x, from the law at the centre. */
  private double logTail(Masses law, double centre, double x, int direction) {
    int observed = (int) (excess - law.first());
    double[] terms = new double[direction > 0 ? law.values().length - observed : observed + 1];
    Arrays.setAll(
        terms,
        i -> Math.log(law.values()[observed + direction * i]) + (x - centre) * direction * i);
    return Logs.sum(terms) + logLikelihood(x) - logLikelihood(centre);
  }

  private double logLikelihood(double x) {
    Shock shock = new Shock(records, x);
    double log = excess * shock.logP + (mostExcess - excess) * shock.logQ;
    for (Stratum stratum : records.strata()) {
      log -= stratum.shocks * Logs.sum(shock.logTerms(stratum, records.leastCounted()));
    }
    return log;
  }

  /** By repeated squaring. */
  private Masses lawOfExcess(Shock shock, Progress progress) {
    Masses sum = new Masses(0, new double[] {1});
    for (Stratum stratum : records.strata()) {
      Masses power = new Masses(0, shock.excessLaw(stratum));
      for (long left = Math.round(stratum.shocks); left > 0; left >>= 1) {
        progress.report(0);
        if (left % 2 == 1) {
          sum = convolve(sum, power);
        }
        if (left > 1) {
          power = convolve(power, power);
        }
      }
    }
    return sum;
  }

  private static Masses convolve(Masses left, Masses right) {
    double[] a = left.values();
    double[] b = right.values();
    double[] sum = new double[a.length + b.length - 1];
    for (int i = 0; i < a.length; i++) {
      for (int j = 0; j < b.length; j++) {
        sum[i + j] += a[i] * b[j];
      }
    }
    int from = 0;
    int to = sum.length;
    while (sum[from] < 1e-40) {
      from++;
    }
    while (sum[to - 1] < 1e-40) {
      to--;
    }
    return new Masses(left.first() + right.first() + from, Arrays.copyOfRange(sum, from, to));
  }
}
