package org.cofail.estimators.factors;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.numbers.combinatorics.LogBinomialCoefficient;
import org.apache.commons.numbers.gamma.LogBeta;

/**
 * Tells when a prior holds common cause well under what the records show, which errs on the unsafe
 * side. Before the records, the number of multiple failures among n events is beta-binomial.
 */
final class PriorConflict {
  private static final double SURPRISING = 0.01;
  private static final double NOTABLE_RATIO = 1.25;

  /** Scaling more events down to this only makes them less surprising. */
  private static final double MOST_EVENTS = 10_000;

  private PriorConflict() {}

  /** Both arrays are by order: the prior's from index 0, and the events' from index 1. */
  static Optional<String> warning(double[] prior, double[] events) {
    double priorMultiple = Arrays.stream(prior).skip(1).sum();
    double multiple = Orders.from(2, events);
    double all = Orders.from(1, events);
    double estimated = (priorMultiple + multiple) / (priorMultiple + prior[0] + all);
    if (!(multiple / all > NOTABLE_RATIO * estimated)) {
      return Optional.empty();
    }
    double scale = Math.min(1, MOST_EVENTS / all);
    if (upperTail(
            (int) Math.floor(scale * multiple),
            (int) Math.ceil(scale * all),
            priorMultiple,
            prior[0])
        >= SURPRISING) {
      return Optional.empty();
    }
    return Optional.of(
        String.format(
            Locale.ROOT,
            "The records conflict with the prior: %.3g%% of their events fail two members or more, which the prior gives less than a 1%% chance."
                + " It pulls that share down to %.3g%%, so common cause may be understated. Check that all single failures are counted, and compare with alpha-factor.mle.",
            100 * multiple / all,
            100 * estimated));
  }

  /** P(X >= least) = the sum of C(n, x) B(a + x, b + n - x) / B(a, b). */
  private static double upperTail(int least, int trials, double a, double b) {
    return IntStream.rangeClosed(least, trials)
        .mapToDouble(
            x ->
                Math.exp(
                    LogBinomialCoefficient.value(trials, x)
                        + LogBeta.value(a + x, b + (trials - x))
                        - LogBeta.value(a, b)))
        .sum();
  }
}
