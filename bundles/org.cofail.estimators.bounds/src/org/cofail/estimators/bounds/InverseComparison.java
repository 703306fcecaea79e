package org.cofail.estimators.bounds;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cofail.estimation.Description;
import org.cofail.estimation.Estimator;
import org.cofail.estimation.InvalidInputException;
import org.cofail.estimation.Output;
import org.cofail.estimation.Progress;
import org.cofail.estimation.option.Coverage;
import org.cofail.estimation.option.Option;
import org.cofail.estimation.option.Options;
import org.cofail.estimation.option.ValueType;
import org.cofail.estimation.result.Result;
import org.cofail.estimation.table.Row;
import org.cofail.estimation.table.Table;
import org.cofail.estimation.table.TableKind;
import org.cofail.estimation.table.UnitRecords;
import org.osgi.service.component.annotations.Component;

/** {@code compare.inverse}: exact comparisons of tests that were stopped at a set count. */
@Component(service = Estimator.class)
public final class InverseComparison implements Estimator {
  private enum Measure {
    RATIO,
    EFFECTIVENESS,
    DENSITY,
    GROWTH
  }

  private static final int[] POWERS = {1, -1, -1, 1};

  private static final Option<Measure> MEASURE =
      Option.of(
              "measure",
              ValueType.choice(Measure.class),
              "Measure",
              "The ratio of two probabilities; the effectiveness of a change (rows: standard, new, and"
                  + " the same for a second group if there is one); the difference of two densities; or"
                  + " the ratio of two populations' growth.")
          .withDefault("ratio");

  private static final Option<InverseMethod> METHOD =
      InverseMethod.option(
          "Poisson approximates a ratio or an effectiveness. Gamma approximates the ratio of the"
              + " stopping outcome's probabilities, and has no tests.");

  private static final Option<Double> VOLUME =
      Option.of(
              "volume",
              ValueType.POSITIVE,
              "Volume",
              "For densities: the volume of one sample, or the test interval of standby equipment.")
          .withDefault("1");

  private static final Description DESCRIPTION =
      Description.of("compare.inverse", "Compare tests stopped at a set count")
          .purpose(
              "Exact limits and tests for how two units differ, when each was tested until a number of"
                  + " failures, or of successes, that was set in advance. The order of the rows matters.")
          .source(BoundOptions.HWANG + ", chapter VI")
          .reads(Tables.INVERSE, Tables.GROWTH)
          .options(MEASURE, METHOD, VOLUME)
          .options(BoundOptions.ofExactLimits())
          .outputs(
              Output.plain("ratio", "the first row's probability over the second's"),
              Output.plain("change", "1 less the ratio"),
              Output.plain("index", "share of the standard's failures that the new one removes"),
              Output.plain(
                  "gamma", "q1 q4 / (q2 q3), which is above 1 if the first group gains more"),
              Output.plain("difference", "the first density less the second, per unit of volume"))
          .outputs(
              Tails.outputs("the ratio, index, gamma or difference", "its value for equal units"))
          .build();

  @Override
  public Description description() {
    return DESCRIPTION;
  }

  @Override
  public Result estimate(Table table, Options options, Progress progress) {
    progress.report(0);
    check(table, options);
    Measure measure = options.get(MEASURE);
    InverseMethod method = options.get(METHOD);
    String words = BoundOptions.method(method.words() + " (Hwang)", options);
    if (measure == Measure.GROWTH) {
      Findings findings =
          new Findings(
              Coverage.of(options), words, "two pure-birth populations watched for the same time");
      findings
          .result()
          .condition(
              "Ratio",
              ratioOf("1 - exp(-birth rate * time)", table)
                  + "; above 1 if the first grows faster");
      conditional(populations(table), options, findings, progress);
      return findings.result().build();
    }
    List<StoppedTest> tests = StoppedTest.of(table);
    Stop stop = requirePlan(table, measure, tests.get(0).stop());
    Findings findings = new Findings(Coverage.of(options), words, stop.plan());
    if (measure == Measure.RATIO) {
      boolean failures = (stop == Stop.FAILURE) == (method == InverseMethod.GAMMA);
      findings
          .result()
          .condition(
              "Ratio", ratioOf(failures ? "failure probability" : "success probability", table));
    } else {
      findings
          .result()
          .condition(
              "Rows in order",
              tests.stream().map(StoppedTest::name).collect(Collectors.joining(", ")));
    }
    if (method == InverseMethod.GAMMA) {
      StoppedTest.requireGamma(tests, options);
      addRatio(gamma(tests.get(0), tests.get(1)), options, findings, progress);
    } else {
      List<Factor> factors =
          IntStream.range(0, tests.size()).mapToObj(i -> tests.get(i).factor(POWERS[i])).toList();
      conditional(factors, options, findings, progress);
    }
    StoppedTest.warnUnlessRare(tests, method, findings.result());
    return findings.result().build();
  }

  private static String ratioOf(String what, Table table) {
    List<Row> rows = table.rows();
    return what
        + " of "
        + rows.get(0).get(UnitRecords.UNIT)
        + " over that of "
        + rows.get(1).get(UnitRecords.UNIT);
  }

  private static void check(Table table, Options options) {
    Measure measure = options.get(MEASURE);
    InverseMethod method = options.get(METHOD);
    String setting = "measure=" + ValueType.spelling(measure);
    TableKind kind = measure == Measure.GROWTH ? Tables.GROWTH : Tables.INVERSE;
    if (!table.kind().id().equals(kind.id())) {
      throw table.invalidHeader(
          setting
              + " needs the columns "
              + kind.layout()
              + (measure == Measure.GROWTH ? "" : "; for this table, set measure=growth"));
    }
    int rows = table.rows().size();
    boolean effectiveness = measure == Measure.EFFECTIVENESS;
    if (rows != 2 && !(effectiveness && rows == 4)) {
      throw table.invalidHeader(
          setting + " compares " + (effectiveness ? "two or four" : "two") + " rows, not " + rows);
    }
    if (method != InverseMethod.EXACT
        && measure != Measure.RATIO
        && !(effectiveness && method == InverseMethod.POISSON)) {
      throw new InvalidInputException(
          "option method: there is no "
              + method.words()
              + " for "
              + setting
              + "; set method=exact");
    }
    if (measure != Measure.DENSITY && options.get(VOLUME) != 1) {
      throw new InvalidInputException(
          "option volume has no effect with " + setting + "; leave it out");
    }
    for (int i = 0; i < rows; i++) {
      Row row = table.rows().get(i);
      if (Tables.power(row) != 1 && Tables.power(row) != POWERS[i]) {
        throw row.invalid(
            Tables.POWER, "an empty cell: the order of the rows sets the powers of a comparison");
      }
    }
  }

  private static Stop requirePlan(Table table, Measure measure, Stop first) {
    switch (measure) {
      case EFFECTIVENESS ->
          Stop.SUCCESS.require(
              table, "effectiveness needs tests stopped at a set number of successes");
      case DENSITY ->
          Stop.FAILURE.require(table, "densities need tests stopped at a set number of failures");
      default -> first.require(table, "both rows must have the same plan");
    }
    return first;
  }

  /** The births of a Yule process are negative binomial, with r the initial size (section 6.4). */
  private static List<Factor> populations(Table table) {
    List<Factor> factors = new ArrayList<>();
    for (Row row : table.rows()) {
      long initial = row.get(Tables.INITIAL);
      long births = row.get(Tables.FINAL) - initial;
      if (initial == 0) {
        throw row.invalid(Tables.INITIAL, "1 or more");
      }
      if (births < 0) {
        throw row.invalid(Tables.FINAL, "at least the initial size, " + initial);
      }
      factors.add(new Factor(births, initial, POWERS[factors.size()]));
    }
    return factors;
  }

  private static void conditional(
      List<Factor> factors, Options options, Findings findings, Progress progress) {
    Measure measure = options.get(MEASURE);
    ExactProduct product = options.get(METHOD).product(factors, options, progress);
    Bound logTheta = InverseMethod.logTheta(factors, product);
    boolean falling = measure == Measure.DENSITY;
    if (falling) {
      // theta = exp(-(d1 - d2) volume); section 6.3 prints it without the minus sign.
      double volume = options.get(VOLUME);
      findings.add("difference", logTheta.falling(log -> -log / volume), progress);
    } else if (measure == Measure.RATIO) {
      addRatio(logTheta, options, findings, progress);
    } else if (measure == Measure.EFFECTIVENESS && factors.size() == 2) {
      findings.add("index", logTheta.rising(log -> -Math.expm1(-log)), progress);
    } else {
      findings.add(
          measure == Measure.GROWTH ? "ratio" : "gamma", logTheta.rising(Math::exp), progress);
    }
    Tails equal = product.tails(0, progress.part(1, 1));
    (falling ? equal.mirrored() : equal).addTests(findings.result());
    product.explain(findings.result(), Coverage.of(options), falling);
  }

  private static void addRatio(
      Bound logRatio, Options options, Findings findings, Progress progress) {
    findings.add("ratio", logRatio.rising(Math::exp), progress.part(0, 0.5));
    Bound change = logRatio.falling(log -> -Math.expm1(log));
    findings.result().add(change.row("change", Coverage.of(options), progress.part(0.5, 1)));
  }

  /** The log of the ratio of the stopping chances. G1 / (G1 + G2) is Beta(r1, r2). */
  private static Bound gamma(StoppedTest first, StoppedTest second) {
    return Bound.of(
        Math.log(first.stopShare() / second.stopShare()),
        (side, tail, progress) -> {
          double share = Bound.betaLimit(side, tail, first.stops(), second.stops());
          double rest = Bound.betaLimit(side.opposite(), tail, second.stops(), first.stops());
          return Math.log(second.others() / first.others() * share / rest);
        });
  }
}
