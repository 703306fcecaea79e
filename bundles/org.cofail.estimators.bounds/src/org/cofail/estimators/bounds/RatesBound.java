package org.cofail.estimators.bounds;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cofail.estimation.Description;
import org.cofail.estimation.Estimator;
import org.cofail.estimation.Messages;
import org.cofail.estimation.Output;
import org.cofail.estimation.Progress;
import org.cofail.estimation.handover.Role;
import org.cofail.estimation.option.CommonOptions;
import org.cofail.estimation.option.Coverage;
import org.cofail.estimation.option.Options;
import org.cofail.estimation.result.Quantity;
import org.cofail.estimation.result.Result;
import org.cofail.estimation.table.Table;
import org.cofail.estimation.table.UnitRecords;
import org.osgi.service.component.annotations.Component;

/** {@code system-bounds.rates}: an OR gate from replacement tests of one common length. */
@Component(service = Estimator.class)
public final class RatesBound implements Estimator {
  private static final Description DESCRIPTION =
      Description.of("system-bounds.rates", "OR gate bound, tests of one fixed time")
          .purpose(
              "Exact confidence limits for the failure rate of a series system, and for its failure"
                  + " probability over a mission, when every component was run for the same fixed time"
                  + " and replaced on failure.")
          .source(BoundOptions.HWANG + ", section 6.2")
          .preference(30)
          .reads(UnitRecords.RATES_KIND)
          .options(
              BoundOptions.OR_GATE,
              CommonOptions.MISSION_TIME.withHelp(
                  "Time without repair, in the table's time unit. Unset, there is no q and no bound for a gate."))
          .options(BoundOptions.ofExactLimits())
          .outputs(Output.rate("rate", "the sum of the components' failure rates"), BoundOptions.Q)
          .fills(Role.GATE)
          .build();

  @Override
  public Description description() {
    return DESCRIPTION;
  }

  @Override
  public Result estimate(Table table, Options options, Progress progress) {
    progress.report(0);
    Stop.forbid(
        table,
        "this bound needs a time fixed in advance; compare.rate-difference takes tests stopped at a count");
    Tables.forbidPowers(table, "each row is one component of the gate");
    List<UnitRecords.Unit> units = UnitRecords.of(table);
    double time = units.get(0).exposure();
    double failures = 0;
    Map<String, Bound> parts = new LinkedHashMap<>();
    for (UnitRecords.Unit unit : units) {
      if (unit.exposure() != time) {
        throw unit.row()
            .invalid(
                UnitRecords.TIME,
                "the same as on line "
                    + units.get(0).row().line()
                    + ": the counts add up only over one common time");
      }
      failures += unit.failures();
      parts.put(unit.name(), Bound.poisson(unit.failures(), time));
    }
    ExactProduct product =
        new ExactProduct(
            Weights.Family.POISSON,
            List.of(new Factor(failures, time, 1)),
            options.find(BoundOptions.U),
            progress);
    Bound rate = product.logTheta().rising(Math::exp);

    Coverage coverage = Coverage.of(options);
    Optional<Double> mission = options.find(CommonOptions.MISSION_TIME);
    String unit = " " + table.exposureUnit();
    String over =
        mission.map(span -> ", over a mission of " + Messages.number(span) + unit).orElse("");
    Findings findings =
        new Findings(
            coverage,
            BoundOptions.method("exact Poisson limits of the summed rates" + over, options),
            "replacement testing: each unit run for a fixed " + Messages.number(time) + unit);
    Quantity total = findings.add("rate", rate, progress.part(0, 0.5));
    if (mission.isPresent()) {
      double span = mission.get();
      findings.addGate(rate.rising(value -> -Math.expm1(-value * span)), progress.part(0.5, 1));
    }
    product.explain(findings.result(), coverage, false);
    findings.drawParts(parts, total, "Failure rate, " + table.rateUnit());
    return findings.result().build();
  }
}
