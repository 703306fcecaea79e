package org.cofail.fill;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.cofail.estimation.EstimatorRegistry;
import org.cofail.estimation.Progress;
import org.cofail.estimation.RefusalException;
import org.cofail.estimation.fill.Fill;
import org.cofail.estimation.table.TimeUnit;
import org.cofail.faulttree.Model;
import org.cofail.faulttree.xml.ModelException;
import org.cofail.faulttree.xml.XmlFile;

/** New estimates in place of stale ones. Nothing is saved. Immutable. */
public final class Refresh {
  /**
   * What became of one fill.
   *
   * @param found its state before
   * @param obstacle why it is left stale, and what to do about that
   * @param warnings of the new estimate
   */
  public record Step(Staleness found, Optional<String> obstacle, List<String> warnings) {
    /** Whether it has new numbers. */
    public boolean isRefreshed() {
      return found.isStale() && obstacle.isEmpty();
    }
  }

  private final Model before;
  private final Model after;
  private final List<Step> steps;

  private Refresh(Model before, Model after, List<Step> steps) {
    this.before = before;
    this.after = after;
    this.steps = List.copyOf(steps);
  }

  /** Refreshes every stale fill of a model that can be. */
  public static Refresh all(
      Model model, EstimatorRegistry registry, boolean force, Progress progress) {
    return of(model, Origin.all(model), registry, force, progress);
  }

  /**
   * Refreshes those of some fills that are stale. One that cannot be does not stop the others.
   *
   * @param chosen from this model or an earlier state of it; any that it no longer has is left out
   * @param force whether to overwrite numbers that were edited by hand
   * @throws CancellationException from {@code progress}
   */
  public static Refresh of(
      Model model,
      List<Origin> chosen,
      EstimatorRegistry registry,
      boolean force,
      Progress progress) {
    Records records = new Records();
    List<Staleness> states =
        chosen.stream()
            .flatMap(origin -> origin.in(model).stream())
            .map(origin -> Staleness.of(origin, registry, records))
            .toList();
    Model now = model;
    List<Step> steps = new ArrayList<>();
    for (Staleness state : states) {
      Progress part =
          progress.part(
              (double) steps.size() / states.size(), (steps.size() + 1.0) / states.size());
      part.report(0);
      Optional<String> obstacle = obstacle(state, force);
      List<String> warnings = new ArrayList<>();
      // A forced step can take the last use of a parameter, which then goes.
      Optional<Origin> due =
          state.isStale() && obstacle.isEmpty() ? state.origin().in(now) : Optional.empty();
      if (due.isPresent()) {
        try {
          Fill fill = due.get().rerun(registry, records, part);
          ModelEdit edit = due.get().target().edit(fill);
          warnings.addAll(fill.warnings());
          warnings.addAll(edit.warnings());
          unitWarning(due.get(), fill).ifPresent(warnings::add);
          now = edit.model();
        } catch (RefusalException | ModelException refusal) {
          obstacle = Optional.of(String.valueOf(refusal.getMessage()));
        }
      }
      steps.add(new Step(state, obstacle, List.copyOf(warnings)));
    }
    return new Refresh(model, now, steps);
  }

  private static Optional<String> obstacle(Staleness state, boolean force) {
    if (state.has(Staleness.Reason.NEWER_FORMAT)) {
      return Optional.of("use a newer Cofail");
    }
    if (state.has(Staleness.Reason.ESTIMATOR_ABSENT)) {
      return Optional.of("install the estimator, or fill it with another");
    }
    if (state.isStale() && !state.isRefreshable()) {
      return Optional.of("restore the records, or fill it from others");
    }
    return state.needsForce() && !force
        ? Optional.of(
            "an edit by hand is overwritten only by force; to keep it, delete the provenance attributes")
        : Optional.empty();
  }

  private static Optional<String> unitWarning(Origin origin, Fill fill) {
    if (origin.timeUnit().equals(fill.timeUnit())) {
      return Optional.empty();
    }
    Function<Optional<TimeUnit>, String> name =
        unit -> unit.map(TimeUnit::plural).orElse("demands");
    return Optional.of(
        "The records were in "
            + name.apply(origin.timeUnit())
            + ", and are now in "
            + name.apply(fill.timeUnit())
            + ". Options that are in the table's unit, such as those of a prior, were not converted.");
  }

  /** One for each fill that was asked for, current ones included. */
  public List<Step> steps() {
    return steps;
  }

  /** The model as it would be. */
  public Model model() {
    return after;
  }

  /** One for each file that would change; each has the whole new model, and all the warnings. */
  public List<ModelEdit> edits() {
    Map<Path, String> old =
        before.files().stream().collect(Collectors.toMap(XmlFile::path, XmlFile::text));
    return after.files().stream()
        .filter(file -> !file.text().equals(old.get(file.path())))
        .map(file -> new ModelEdit(file, after, warnings()))
        .toList();
  }

  /** Those of the steps, each after the name of what it is about. */
  public List<String> warnings() {
    return steps.stream()
        .flatMap(
            step ->
                step.warnings().stream()
                    .map(warning -> step.found().origin().label() + ": " + warning))
        .distinct()
        .toList();
  }

  /** Quantifies the tops above what was refreshed, before and after, at a mission time in hours. */
  public Effect effect(double missionTime, Progress progress) {
    Set<String> events =
        steps.stream()
            .filter(Step::isRefreshed)
            .map(step -> step.found().origin())
            .filter(origin -> origin.kind() != Origin.Kind.BOUND)
            .flatMap(origin -> origin.events().stream())
            .collect(Collectors.toSet());
    return Effect.between(before, after, events, missionTime, progress);
  }
}
