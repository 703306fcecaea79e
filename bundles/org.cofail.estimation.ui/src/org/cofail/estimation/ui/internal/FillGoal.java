package org.cofail.estimation.ui.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.cofail.estimation.Description;
import org.cofail.estimation.Estimator;
import org.cofail.estimation.EstimatorRegistry;
import org.cofail.estimation.Progress;
import org.cofail.estimation.fill.Fill;
import org.cofail.estimation.fill.FillRequest;
import org.cofail.estimation.fill.FillTarget;
import org.cofail.estimation.option.Option;

/** Estimating in order to fill a part of a model. */
record FillGoal(FillTarget filled) implements Goal {
  @Override
  public Optional<FillTarget> target() {
    return Optional.of(filled);
  }

  @Override
  public List<Estimator> candidates(EstimatorRegistry registry) {
    return registry.filling(filled.roles());
  }

  @Override
  public List<Option<?>> options(Description estimator) {
    return FillRequest.options(filled, estimator);
  }

  @Override
  public Estimate estimate(Choice choice, Progress progress) {
    ChosenRecords records = choice.records();
    FillRequest request =
        FillRequest.of(
            filled,
            choice.estimator(),
            records.tableFor(choice.estimator()),
            records.file().source(),
            choice.settings());
    Fill fill = choice.subject().map(request::about).orElse(request).run(progress.part(0, 0.7));
    return Estimate.of(fill, filled.preview(fill, progress.part(0.7, 1)));
  }

  @Override
  public Optional<Path> folder() {
    return filled.folder();
  }
}
