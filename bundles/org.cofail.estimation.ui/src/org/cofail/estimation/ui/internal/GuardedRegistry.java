package org.cofail.estimation.ui.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.cofail.estimation.Description;
import org.cofail.estimation.Estimator;
import org.cofail.estimation.EstimatorRegistry;
import org.cofail.estimation.NoEstimateException;
import org.cofail.estimation.Progress;
import org.cofail.estimation.RefusalException;
import org.cofail.estimation.option.Options;
import org.cofail.estimation.result.Result;
import org.cofail.estimation.table.Table;

/** The installed estimators, each wrapped so that its faults and its departure become refusals. */
final class GuardedRegistry implements EstimatorRegistry {
  private final EstimatorRegistry installed;

  GuardedRegistry(EstimatorRegistry installed) {
    this.installed = installed;
  }

  @Override
  public List<Estimator> all() {
    return survey(problem -> {});
  }

  @Override
  public List<String> problems() {
    List<String> problems = new ArrayList<>(installed.problems());
    survey(problems::add);
    return problems;
  }

  private List<Estimator> survey(Consumer<String> problems) {
    List<Estimator> described = new ArrayList<>();
    for (Estimator estimator : installed.all()) {
      try {
        described.add(
            new Guarded(estimator, Objects.requireNonNull(estimator.description()), installed));
      } catch (RuntimeException | LinkageError fault) {
        problems.accept(estimator.getClass().getName() + " cannot describe itself: " + fault);
      }
    }
    return described;
  }

  @Override
  public void addListener(Runnable listener) {
    installed.addListener(listener);
  }

  @Override
  public void removeListener(Runnable listener) {
    installed.removeListener(listener);
  }

  private record Guarded(Estimator estimator, Description description, EstimatorRegistry installed)
      implements Estimator {
    @Override
    public Result estimate(Table table, Options options, Progress progress) {
      if (!installed.all().contains(estimator)) {
        throw new NoEstimateException(
            description.id() + " is no longer installed; choose another estimator");
      }
      try {
        return Objects.requireNonNull(
            estimator.estimate(table, options, progress), "it gave no result");
      } catch (RefusalException | CancellationException meant) {
        throw meant;
      } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError fault) {
        throw new NoEstimateException(Failures.fault("the estimator " + description.id(), fault));
      }
    }
  }
}
