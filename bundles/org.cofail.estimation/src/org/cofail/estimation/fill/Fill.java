package org.cofail.estimation.fill;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.cofail.estimation.Estimator;
import org.cofail.estimation.RefusalException;
import org.cofail.estimation.handover.Basis;
import org.cofail.estimation.handover.HandOver;
import org.cofail.estimation.handover.Window;
import org.cofail.estimation.result.Result;
import org.cofail.estimation.table.Table;
import org.cofail.estimation.table.TimeUnit;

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

  /**
   * The fill of the first estimator that does not refuse, with a warning for each one before it.
   * The order is fixed beforehand, so no estimator is ever chosen for its numbers.
   *
   * @param candidates at least one, the usual one first
   * @throws RefusalException that of the first, if all refuse
   */
  public static Fill byUsual(List<Estimator> candidates, Function<Estimator, Fill> attempt) {
    List<RefusalException> refusals = new ArrayList<>();
    List<String> warnings = new ArrayList<>();
    for (Estimator candidate : candidates) {
      try {
        Fill fill = attempt.apply(candidate);
        warnings.addAll(fill.warnings);
        return new Fill(fill.request, fill.result, fill.handOver, fill.window, warnings);
      } catch (RefusalException refusal) {
        refusals.add(refusal);
        warnings.add(candidate.description().id() + " was passed over: " + refusal.getMessage());
      }
    }
    throw refusals.get(0);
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

  /** The unit that the records' time was taken to be in; nothing if they have no time. */
  public Optional<TimeUnit> timeUnit() {
    Table table = request.table();
    return isTimed(table, handOver)
        ? Optional.of(table.timeUnit().orElse(TimeUnit.HOURS))
        : Optional.empty();
  }

  /** An estimator may also take the time from an option. */
  static boolean isTimed(Table table, HandOver handOver) {
    return table.hasTime() || handOver.rateBasis().equals(Optional.of(Basis.TIME));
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
