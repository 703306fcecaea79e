package org.cofail.estimators.factors;

import org.cofail.estimation.Description;
import org.cofail.estimation.Estimator;
import org.cofail.estimation.Progress;
import org.cofail.estimation.option.Options;
import org.cofail.estimation.result.Result;
import org.cofail.estimation.table.CcfEvents;
import org.cofail.estimation.table.Table;
import org.osgi.service.component.annotations.Component;

/** {@code impact-vector.map}: event reports as counts for a group of one size. */
@Component(service = Estimator.class)
public final class ImpactVectorMap implements Estimator {
  private static final Description DESCRIPTION =
      Description.of("impact-vector.map", "Impact vectors, mapped to a group size")
          .purpose(
              "Turns coded reports or counted events from groups of any size into counts for your group,"
                  + " shows what each report adds, and gives the counts as a table for other estimators.")
          .source(Sources.THESIS + ", section 3.4.1; " + Sources.NRC_ESTIMATES)
          .reads(CodedEvents.KIND, CcfEvents.KIND)
          .options(MappedCounts.OPTIONS)
          .outputs(MappedCounts.OUTPUTS)
          .build();

  @Override
  public Description description() {
    return DESCRIPTION;
  }

  @Override
  public Result estimate(Table table, Options options, Progress progress) {
    MappedCounts counts = MappedCounts.of(table, options, progress);
    Result.Builder result = counts.startResult();
    counts.addTo(result);
    return result
        .plots(
            watch ->
                CountPlots.againstRho(
                    counts,
                    "Events that fail the whole group",
                    events -> events[counts.size()],
                    watch))
        .table(counts.asTable())
        .build();
  }
}
