package org.cofail.estimators.component;

import java.util.List;
import org.cofail.estimation.Description;
import org.cofail.estimation.Estimator;
import org.cofail.estimation.NoEstimateException;
import org.cofail.estimation.Output;
import org.cofail.estimation.Progress;
import org.cofail.estimation.option.CommonOptions;
import org.cofail.estimation.option.Option;
import org.cofail.estimation.option.Options;
import org.cofail.estimation.option.ValueType;
import org.cofail.estimation.result.HypothesisTest;
import org.cofail.estimation.result.Quantity;
import org.cofail.estimation.result.Result;
import org.cofail.estimation.table.Table;
import org.cofail.estimation.table.UnitRecords;
import org.cofail.estimation.table.UnitRecords.Unit;
import org.cofail.numerics.Family;
import org.cofail.numerics.Poolability;
import org.cofail.numerics.UnitCounts;
import org.osgi.service.component.annotations.Component;

/** {@code component.poolability}: whether all units can share one probability or rate. */
@Component(service = Estimator.class)
public final class ComponentPoolability implements Estimator {
  private static final Option<Integer> DRAWS =
      Option.of(
              "draws",
              ValueType.whole(0, 20_000_000),
              "Random draws",
              "Random scatterings of the failures for the exact test, which sparse records need; 100000 is usual. With 0 it is left out.")
          .withDefault("0");

  private static final Description DESCRIPTION =
      Description.of("component.poolability", "Test whether units can be pooled")
          .purpose(
              "The first question about records from several units. A small p-value says that they differ, and calls for eb.beta or eb.gamma;"
                  + " otherwise component.bayes may add them up.")
          .source(ComponentOptions.HANDBOOK)
          .reads(UnitRecords.DEMANDS_KIND, UnitRecords.RATES_KIND)
          .options(DRAWS, CommonOptions.SEED)
          .outputs(
              Output.plain(
                  "residual",
                  "the unit's failures less those expected of the pooled value, in standard deviations"),
              Poolability.OUTPUT,
              Output.plain(
                  "poolability_exact",
                  "the same test, with a p-value from scattering the failures at random"))
          .build();

  @Override
  public Description description() {
    return DESCRIPTION;
  }

  @Override
  public Result estimate(Table table, Options options, Progress progress) {
    progress.report(0);
    List<Unit> units = UnitRecords.of(table);
    UnitCounts counts = UnitCounts.of(Family.of(table), units);
    if (counts.size() < 2) {
      throw new NoEstimateException("one unit has nothing to differ from; use component.bayes");
    }
    counts.requireBothOutcomes();
    Result.Builder result = Result.builder();
    double[] residuals = new double[counts.size()];
    for (int i = 0; i < residuals.length; i++) {
      residuals[i] = Poolability.residual(counts, i);
      result.add(Quantity.of("residual", units.get(i).name()).estimate(residuals[i]));
    }
    result.add(Poolability.test(counts).orElseThrow());
    int draws = options.get(DRAWS);
    if (draws > 0) {
      double pValue =
          Scatter.pValue(counts.sorted(), draws, options.get(CommonOptions.SEED), progress);
      result.add(
          HypothesisTest.of("poolability_exact", pValue)
              .withStatistic(Poolability.statistic(counts)));
    }
    if (counts.pooled() * counts.distinctExposures()[0] < 0.5) {
      result.warn(
          "Some unit is expected to have less than half a failure, so the chi-square p-value is unreliable; "
              + (draws > 0 ? "use poolability_exact." : "set draws for the exact test."));
    }
    result.plots(watch -> List.of(UnitPlots.residuals(units, residuals)));
    result.plots(
        watch -> PopulationPlots.likelihood(new Measure(table), counts, watch).stream().toList());
    return result.build();
  }
}
