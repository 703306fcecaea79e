package org.cofail.fill;

import java.nio.file.Path;
import java.util.ArrayList;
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
import org.cofail.estimation.fill.Fill;
import org.cofail.estimation.fill.FillTarget;
import org.cofail.estimation.fill.Preview;
import org.cofail.faulttree.Declaration;
import org.cofail.faulttree.Event;
import org.cofail.faulttree.Model;
import org.cofail.faulttree.PointValues;
import org.cofail.faulttree.analysis.LimitException;
import org.cofail.faulttree.analysis.Quantification;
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

  ModelTarget(Context context, Declaration declaration) {
    model = context.model();
    missionTime = context.missionTime();
    store = context.store();
    this.declaration = declaration;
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
  abstract List<Effect.Entry> ownNumbers(Model before, ModelEdit edit, PointValues after);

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
    List<Effect.Entry> own = ownNumbers(before, edit, numbers);
    warnings.addAll(numbers.warnings());
    List<Event.Gate> affected =
        after.tops().stream()
            .filter(top -> !Collections.disjoint(after.eventsUnder(top), changedEvents()))
            .toList();
    if (affected.isEmpty() && !changedEvents().isEmpty()) {
      warnings.add("No top event depends on " + label() + ".");
    }
    List<Preview.Change> tops = new ArrayList<>();
    for (Event.Gate top : affected) {
      double done = (double) tops.size() / affected.size();
      Runnable checkpoint = () -> progress.report(done);
      OptionalDouble old =
          ifAvailable(
              () ->
                  Quantification.of(before, before.gate(top.id()), missionTime, checkpoint)
                      .probability());
      OptionalDouble now = OptionalDouble.empty();
      try {
        Quantification found = Quantification.of(after, top, missionTime, checkpoint);
        now = OptionalDouble.of(found.probability());
        warnings.addAll(found.warnings());
      } catch (ModelException | LimitException refusal) {
        warnings.add("'" + top.id() + "' cannot be quantified: " + refusal.getMessage());
      }
      tops.add(new Preview.Change(top.id(), old, now));
    }
    return new Effect(missionTime, tops, own, List.copyOf(warnings));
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
