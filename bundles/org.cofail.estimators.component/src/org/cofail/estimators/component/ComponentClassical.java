package org.cofail.estimators.component;

import java.util.List;
import org.cofail.estimation.Description;
import org.cofail.estimation.Estimator;
import org.cofail.estimation.Progress;
import org.cofail.estimation.handover.Law;
import org.cofail.estimation.handover.Role;
import org.cofail.estimation.option.Options;
import org.cofail.estimation.result.Quantity;
import org.cofail.estimation.result.Result;
import org.cofail.estimation.table.Table;
import org.cofail.estimation.table.UnitRecords;
import org.cofail.estimation.table.UnitRecords.Unit;
import org.cofail.numerics.Family;
import org.osgi.service.component.annotations.Component;

/** {@code component.classical}: failures over exposure, with exact confidence limits. */
@Component(service = Estimator.class)
public final class ComponentClassical implements Estimator {
  private static final String JEFFREYS =
      " A model is not given a value of 0: use component.bayes, whose Jeffreys update needs no failure.";

  private static final Description DESCRIPTION =
      Description.of("component.classical", "Pooled estimate with confidence limits")
          .purpose(
              "One probability or rate from the sum of all records, with no prior. A model gets the point value alone, and nothing if no failure is recorded.")
          .source(ComponentOptions.SOURCE)
          .preference(10)
          .reads(UnitRecords.DEMANDS_KIND, UnitRecords.RATES_KIND)
          .options(Pooled.OPTIONS)
          .outputs(Pooled.OUTPUTS)
          .fills(Role.COMPONENT)
          .build();

  @Override
  public Description description() {
    return DESCRIPTION;
  }

  @Override
  public Result estimate(Table table, Options options, Progress progress) {
    progress.report(0);
    Pooled pooled = new Pooled(table, options);
    Measure measure = pooled.measure();
    List<Unit> units = pooled.units();
    double failures = pooled.counts().totalFailures();
    double exposure = pooled.counts().totalExposure();
    Result.Builder result = pooled.start("confidence");
    result.add(row(Quantity.of(measure.name()), pooled, failures, exposure));
    pooled.plan(
        result, more -> pooled.limits().classical(Family.BETA, failures, exposure + more).upper());
    if (failures == 0) {
      result.warn("No failure is recorded, so only the upper limit says anything." + JEFFREYS);
    } else {
      result.handOver(measure.handOver(new Law.Point(failures / exposure)));
    }
    units.stream()
        .filter(unit -> unit.failures() > 0)
        .forEach(
            unit ->
                result.handOver(
                    measure
                        .handOver(new Law.Point(unit.failures() / unit.exposure()))
                        .about(unit.name())));
    if (pooled.perUnit()) {
      EachUnit.map(
              units.size(),
              progress,
              i ->
                  row(
                      Quantity.of(measure.name(), units.get(i).name()),
                      pooled,
                      units.get(i).failures(),
                      units.get(i).exposure()))
          .forEach(result::add);
      List<String> unfailed =
          units.stream().filter(unit -> unit.failures() == 0).map(Unit::name).toList();
      if (failures > 0 && !unfailed.isEmpty()) {
        result.warn("No failure is recorded for " + EachUnit.some(unfailed) + "." + JEFFREYS);
      }
    }
    result.plots(watch -> List.of(UnitPlots.classical(pooled)));
    return result.build();
  }

  private static Quantity row(Quantity row, Pooled pooled, double failures, double exposure) {
    Family family = pooled.counts().family();
    double variance = family == Family.BETA ? failures * (1 - failures / exposure) : failures;
    Quantity point =
        row.estimate(failures / exposure).with(Quantity.Field.SD, Math.sqrt(variance) / exposure);
    return pooled
        .limits()
        .classical(family, failures, exposure)
        .on(point, pooled.limits().coverage());
  }
}
