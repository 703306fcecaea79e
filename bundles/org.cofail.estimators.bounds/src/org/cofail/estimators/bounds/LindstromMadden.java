package org.cofail.estimators.bounds;

import java.util.List;
import org.cofail.estimation.Description;
import org.cofail.estimation.Estimator;
import org.cofail.estimation.Output;
import org.cofail.estimation.Progress;
import org.cofail.estimation.handover.Role;
import org.cofail.estimation.option.CommonOptions;
import org.cofail.estimation.option.Options;
import org.cofail.estimation.result.Quantity;
import org.cofail.estimation.result.Result;
import org.cofail.estimation.table.Table;
import org.cofail.estimation.table.UnitRecords;
import org.osgi.service.component.annotations.Component;

/**
 * {@code system-bounds.lindstrom-madden}: an OR gate, taken as tested as often as its least tested
 * part. With n* = min n_i and x* = n* (1 - prod(1 - x_i / n_i)), not rounded, the bound is the
 * Clopper-Pearson limit of x* failures in n* demands.
 */
@Component(service = Estimator.class)
public final class LindstromMadden implements Estimator {
  private static final int MOST_NAMED = 10;

  private static final Description DESCRIPTION =
      Description.of(
              "system-bounds.lindstrom-madden", "OR gate bound, fixed demands (Lindstrom-Madden)")
          .purpose(
              "An upper confidence bound for an OR of any number of different components, from ordinary"
                  + " records of failures in demands.")
          .source("The method of Lindstrom and Madden for series systems")
          .preference(40)
          .reads(UnitRecords.DEMANDS_KIND)
          .options(BoundOptions.OR_GATE, CommonOptions.LEVEL, FixedDemands.SIDED)
          .outputs(
              BoundOptions.Q,
              Output.plain("equivalent_demands", "demands of the least tested component"),
              Output.plain(
                  "equivalent_failures", "failures of the gate expected in that many demands"))
          .fills(Role.GATE)
          .build();

  @Override
  public Description description() {
    return DESCRIPTION;
  }

  @Override
  public Result estimate(Table table, Options options, Progress progress) {
    progress.report(0);
    List<UnitRecords.Unit> units = FixedDemands.units(table);
    Findings findings = FixedDemands.findings(options, "Lindstrom-Madden approximation");
    double demands = units.stream().mapToDouble(UnitRecords.Unit::exposure).min().orElseThrow();
    double logWorks = 0;
    for (UnitRecords.Unit unit : units) {
      logWorks += Math.log1p(-unit.failures() / unit.exposure());
    }
    double failures = demands * -Math.expm1(logWorks);
    FixedDemands.addGate(
        findings, units, Bound.binomial(failures, demands * Math.exp(logWorks)), progress);

    List<String> least =
        units.stream()
            .filter(unit -> unit.exposure() == demands)
            .map(UnitRecords.Unit::name)
            .toList();
    String named =
        String.join(", ", least.subList(0, Math.min(MOST_NAMED, least.size())))
            + (least.size() > MOST_NAMED ? ", ..." : "");
    return findings
        .result()
        .condition("Least tested", named + "; more demands there tighten the bound most")
        .add(Quantity.of("equivalent_demands").estimate(demands))
        .add(Quantity.of("equivalent_failures").estimate(failures))
        .build();
  }
}
