package org.cofail.estimation.fill;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cofail.estimation.Description;
import org.cofail.estimation.Estimator;
import org.cofail.estimation.handover.Testing;
import org.cofail.estimation.table.Table;

/** One target under several estimators, side by side. {@link #of} starts one. Immutable. */
public final class Comparison {
  private final List<Row> rows;

  Comparison(List<Row> rows) {
    this.rows = List.copyOf(rows);
  }

  /**
   * Starts a comparison.
   *
   * @param estimators those that can fill the target and read the records, in the order to show
   * @param records the table as an estimator reads it, with its time unit; it may refuse
   */
  public static ComparisonRequest of(
      FillTarget target,
      List<Estimator> estimators,
      Function<Estimator, Table> records,
      DataFile data) {
    return new ComparisonRequest(target, estimators, records, data);
  }

  /** The baselines that the target offers, and then the estimators. */
  public List<Row> rows() {
    return rows;
  }

  /** The names of the top events in any row. */
  public List<String> tops() {
    return outcomes()
        .flatMap(each -> each.tops().stream())
        .map(Outcome.Top::name)
        .distinct()
        .toList();
  }

  /** The row that ratios refer to: the first baseline, which is without common cause if any is. */
  public Optional<Row> reference() {
    return rows.stream().filter(row -> row.baseline().isPresent()).findFirst();
  }

  /** A row's top event over that of the {@link #reference()}, where both are known exactly. */
  public OptionalDouble ratio(Row row, String top) {
    double ratio = exactly(Optional.of(row), top) / exactly(reference(), top);
    return Double.isFinite(ratio) ? OptionalDouble.of(ratio) : OptionalDouble.empty();
  }

  private static double exactly(Optional<Row> row, String top) {
    return row.flatMap(each -> each.top(top))
        .filter(Outcome.Top::exact)
        .map(Outcome.Top::probability)
        .orElse(Double.NaN);
  }

  /** What a reader must know to use the numbers: a label and a text each. */
  public Map<String, String> conditions() {
    Map<String, String> conditions = new LinkedHashMap<>();
    outcomes().forEach(each -> conditions.putAll(each.conditions()));
    return conditions;
  }

  private Stream<Outcome> outcomes() {
    return rows.stream().flatMap(row -> row.outcome().stream());
  }

  /** A baseline or an estimator, with its outcome or else its refusal. */
  public static final class Row {
    private final Optional<Baseline> baseline;
    private final Optional<Description> estimator;
    private final Optional<Testing> testing;
    private final Optional<Fill> fill;
    private final Optional<Outcome> outcome;
    private final Optional<String> refusal;

    private Row(
        Optional<Baseline> baseline,
        Optional<Description> estimator,
        Optional<Testing> testing,
        Optional<Fill> fill,
        Optional<Outcome> outcome,
        Optional<String> refusal) {
      this.baseline = baseline;
      this.estimator = estimator;
      this.testing = testing;
      this.fill = fill;
      this.outcome = outcome;
      this.refusal = refusal;
    }

    static Row of(Baseline baseline, Outcome outcome) {
      return new Row(
          Optional.of(baseline),
          Optional.empty(),
          Optional.empty(),
          Optional.empty(),
          Optional.of(outcome),
          Optional.empty());
    }

    static Row of(Fill fill, Optional<Testing> testing, Outcome outcome) {
      return new Row(
          Optional.empty(),
          Optional.of(fill.request().estimator()),
          testing,
          Optional.of(fill),
          Optional.of(outcome),
          Optional.empty());
    }

    static Row refused(Description estimator, Optional<Testing> testing, String reason) {
      return new Row(
          Optional.empty(),
          Optional.of(estimator),
          testing,
          Optional.empty(),
          Optional.empty(),
          Optional.of(reason));
    }

    Row underAnyScheme() {
      return new Row(baseline, estimator, Optional.empty(), fill, outcome, refusal);
    }

    /** The estimator's id, or the baseline's label. */
    public String label() {
      return estimator.map(Description::id).orElseGet(() -> baseline.orElseThrow().label());
    }

    /** Which baseline it is, unless it is an estimator's. */
    public Optional<Baseline> baseline() {
      return baseline;
    }

    /** Whose it is, unless it is a baseline. */
    public Optional<Description> estimator() {
      return estimator;
    }

    /** The testing scheme, where it matters. */
    public Optional<Testing> testing() {
      return testing;
    }

    /** What {@link FillTarget#apply} takes to make this row the model. */
    public Optional<Fill> fill() {
      return fill;
    }

    /** What the model gives, unless the row was refused. */
    public Optional<Outcome> outcome() {
      return outcome;
    }

    /** Why the estimator or the target refused. */
    public Optional<String> refusal() {
      return refusal;
    }

    /** One of {@link Comparison#tops()}, if the row has it. */
    public Optional<Outcome.Top> top(String name) {
      return outcome.stream()
          .flatMap(each -> each.tops().stream())
          .filter(top -> top.name().equals(name))
          .findFirst();
    }

    /**
     * The alpha factors from order 1, for a group's estimate: the shares of its events that fail so
     * many members. Rates and Greek letters are converted, so that all rows can be compared.
     */
    public List<Double> alphas() {
      return fill.map(each -> Alphas.of(each.handOver())).orElse(List.of());
    }

    /** Those of the estimate, and those of the model. */
    public List<String> warnings() {
      return Stream.concat(
              fill.stream().flatMap(each -> each.warnings().stream()),
              outcome.stream().flatMap(each -> each.warnings().stream()))
          .distinct()
          .toList();
    }
  }
}
