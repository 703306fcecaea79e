package org.cofail.estimators.bounds;

import java.util.Map;
import org.cofail.estimation.Progress;
import org.cofail.estimation.handover.GateBound;
import org.cofail.estimation.option.Coverage;
import org.cofail.estimation.result.Quantity;
import org.cofail.estimation.result.Result;

/** Puts together the parts that every result of this family has. */
final class Findings {
  private final Result.Builder result = Result.builder();
  private final Coverage coverage;
  private final String method;
  private final String plan;

  /** The method and the sampling plan are in words. */
  Findings(Coverage coverage, String method, String plan) {
    this.coverage = coverage;
    this.method = method;
    this.plan = plan;
    result.condition("Intervals", coverage.describe() + " confidence");
    result.condition("Method", method);
    result.condition("Sampling plan", plan);
  }

  Result.Builder result() {
    return result;
  }

  /** Adds a quantity, with the picture of its limits against the level. */
  Quantity add(String name, Bound bound, Progress progress) {
    Quantity row = bound.row(name, coverage, progress);
    result.add(row);
    result.plots(watch -> Plots.againstLevel(row, bound, coverage, watch));
    return row;
  }

  /** Adds the gate's failure probability q, and hands it over. */
  Quantity addGate(Bound bound, Progress progress) {
    Quantity q = add("q", bound, progress);
    result.handOver(
        new GateBound(
            q.get(Quantity.Field.ESTIMATE),
            q.get(Quantity.Field.LOWER),
            q.get(Quantity.Field.UPPER),
            coverage,
            method,
            plan));
    return q;
  }

  /** Adds the picture of each part, by name, beside the whole. */
  void drawParts(Map<String, Bound> parts, Quantity whole, String axis) {
    result.plots(watch -> Plots.parts(parts, whole, axis, coverage, watch));
  }

  /** For a gate that needs several components to fail. */
  void warnOfCommonCause() {
    result.warn(
        "The bound takes the components as independent, so it leaves out common-cause failure, which"
            + " usually dominates redundant trains. Keep that in the tree as a separate OR input.");
  }
}
