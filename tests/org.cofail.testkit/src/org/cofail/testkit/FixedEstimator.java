package org.cofail.testkit;

import org.cofail.estimation.Description;
import org.cofail.estimation.Estimator;
import org.cofail.estimation.Progress;
import org.cofail.estimation.handover.HandOver;
import org.cofail.estimation.option.Option;
import org.cofail.estimation.option.Options;
import org.cofail.estimation.result.Result;
import org.cofail.estimation.table.CcfEvents;
import org.cofail.estimation.table.Table;

/** An estimator that hands over what it is given, and keeps the options of its last run. */
public final class FixedEstimator implements Estimator {
  private final Description description;
  private final HandOver handOver;
  private Options received;

  public FixedEstimator(String id, HandOver handOver, Option<?>... options) {
    this.handOver = handOver;
    description =
        Description.of(id, "Fixed numbers")
            .purpose("For tests.")
            .source("Made up")
            .reads(CcfEvents.KIND)
            .options(options)
            .fills(handOver.role())
            .build();
  }

  @Override
  public Description description() {
    return description;
  }

  @Override
  public Result estimate(Table table, Options options, Progress progress) {
    received = options;
    return Result.builder().handOver(handOver).build();
  }

  public Options received() {
    return received;
  }
}
