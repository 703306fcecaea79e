package org.cofail.estimation.fill;

import java.util.List;
import java.util.Optional;
import org.cofail.estimation.handover.HandOver;
import org.cofail.estimation.handover.Window;
import org.cofail.estimation.result.Result;

/** An estimate made ready for a model: rates per hour, and all that is needed to trace it. */
public final class Fill {
  private final FillRequest request;
  private final Result result;
  private final HandOver handOver;
  private final Optional<Window> window;
  private final List<String> warnings;

  Fill(
      FillRequest request,
      Result result,
      HandOver handOver,
      Optional<Window> window,
      List<String> warnings) {
    this.request = request;
    this.result = result;
    this.handOver = handOver;
    this.window = window;
    this.warnings = List.copyOf(warnings);
  }

  /** What was asked for: the estimator, records and options, which a target should store. */
  public FillRequest request() {
    return request;
  }

  /** The estimator's whole result, in the table's own time unit. */
  public Result result() {
    return result;
  }

  /** The numbers for the model. Rates over time are per hour, and factors have a testing scheme. */
  public HandOver handOver() {
    return handOver;
  }

  /**
   * What turns the rates into probabilities, in hours or demands. Without one, they follow the
   * model's own mission time.
   */
  public Optional<Window> window() {
    return window;
  }

  /** The estimator's warnings, and those about making its result ready. */
  public List<String> warnings() {
    return warnings;
  }
}
