package org.cofail.estimation.ui.internal;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.cofail.estimation.Description;
import org.cofail.estimation.Estimator;
import org.cofail.estimation.EstimatorRegistry;
import org.cofail.estimation.NoEstimateException;
import org.cofail.estimation.Progress;
import org.cofail.estimation.fill.FillTarget;
import org.cofail.estimation.option.Option;
import org.cofail.estimation.option.Options;
import org.cofail.estimation.result.Result;
import org.cofail.estimation.table.Table;
import org.cofail.report.EstimateReport;

/** Estimating from a file alone, in the table's own time unit. */
record ReadingGoal(Optional<Path> folder) implements Goal {
  @Override
  public Optional<FillTarget> target() {
    return Optional.empty();
  }

  @Override
  public List<Estimator> candidates(EstimatorRegistry registry) {
    List<Estimator> all =
        registry.all().stream()
            .sorted(
                Comparator.comparingInt((Estimator each) -> each.description().preference())
                    .reversed())
            .toList();
    if (all.isEmpty()) {
      throw new NoEstimateException("no estimator is installed");
    }
    return all;
  }

  @Override
  public List<Option<?>> options(Description estimator, ChosenRecords records) {
    return estimator.options();
  }

  @Override
  public void check(Choice choice) {
    Options.parse(choice.estimator().description().options(), choice.settings());
  }

  @Override
  public Estimate estimate(Choice choice, Progress progress) {
    Description description = choice.estimator().description();
    Table table = choice.records().tableFor(choice.estimator());
    Options options = Options.parse(description.options(), choice.settings());
    Result result = choice.estimator().estimate(table, options, progress);
    return Estimate.of(
        new EstimateReport(description, table, options.asText(), result),
        choice.records().file().source().path());
  }
}
