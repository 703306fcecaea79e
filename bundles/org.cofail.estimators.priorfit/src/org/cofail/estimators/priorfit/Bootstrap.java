package org.cofail.estimators.priorfit;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import org.cofail.estimation.NoEstimateException;
import org.cofail.estimation.Progress;
import org.cofail.numerics.Draws;
import org.cofail.numerics.Population;
import org.cofail.numerics.UnitCounts;

/**
 * The parametric bootstrap of the whole test, refitting and new cells included. It compares
 * p-values, because the degrees of freedom change from one table to the next.
 *
 * @param replicates the chi-square p-value of each simulated table
 * @param observed that of the analyst's table
 */
record Bootstrap(double[] replicates, double observed) {
  /** Keeps the ties that sparse tables often give. */
  private static final double TIE = 1.0001;

  static Bootstrap of(
      UnitCounts counts, Design design, Settings settings, Outcome outcome, Progress progress) {
    UnitCounts ordered = counts.sorted();
    Population truth = outcome.first().population();
    double[] replicates = new double[settings.draws()];
    AtomicInteger done = new AtomicInteger();
    // One replicate of a large table can take long, so it too must notice a cancellation.
    Progress alive = unused -> progress.report(done.get() / (double) replicates.length);
    Draws.run(
        replicates.length,
        settings.seed(),
        alive,
        (index, random) -> {
          double[] failures = new double[ordered.size()];
          Arrays.setAll(failures, unit -> truth.draw(ordered.exposure(unit), random));
          try {
            replicates[index] =
                Outcome.ofReplicate(ordered.withFailures(failures), design, settings, alive)
                    .pValue();
          } catch (NoEstimateException refused) {
            replicates[index] = 1; // A table that cannot be tested rejects nothing.
          }
          done.incrementAndGet();
        });
    return new Bootstrap(replicates, outcome.pValue());
  }

  double pValue() {
    return (1.0 + atOrBelow(TIE * observed)) / (replicates.length + 1);
  }

  /** How often the chi-square test at 5% rejects a true model of this design. */
  double actualSize() {
    return (double) atOrBelow(Verdict.SIGNIFICANCE) / replicates.length;
  }

  private long atOrBelow(double limit) {
    return Arrays.stream(replicates).filter(p -> p <= limit).count();
  }
}
