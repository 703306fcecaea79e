package org.cofail.estimation.ui.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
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
  public List<Option<?>> options(Description estimator, ChosenRecords records) {
    Map<String, String> fromModel = settingsFromModel(estimator, records);
    List<Option<?>> options = new ArrayList<>();
    for (Option<?> option : FillRequest.options(filled, estimator)) {
      options.add(
          Optional.ofNullable(fromModel.get(option.key()))
              .filter(text -> option.type().parse(text).isPresent())
              .<Option<?>>map(option::withDefault)
              .orElse(option));
    }
    return options;
  }

  /** Such as a gate's logic. */
  private Map<String, String> settingsFromModel(Description estimator, ChosenRecords records) {
    try {
      return records.isPreviewFor(estimator)
          ? filled.settings(estimator, records.preview(), Map.of())
          : Map.of();
    } catch (RuntimeException reportedByCheck) {
      return Map.of();
    }
  }

  @Override
  public void check(Choice choice) {
    ChosenRecords records = choice.records();
    // Reading the file as another kind is too slow for a keystroke; then estimating does the check.
    if (records.isPreviewFor(choice.estimator().description())) {
      FillRequest.of(
          filled,
          choice.estimator(),
          records.preview(),
          records.file().source(),
          choice.settings());
    }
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
