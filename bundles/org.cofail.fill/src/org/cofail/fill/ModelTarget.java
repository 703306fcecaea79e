package org.cofail.fill;

import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import org.cofail.estimation.InvalidInputException;
import org.cofail.estimation.Progress;
import org.cofail.estimation.fill.Baseline;
import org.cofail.estimation.fill.Fill;
import org.cofail.estimation.fill.FillTarget;
import org.cofail.estimation.fill.Outcome;
import org.cofail.estimation.fill.Preview;
import org.cofail.faulttree.CcfGroup;
import org.cofail.faulttree.Declaration;
import org.cofail.faulttree.Expression;
import org.cofail.faulttree.Model;
import org.cofail.faulttree.PointValues;
import org.cofail.faulttree.analysis.LimitException;
import org.cofail.faulttree.analysis.Sampling;
import org.cofail.faulttree.xml.ModelException;

/** A definition in an Open-PSA model, as something that an estimate can fill. */
public abstract class ModelTarget implements FillTarget {
  /**
   * What all the targets in one model share.
   *
   * @param model as it stands now
   * @param missionTime in hours, at which effects are shown
   * @param store takes the edit when a fill is applied: it saves a file, or changes an editor's
   *     text
   */
  public record Context(Model model, double missionTime, Consumer<ModelEdit> store) {}

  final Model model;
  final double missionTime;
  private final Consumer<ModelEdit> store;
  private final Declaration declaration;
  private final Outcomes outcomes;

  ModelTarget(Context context, Declaration declaration) {
    model = context.model();
    missionTime = context.missionTime();
    store = context.store();
    this.declaration = declaration;
    outcomes = new Outcomes(missionTime);
  }

  /** The definition that is filled. */
  public Declaration declaration() {
    return declaration;
  }

  @Override
  public Optional<Path> folder() {
    return Optional.of(declaration.place().file().toAbsolutePath().resolveSibling(""));
  }

  /** The change that a fill makes; nothing is stored. */
  abstract ModelEdit edit(Fill fill);

  /** The target's own numbers in two models. Whatever {@code after} has to warn of is reported. */
  abstract List<Effect.Entry> ownNumbers(Model before, Model changed, PointValues after);

  /** The expressions that hold a fill's numbers, in the model that has taken it. */
  abstract List<Expression> written(Model filled, Fill fill);

  /** The ids of the events whose probabilities a fill changes. */
  abstract List<String> changedEvents();

  /**
   * Quantifies the model before and after a fill.
   *
   * @param before this target's model, or the one that a new group was made from
   * @throws ModelException if the target cannot take the fill
   */
  public Effect effect(Model before, Fill fill, Progress progress) {
    ModelEdit edit = edit(fill);
    Model after = edit.model();
    Set<String> warnings = new LinkedHashSet<>(edit.warnings());
    PointValues numbers = new PointValues(after, missionTime);
    List<Effect.Entry> own = ownNumbers(before, after, numbers);
    warnings.addAll(numbers.warnings());
    Effect above = Effect.between(before, after, changedEvents(), missionTime, progress);
    if (above.tops().isEmpty() && !changedEvents().isEmpty()) {
      warnings.add("No top event depends on " + label() + ".");
    }
    warnings.addAll(above.warnings());
    return new Effect(missionTime, above.tops(), own, List.copyOf(warnings));
  }

  @Override
  public Outcome outcome(Fill fill, int trials, long seed, Progress progress) {
    try {
      ModelEdit edit = edit(fill);
      Drawn drawn = Drawn.in(edit.model(), written(edit.model(), fill), fill.handOver());
      Optional<Sampling> plan =
          drawn.isUncertain()
              ? Optional.of(new Sampling(trials, seed, drawn.samplers()))
              : Optional.empty();
      return outcome(
          WhatIf.certainExcept(edit.model(), drawn.parameters(), missionTime),
          plan,
          edit.warnings(),
          progress);
    } catch (ModelException refusal) {
      throw new InvalidInputException(String.valueOf(refusal.getMessage()));
    }
  }

  @Override
  public Optional<Outcome> baseline(Baseline baseline, Progress progress) {
    Set<String> under = model.eventsUnder(Effect.topsAbove(model, changedEvents()));
    List<String> groups =
        model.groups().values().stream()
            .filter(group -> !Collections.disjoint(under, group.members()))
            .map(CcfGroup::id)
            .toList();
    Optional<Model> state =
        switch (baseline) {
          case NO_COMMON_CAUSE ->
              groups.isEmpty() ? Optional.empty() : Optional.of(WhatIf.independent(model, groups));
          case INDEPENDENT_MEMBERS ->
              groupSize().isEmpty() || groups.size() < 2
                  ? Optional.empty()
                  : Optional.of(WhatIf.independent(model, List.of(declaration.id())));
          case PRESENT -> Optional.of(model);
        };
    return state.map(each -> outcome(each, Optional.empty(), List.of(), progress));
  }

  private Outcome outcome(
      Model state, Optional<Sampling> plan, List<String> warnings, Progress progress) {
    List<Effect.Entry> own = ownNumbers(model, state, new PointValues(state, missionTime));
    return outcomes.of(state, changedEvents(), own, plan, warnings, progress);
  }

  /** A model with gaps can still be filled: that is how its gaps get closed. */
  static OptionalDouble ifAvailable(DoubleSupplier number) {
    try {
      return OptionalDouble.of(number.getAsDouble());
    } catch (ModelException | LimitException gap) {
      return OptionalDouble.empty();
    }
  }

  @Override
  public Preview preview(Fill fill, Progress progress) {
    try {
      return effect(model, fill, progress).preview();
    } catch (ModelException refusal) {
      throw new InvalidInputException(String.valueOf(refusal.getMessage()));
    }
  }

  @Override
  public void apply(Fill fill) {
    try {
      store.accept(edit(fill));
    } catch (ModelException refusal) {
      throw new InvalidInputException(String.valueOf(refusal.getMessage()));
    }
  }

  InvalidInputException cannotTake(Fill fill) {
    return new InvalidInputException(
        fill.request().estimator().id() + " gives nothing that can fill " + label());
  }
}
