package org.cofail.estimators.bfr;

import java.util.function.Function;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.cofail.estimation.NoEstimateException;
import org.cofail.estimation.Progress;
import org.cofail.estimation.option.Coverage;
import org.cofail.numerics.Interval;
import org.cofail.numerics.Logs;

/** The two kinds of interval that every confidence statement is built from (section 3.2). */
final class ConfidenceLimits {
  /** How the limits are formed. */
  enum Method {
    EXACT,
    FISHER
  }

  /** The shocks at the two limits of p. */
  record ShockRange(Shock lower, Shock upper) {
    Interval p() {
      return new Interval(lower.p(), upper.p());
    }
  }

  private final Records records;
  private final Method method;
  private final Function<Coverage, Interval> logitLimits;

  ConfidenceLimits(Records records, Method method, Progress progress) {
    this.records = records;
    this.method = method;
    ConditionalP conditional = new ConditionalP(records);
    if (method == Method.EXACT) {
      records.requireWholeCounts("set interval=fisher, or use bfr.bayes, for fractional counts");
      logitLimits = conditional.exactLimits(progress);
    } else {
      logitLimits = normalLimits(conditional);
    }
  }

  /** p ± z p q / sqrt(Var S), clipped to [0, 1]. */
  private static Function<Coverage, Interval> normalLimits(ConditionalP conditional) {
    double x = conditional.root();
    if (Double.isInfinite(x)) {
      throw new NoEstimateException(
          "the shocks alone put p at "
              + (x < 0 ? 0 : 1)
              + ", where interval=fisher has no limits;"
              + " set interval=exact, or use bfr.bayes");
    }
    double p = Math.exp(Logs.logistic(x));
    double sd = p * Math.exp(Logs.logistic(-x)) / Math.sqrt(conditional.variance(x));
    return coverage -> {
      double margin = normalPoint(coverage) * sd;
      return new Interval(Logs.logit(clip(p - margin)), Logs.logit(clip(p + margin)));
    };
  }

  private static double clip(double p) {
    return Math.max(0, Math.min(1, p));
  }

  private static double normalPoint(Coverage coverage) {
    return NormalDistribution.of(0, 1).inverseSurvivalProbability(coverage.tail());
  }

  ShockRange p(Coverage coverage) {
    Interval logits = logitLimits.apply(coverage);
    return new ShockRange(new Shock(records, logits.lower()), new Shock(records, logits.upper()));
  }

  /** The rate per group of events that were counted {@code count} times. */
  Interval rate(double count, Coverage coverage) {
    if (method == Method.EXACT) {
      return Interval.poisson(count, coverage).dividedBy(records.exposure());
    }
    double margin = normalPoint(coverage) * Math.sqrt(count);
    return new Interval(Math.max(0, count - margin), Math.max(0, count + margin))
        .dividedBy(records.exposure());
  }

  /** Conservative limits of mu p^k, and of mu for k = 0, from those of theta_2 and p (3.2.5). */
  Interval together(int k, Coverage coverage) {
    Coverage each = coverage.sharedBy(2);
    Interval counted = rate(records.shocks(), each);
    ShockRange p = p(each);
    Shock least = k == 0 ? p.upper() : p.lower();
    Shock most = k == 0 ? p.lower() : p.upper();
    return new Interval(
        times(counted.lower(), least.perCountedShock(k)),
        times(counted.upper(), most.perCountedShock(k)));
  }

  /** The range of lambda over the joint box of p, lambda_1 and lambda_plus. */
  Interval lambdaOverBox(Coverage coverage) {
    Coverage each = coverage.sharedBy(3);
    Interval single = rate(records.singles(), each);
    Interval multiple = rate(records.shocks(), each);
    ShockRange p = p(each);
    return new Interval(
            Math.max(0, single.lower() - times(multiple.upper(), p.lower().singlesPerMultiple())),
            Math.max(0, single.upper() - times(multiple.lower(), p.upper().singlesPerMultiple())))
        .dividedBy(records.meanSize());
  }

  private static double times(double rate, double factorPerhapsInfinite) {
    return rate == 0 ? 0 : rate * factorPerhapsInfinite;
  }
}
