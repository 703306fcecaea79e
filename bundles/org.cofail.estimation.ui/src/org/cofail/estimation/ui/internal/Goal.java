package org.cofail.estimation.ui.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.cofail.estimation.Description;
import org.cofail.estimation.Estimator;
import org.cofail.estimation.EstimatorRegistry;
import org.cofail.estimation.Progress;
import org.cofail.estimation.fill.FillTarget;
import org.cofail.estimation.option.Option;

/** What the wizard estimates for: a part of a model, or only to be read. */
interface Goal {
  /** The part of a model, if there is one. */
  Optional<FillTarget> target();

  /** The estimators that can serve, the usual one first. */
  List<Estimator> candidates(EstimatorRegistry registry);

  /** What the user can set, each option with the value that it gets if left alone. */
  List<Option<?>> options(Description estimator, ChosenRecords records);

  /**
   * Checks what can be checked at once.
   *
   * @throws RefusalException if a setting is wrong or missing
   */
  void check(Choice choice);

  /** Runs the estimator. Never called on the UI thread. */
  Estimate estimate(Choice choice, Progress progress);

  /** Where the search for records starts. */
  Optional<Path> folder();
}
