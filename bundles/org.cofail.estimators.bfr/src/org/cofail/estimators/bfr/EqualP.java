package org.cofail.estimators.bfr;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.numbers.combinatorics.LogFactorial;
import org.cofail.estimation.Progress;
import org.cofail.estimators.bfr.ExactTest.Counts;
import org.cofail.estimators.bfr.Records.Stratum;
import org.cofail.numerics.Logs;
import org.cofail.numerics.Roots;

/** Whether the counted shocks of several units share one p (sections 5.2.1 and 7.3). */
final class EqualP {
  /** What is compared. */
  enum By {
    SOURCE,
    EVENT
  }

  /** The law of the units' failures, given their total. */
  enum ExactLaw {
    HYPERGEOMETRIC,
    MULTINOMIAL
  }

  /**
   * A source or an event.
   *
   * @param excess S_i - j0 n_i
   * @param copies how many equal events it stands for
   */
  record Unit(String name, Stratum stratum, double shocks, double excess, double copies) {}

  private record Kind(Stratum stratum, double shocks) {}

  private final List<Unit> units;
  private final int least;
  private final double excess;

  /** Units of one kind have one law. The order is free of the rows'. */
  private final Map<Kind, Double> kinds =
      new TreeMap<>(
          Comparator.comparingInt((Kind kind) -> kind.stratum.size)
              .thenComparingDouble(Kind::shocks));

  private final double x;

  private EqualP(List<Unit> units, int least) {
    this.units = units;
    this.least = least;
    units.forEach(
        unit -> kinds.merge(new Kind(unit.stratum, unit.shocks), unit.copies, Double::sum));
    excess = units.stream().mapToDouble(unit -> unit.copies * unit.excess).sum();
    Map<Stratum, Double> shocks = new LinkedHashMap<>();
    kinds.forEach((kind, copies) -> shocks.merge(kind.stratum, copies * kind.shocks, Double::sum));
    x = ConditionalP.root(shocks, least, excess);
  }

  /** Groups of j0 members are left out: every counted shock fails them whole. */
  static EqualP of(Records records, By by) {
    int least = records.leastCounted();
    List<Unit> units = new ArrayList<>();
    if (by == By.SOURCE) {
      records
          .sources()
          .forEach(
              source ->
                  units.add(
                      new Unit(source.name, source.stratum, source.shocks, source.excess, 1)));
    } else {
      for (Stratum stratum : records.strata()) {
        for (int failed = least; failed <= stratum.size; failed++) {
          units.add(
              new Unit(
                  failed + " of " + stratum.size,
                  stratum,
                  1,
                  failed - least,
                  stratum.shocksFailing(failed)));
        }
      }
    }
    units.removeIf(unit -> unit.shocks * unit.copies == 0 || unit.stratum.size == least);
    return new EqualP(units, least);
  }

  /** Only the units whose number failed has at least this variance. The root must be finite. */
  EqualP withVariance(double leastVariance) {
    return new EqualP(
        units.stream()
            .filter(unit -> unit.shocks * law(unit.stratum, x).variance >= leastVariance)
            .toList(),
        least);
  }

  /** The logit of the common p; infinite where that is 0 or 1, or there is no unit. */
  double root() {
    return x;
  }

  double unitCount() {
    return units.stream().mapToDouble(Unit::copies).sum();
  }

  /** Whether there are two units, and p is neither 0 nor 1. The methods below need both. */
  boolean isTestable() {
    return Double.isFinite(x) && unitCount() > 1;
  }

  /**
   * (D_i - U_i D / U) / sqrt(U_i (1 - U_i / U)) by unit, at a logit of p. D_i is the number failed
   * less its mean, and U_i its variance. For one size this is (5.3) over the sd of X.
   */
  Map<String, Double> residuals(double at) {
    double allDeviations = 0;
    double allVariances = 0;
    for (Unit unit : units) {
      Multiplicity law = law(unit.stratum, at);
      allDeviations += unit.copies * (unit.excess - unit.shocks * law.meanExcess);
      allVariances += unit.copies * unit.shocks * law.variance;
    }
    Map<String, Double> residuals = new LinkedHashMap<>();
    for (Unit unit : units) {
      Multiplicity law = law(unit.stratum, at);
      double share = unit.shocks * law.variance / allVariances;
      double variance = unit.shocks * law.variance * (1 - share);
      if (variance >= Double.MIN_NORMAL) {
        residuals.put(
            unit.name,
            (unit.excess - unit.shocks * law.meanExcess - share * allDeviations)
                / Math.sqrt(variance));
      }
    }
    return residuals;
  }

  /** (5.5) and (5.6). */
  ChiSquare likelihoodRatio() {
    double statistic =
        units.stream()
            .mapToDouble(unit -> unit.copies * deviance(unit.stratum, unit.shocks, unit.excess))
            .sum();
    return new ChiSquare(statistic, unitCount() - 1);
  }

  /** Twice the log likelihood that a unit gains from a p of its own. */
  private double deviance(Stratum stratum, double shocks, double ownExcess) {
    double own = ConditionalP.root(Map.of(stratum, shocks), least, ownExcess);
    double best;
    if (Double.isFinite(own)) {
      best = ownExcess * own - shocks * law(stratum, own).logPartition();
    } else {
      best = own > 0 ? 0 : -shocks * stratum.logChoose[least];
    }
    return Math.max(0, 2 * (best - ownExcess * x + shocks * law(stratum, x).logPartition()));
  }

  /** Of the likelihood ratio. The multinomial law is for single events of one size. */
  ExactTest exact(ExactLaw exactLaw, Progress progress) {
    List<Counts> counts = new ArrayList<>();
    kinds.forEach(
        (kind, copies) -> {
          Multiplicity one = law(kind.stratum, x);
          long shocks = (long) kind.shocks;
          counts.add(
              new Counts(
                  copies.longValue(),
                  shocks * (kind.stratum.size - least),
                  shocks * one.variance,
                  floor ->
                      (exactLaw == ExactLaw.MULTINOMIAL
                              ? truncatedPoisson(kind.stratum.size)
                              : one.masses())
                          .times(shocks, floor, progress),
                  ownExcess -> new double[] {deviance(kind.stratum, shocks, ownExcess)}));
        });
    return new ExactTest(counts, (long) excess, likelihoodRatio().statistic());
  }

  /** Masses in proportion to c^S / S! for S = j0..m, with the c that gives the observed mean. */
  private Masses truncatedPoisson(int size) {
    LogFactorial factorials = LogFactorial.create();
    DoubleFunction<double[]> masses =
        logC ->
            Logs.shares(
                IntStream.rangeClosed(least, size)
                    .mapToDouble(failed -> failed * logC - factorials.value(failed))
                    .toArray());
    double mean = excess / unitCount();
    double centred =
        Roots.ofIncreasing(
            logC -> {
              double[] law = masses.apply(logC);
              return IntStream.range(0, law.length).mapToDouble(i -> i * law[i]).sum() - mean;
            },
            0);
    return new Masses(0, masses.apply(centred));
  }

  private Multiplicity law(Stratum stratum, double at) {
    return new Multiplicity(stratum, least, at);
  }
}
