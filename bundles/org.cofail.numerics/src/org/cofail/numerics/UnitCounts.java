package org.cofail.numerics;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.cofail.estimation.Messages;
import org.cofail.estimation.NoEstimateException;
import org.cofail.estimation.table.UnitRecords.Unit;

/** Failures k in demands or time n for each of several units, and their model. Immutable. */
public final class UnitCounts {
  /** Beyond this, rounding in a log-likelihood exceeds the differences that decide a fit. */
  private static final double LARGEST_COUNT = 1e10;

  private final Family family;
  private final double[] failures;
  private final double[] exposures;
  private final double totalFailures;
  private final double totalExposure;

  /** From one entry for each unit in both arrays. */
  public UnitCounts(Family family, double[] failures, double[] exposures) {
    this.family = family;
    this.failures = failures.clone();
    this.exposures = exposures.clone();
    totalFailures = Arrays.stream(failures).sum();
    totalExposure = Arrays.stream(exposures).sum();
  }

  /**
   * From the records of a table, in their order.
   *
   * @throws NoEstimateException if a time is so extreme that squared rates would overflow
   */
  public static UnitCounts of(Family family, List<Unit> units) {
    for (Unit unit : units) {
      if (unit.exposure() < 1e-30 || unit.exposure() > 1e30) {
        throw new NoEstimateException(
            "the time of "
                + Messages.quote(unit.name())
                + " is outside the limits of 1e-30 to 1e30; use another time unit");
      }
    }
    return new UnitCounts(
        family,
        units.stream().mapToDouble(Unit::failures).toArray(),
        units.stream().mapToDouble(Unit::exposure).toArray());
  }

  /** The same counts under another model. */
  public UnitCounts as(Family other) {
    return new UnitCounts(other, failures, exposures);
  }

  /** The same units with other failures. */
  public UnitCounts withFailures(double[] others) {
    return new UnitCounts(family, others, exposures);
  }

  /** By rising exposure, so that seeded draws do not depend on the order of a table's rows. */
  public UnitCounts sorted() {
    List<Integer> order =
        IntStream.range(0, size())
            .boxed()
            .sorted(
                Comparator.comparingDouble((Integer i) -> exposures[i])
                    .thenComparingDouble(i -> failures[i]))
            .toList();
    return new UnitCounts(
        family,
        order.stream().mapToDouble(i -> failures[i]).toArray(),
        order.stream().mapToDouble(i -> exposures[i]).toArray());
  }

  /** The model. */
  public Family family() {
    return family;
  }

  /** The number of units. */
  public int size() {
    return failures.length;
  }

  /** One unit's k. */
  public double failures(int unit) {
    return failures[unit];
  }

  /** One unit's n. */
  public double exposure(int unit) {
    return exposures[unit];
  }

  /** The values that n takes, in rising order. */
  public double[] distinctExposures() {
    return Arrays.stream(exposures).sorted().distinct().toArray();
  }

  /** Every unit's k/n. */
  public double[] ratios() {
    return IntStream.range(0, size()).mapToDouble(i -> failures[i] / exposures[i]).toArray();
  }

  /** The sum of k. */
  public double totalFailures() {
    return totalFailures;
  }

  /** The sum of n. */
  public double totalExposure() {
    return totalExposure;
  }

  /** The estimate of one value that all units share. */
  public double pooled() {
    return totalFailures / totalExposure;
  }

  /** Whether there is no failure, or no demand without one. */
  public boolean isOneSided() {
    return totalFailures == 0 || family == Family.BETA && totalFailures == totalExposure;
  }

  /** Whether the model is binomial and each unit failed either always or never. */
  public boolean isAllOrNothing() {
    return family == Family.BETA
        && IntStream.range(0, size())
            .allMatch(i -> failures[i] == 0 || failures[i] == exposures[i]);
  }

  /**
   * Checks that the counts are not one-sided.
   *
   * @throws NoEstimateException if they are
   */
  public void requireBothOutcomes() {
    if (isOneSided()) {
      throw new NoEstimateException(
          (totalFailures == 0 ? "no failure is recorded" : "every demand failed")
              + ", so nothing shows how the units differ; use component.bayes on the pooled records");
    }
  }

  void requireAccurateLikelihood() {
    boolean beta = family == Family.BETA;
    if (Arrays.stream(beta ? exposures : failures).anyMatch(count -> count > LARGEST_COUNT)) {
      throw new NoEstimateException(
          "the likelihood is limited to 1e10 "
              + (beta
                  ? "demands for one unit; for rare failures, call the demands time and use the gamma model"
                  : "failures for one unit"));
    }
  }
}
