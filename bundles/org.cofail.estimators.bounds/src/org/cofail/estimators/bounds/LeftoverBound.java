package org.cofail.estimators.bounds;

import java.util.List;
import org.cofail.estimation.Description;
import org.cofail.estimation.Estimator;
import org.cofail.estimation.Output;
import org.cofail.estimation.Progress;
import org.cofail.estimation.handover.Role;
import org.cofail.estimation.option.Coverage;
import org.cofail.estimation.option.Option;
import org.cofail.estimation.option.Options;
import org.cofail.estimation.option.ValueType;
import org.cofail.estimation.result.Quantity;
import org.cofail.estimation.result.Result;
import org.cofail.estimation.table.Table;
import org.osgi.service.component.annotations.Component;

/** {@code system-bounds.leftover}: a gate from the run lengths of its components. */
@Component(service = Estimator.class)
public final class LeftoverBound implements Estimator {
  private enum Target {
    OR,
    AND
  }

  private enum Method {
    CORRECTED,
    PRINTED
  }

  private static final Option<Target> GATE =
      Option.of(
              "gate",
              ValueType.choice(Target.class),
              "Gate",
              "An OR needs runs that end with a failure, an AND runs that end with a success.")
          .required();

  private static final Option<Method> METHOD =
      Option.of(
              "method",
              ValueType.choice(Method.class),
              "Method",
              "The corrected rule is exact. The printed one is biased, and only reproduces the report.")
          .withDefault("corrected");

  private static final Description DESCRIPTION =
      Description.of("system-bounds.leftover", "Gate bound from run lengths")
          .purpose(
              "Exact confidence limits for an OR or an AND gate, by turning the components' runs into runs"
                  + " of the system. It drops the trials beyond the shortest test, so prefer system-bounds.inverse.")
          .source(BoundOptions.HWANG + ", chapter V, after Lieberman and Ross (1970)")
          .preference(30)
          .reads(Tables.RUNS)
          .options(GATE, METHOD)
          .options(BoundOptions.ofExactLimits())
          .outputs(
              BoundOptions.Q,
              Output.plain("runs", "number of runs of the system"),
              Output.plain("total", "their total length, without the stopping outcomes"))
          .fills(Role.GATE)
          .build();

  @Override
  public Description description() {
    return DESCRIPTION;
  }

  @Override
  public Result estimate(Table table, Options options, Progress progress) {
    progress.report(0);
    boolean series = options.get(GATE) == Target.OR;
    Stop stop = series ? Stop.FAILURE : Stop.SUCCESS;
    stop.require(
        table, (series ? "an OR" : "an AND") + " needs runs that end with " + stop.plural());
    Tables.forbidPowers(table, "each unit is one component of the gate");
    boolean printed = options.get(METHOD) == Method.PRINTED;
    Runs runs = new Runs(table);
    Runs.Count count = printed ? runs.printed() : runs.aligned();
    ExactProduct product =
        InverseMethod.EXACT.product(
            List.of(new Factor(count.total(), count.runs(), 1)), options, progress);
    Bound logTheta = product.logTheta();

    Coverage coverage = Coverage.of(options);
    String method =
        printed
            ? "leftover runs as printed by Hwang, whose coverage is wrong"
            : "exact limits from the aligned runs";
    Findings findings = new Findings(coverage, BoundOptions.method(method, options), stop.plan());
    Quantity q =
        findings.addGate(
            series ? logTheta.falling(log -> -Math.expm1(log)) : logTheta.rising(Math::exp),
            progress);
    Result.Builder result = findings.result();
    result.add(Quantity.of("runs").estimate(count.runs()));
    result.add(Quantity.of("total").estimate(count.total()));
    if (printed) {
      result.warn(
          "The printed rule is biased and its coverage is wrong: the limits do not have the stated level."
              + " It only reproduces the report; for a bound, set method=corrected.");
    } else {
      result.condition("Trials used", "the first " + runs.commonTrials() + " of each unit");
    }
    if (!series) {
      findings.warnOfCommonCause();
    }
    product.explain(result, coverage, series);
    findings.drawParts(runs.bounds(stop), q, "Failure probability");
    result.plots(watch -> List.of(runs.sequences(stop)));
    return result.build();
  }
}
