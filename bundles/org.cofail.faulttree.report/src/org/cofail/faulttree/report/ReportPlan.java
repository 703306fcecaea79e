package org.cofail.faulttree.report;

import java.util.List;

/**
 * What a report is to cover.
 *
 * @param missionTime in hours
 * @param gates the ids of those to quantify; empty for every top
 * @param listed how many cut sets, and how many events by importance, to list for each
 * @param trials of the uncertainty analysis; 0 for none
 */
public record ReportPlan(
    double missionTime, List<String> gates, int listed, int trials, long seed) {
  /** Every top, with 20 rows in a list and 10,000 trials from seed 1. */
  public static ReportPlan usual(double missionTime) {
    return new ReportPlan(missionTime, List.of(), 20, 10_000, 1);
  }
}
