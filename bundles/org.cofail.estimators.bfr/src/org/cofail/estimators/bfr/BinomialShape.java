package org.cofail.estimators.bfr;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.cofail.estimators.bfr.Records.Stratum;

/** The counted shocks by the number failed, beside the binomial law at one p (section 5.2.2). */
final class BinomialShape {
  private final int least;
  private final Map<Stratum, Multiplicity> laws = new LinkedHashMap<>();

  /** At a finite x = logit p. */
  BinomialShape(Records records, double x) {
    least = records.leastCounted();
    for (Stratum stratum : records.strata()) {
      if (stratum.size > least && stratum.shocks > 0) {
        laws.put(stratum, new Multiplicity(stratum, least, x));
      }
    }
  }

  /** By the number failed, over all sizes. */
  SortedMap<Integer, Cell> totals() {
    SortedMap<Integer, Cell> totals = new TreeMap<>();
    for (Stratum stratum : laws.keySet()) {
      for (int failed = least; failed <= stratum.size; failed++) {
        totals.merge(failed, cell(stratum, failed), Cell::plus);
      }
    }
    return totals;
  }

  /** (5.4) by the number failed, less those whose variance underflows. */
  SortedMap<Integer, Double> residuals() {
    SortedMap<Integer, Double> residuals = new TreeMap<>();
    totals()
        .forEach(
            (failed, total) -> {
              double variance =
                  laws.keySet().stream()
                      .filter(stratum -> stratum.size >= failed)
                      .mapToDouble(
                          stratum ->
                              cell(stratum, failed).expected()
                                  * laws.get(stratum).chanceOfOtherThan(failed))
                      .sum();
              if (variance >= Double.MIN_NORMAL) {
                residuals.put(failed, (total.observed() - total.expected()) / Math.sqrt(variance));
              }
            });
    return residuals;
  }

  /** The cells (m, i), merged within each size from i = m downwards. */
  List<Cell> cells(double leastExpected) {
    return laws.keySet().stream()
        .flatMap(stratum -> Cell.merged(downwards(stratum), leastExpected).stream())
        .toList();
  }

  /** One is lost to the number of shocks at each size, and one to p. The report loses one more. */
  int df(List<Cell> cells) {
    return cells.size() - laws.size() - 1;
  }

  /** Bonferroni's bound on the chance of a shock as far out, on either side, as the furthest. */
  double outlierBound() {
    double logTail = 0;
    double shocks = 0;
    for (Stratum stratum : laws.keySet()) {
      shocks += stratum.shocks;
      List<Cell> cells = downwards(stratum);
      double fromTop = logTailAtFirstObserved(cells);
      Collections.reverse(cells);
      logTail =
          Math.min(
              logTail, Math.min(fromTop, logTailAtFirstObserved(cells)) - Math.log(stratum.shocks));
    }
    return Math.min(1, 2 * shocks * Math.exp(logTail));
  }

  private static double logTailAtFirstObserved(List<Cell> cells) {
    Cell tail = cells.get(0);
    for (int i = 1; tail.observed() == 0; i++) {
      tail = tail.plus(cells.get(i));
    }
    return tail.logExpected();
  }

  private List<Cell> downwards(Stratum stratum) {
    List<Cell> cells = new ArrayList<>();
    for (int failed = stratum.size; failed >= least; failed--) {
      cells.add(cell(stratum, failed));
    }
    return cells;
  }

  private Cell cell(Stratum stratum, int failed) {
    return new Cell(
        stratum.shocksFailing(failed),
        Math.log(stratum.shocks) + laws.get(stratum).logChance(failed));
  }
}
