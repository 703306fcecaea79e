package org.cofail.estimators.component;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.cofail.estimation.Messages;
import org.cofail.estimation.NoEstimateException;
import org.cofail.estimation.Output;
import org.cofail.estimation.option.CommonOptions;
import org.cofail.estimation.option.Coverage;
import org.cofail.estimation.option.Option;
import org.cofail.estimation.option.Options;
import org.cofail.estimation.option.ValueType;
import org.cofail.estimation.plot.Axis;
import org.cofail.estimation.plot.Plot;
import org.cofail.estimation.plot.Series;
import org.cofail.estimation.result.Quantity;
import org.cofail.estimation.result.Result;
import org.cofail.estimation.table.Table;
import org.cofail.estimation.table.UnitRecords;
import org.cofail.estimation.table.UnitRecords.Unit;
import org.cofail.numerics.Family;
import org.cofail.numerics.Poolability;
import org.cofail.numerics.UnitCounts;

/** What the two estimators of one common value share: their records, options and planning. */
final class Pooled {
  private static final Option<Boolean> PER_UNIT =
      Option.of(
              "per_unit",
              ValueType.SWITCH,
              "Each unit too",
              "Also reports every unit from its own records alone.")
          .withDefault("false");
  private static final Option<Limits.Form> INTERVAL =
      Option.of(
              "interval",
              ValueType.choice(Limits.Form.class),
              "Kind of interval",
              "For demands, chi-square approximates the limits where failures are rare.")
          .withDefault("exact")
          .advanced();
  private static final Option<Double> TARGET_UPPER =
      Option.of(
          "target_upper",
          ValueType.OPEN_PROBABILITY,
          "Target upper limit",
          "For demands: also gives the number of further demands without failure that bring the upper limit down to this.");

  static final List<Option<?>> OPTIONS =
      List.of(CommonOptions.LEVEL, CommonOptions.SIDED, PER_UNIT, INTERVAL, TARGET_UPPER);
  static final List<Output> OUTPUTS =
      List.of(
          Output.plain("p", "failure probability per demand"),
          Output.rate("lambda", "failure rate"),
          Output.plain(
              "more_demands",
              "further demands without failure that bring the upper limit down to target_upper"));

  private static final double MOST_DEMANDS = 0x1p52;
  private static final int PLOT_POINTS = 60;

  private final Measure measure;
  private final List<Unit> units;
  private final UnitCounts counts;
  private final Limits limits;
  private final Options options;

  Pooled(Table table, Options options) {
    this.options = options;
    measure = new Measure(table);
    units = UnitRecords.of(table);
    counts = UnitCounts.of(Family.of(table), units);
    limits = new Limits(Coverage.of(options), options.get(INTERVAL));
    if (table.hasTime()) {
      refuseBetaOptions("applies only to a table of demands");
    }
    if (!limits.coverage().hasUpper()) {
      ComponentOptions.refuse(
          options, "needs an upper limit, which sided=lower does not give", TARGET_UPPER);
    }
  }

  /** Refuses the settings that need a beta law. */
  void refuseBetaOptions(String reason) {
    ComponentOptions.refuse(options, reason, TARGET_UPPER);
    if (limits.form() != Limits.Form.EXACT) {
      ComponentOptions.refuse(options, reason, INTERVAL);
    }
  }

  Measure measure() {
    return measure;
  }

  List<Unit> units() {
    return units;
  }

  UnitCounts counts() {
    return counts;
  }

  Limits limits() {
    return limits;
  }

  boolean perUnit() {
    return options.get(PER_UNIT);
  }

  /** A result that says what was pooled, and warns if it should not have been. */
  Result.Builder start(String kindOfInterval) {
    Result.Builder result = Result.builder();
    result.condition(
        "Records",
        "failures "
            + Messages.number(counts.totalFailures())
            + ", in a fixed total of "
            + Messages.number(counts.totalExposure())
            + " "
            + measure.table().exposureUnit());
    result.condition("Intervals", limits.describe(kindOfInterval));
    Poolability.test(counts)
        .filter(test -> test.pValue() < 0.05)
        .ifPresent(
            test ->
                result.warn(
                    "The units differ (poolability p-value "
                        + Messages.number(test.pValue())
                        + "), so the pooled interval is too narrow for any one of them; prefer "
                        + (counts.family() == Family.BETA ? "eb.beta." : "eb.gamma.")));
    return result;
  }

  /** For demands, adds what further ones without failure would do to the upper limit (5.6). */
  void plan(Result.Builder result, DoubleUnaryOperator upperAfter) {
    if (counts.family() != Family.BETA || !limits.coverage().hasUpper()) {
      return;
    }
    Optional<Double> target = options.find(TARGET_UPPER);
    double needed = target.map(limit -> demandsFor(limit, upperAfter)).orElse(0.0);
    if (target.isPresent()) {
      result.add(Quantity.of("more_demands").estimate(needed));
    }
    double reach = Math.max(100, Math.max(1.5 * needed, 2 * counts.totalExposure()));
    result.plots(watch -> List.of(outlook(upperAfter, reach, target)));
  }

  private static double demandsFor(double target, DoubleUnaryOperator upperAfter) {
    double tooFew = -1;
    double enough = 0;
    while (upperAfter.applyAsDouble(enough) > target) {
      if (enough > MOST_DEMANDS / 2) {
        throw new NoEstimateException(
            "that upper limit takes more than 1e15 further demands; raise target_upper");
      }
      tooFew = enough;
      enough = 2 * enough + 1;
    }
    while (enough - tooFew > 1) {
      double middle = Math.floor((tooFew + enough) / 2);
      if (upperAfter.applyAsDouble(middle) > target) {
        tooFew = middle;
      } else {
        enough = middle;
      }
    }
    return enough;
  }

  private Plot outlook(DoubleUnaryOperator upperAfter, double reach, Optional<Double> target) {
    double[] demands =
        IntStream.rangeClosed(0, PLOT_POINTS)
            .mapToDouble(i -> Math.rint(reach * i * i / (PLOT_POINTS * PLOT_POINTS)))
            .distinct()
            .toArray();
    List<Series> series = new ArrayList<>();
    series.add(
        Series.of(
            "Upper limit, " + limits.coverage().describe(),
            Series.Style.LINE,
            demands,
            Arrays.stream(demands).map(upperAfter).toArray()));
    target.ifPresent(
        limit ->
            series.add(
                Series.of(
                    "Target",
                    Series.Style.HORIZONTAL_RULES,
                    new double[] {0},
                    new double[] {limit})));
    return new Plot(
        "upper_limit",
        "The upper limit after further demands without failure",
        Axis.linear("Further demands"),
        Axis.log(measure.label()),
        series);
  }
}
