package org.cofail.estimators.bfr;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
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

  /** Beyond this many members struck, rounding in the likelihood reaches the limits' digits. */
  private static final double MOST_MEMBERS = 1e10;

  private static final double NEGLIGIBLE = 1e-40;

  private final Map<Stratum, Double> shocks = new LinkedHashMap<>();
  private final int least;
  private final double excess;
  private final double mostExcess;

  ConditionalP(Records records) {
    records.strata().forEach(stratum -> shocks.put(stratum, stratum.shocks));
    least = records.leastCounted();
    excess = records.excessFailures();
    mostExcess = excess + records.survivors();
  }

  /** The logit of the p at which the expected number failed is s; infinite at the ends. */
  double root() {
    return excess > 0 && excess == mostExcess
        ? Double.POSITIVE_INFINITY
        : root(shocks, least, excess);
  }

  /** The same for any numbers of shocks by size, which failed {@code excess} beyond j0 in each. */
  static double root(Map<Stratum, Double> shocks, int least, double excess) {
    double most =
        shocks.entrySet().stream()
            .mapToDouble(each -> each.getValue() * (each.getKey().size - least))
            .sum();
    if (excess == 0 || excess >= most) {
      return excess == 0 ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    }
    return Roots.ofIncreasing(
        x -> total(shocks, least, x, law -> law.meanExcess) - excess, Logs.logit(excess / most));
  }

  /** The variance of the number failed in all counted shocks. */
  double variance(double x) {
    return total(shocks, least, x, law -> law.variance);
  }

  private static double total(
      Map<Stratum, Double> shocks, int least, double x, ToDoubleFunction<Multiplicity> ofOne) {
    double total = 0;
    for (Map.Entry<Stratum, Double> each : shocks.entrySet()) {
      total += each.getValue() * ofOne.applyAsDouble(new Multiplicity(each.getKey(), least, x));
    }
    return total;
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
    double centre = root(shocks, least, Math.max(0.5, Math.min(mostExcess - 0.5, excess)));
    if (mostExcess > MOST_MEMBERS || variance(centre) > MOST_VARIANCE) {
      throw new NoEstimateException(
          "there are too many shocks for exact intervals; set interval=fisher");
    }
    Masses law = lawOfExcess(centre, progress);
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
    return excess * x - total(shocks, least, x, Multiplicity::logPartition);
  }

  private Masses lawOfExcess(double x, Progress progress) {
    Masses sum = new Masses(0, new double[] {1});
    for (Stratum stratum : shocks.keySet()) {
      Masses one = new Multiplicity(stratum, least, x).masses();
      sum = sum.plus(one.times(Math.round(stratum.shocks), NEGLIGIBLE, progress), NEGLIGIBLE);
    }
    return sum;
  }
}
