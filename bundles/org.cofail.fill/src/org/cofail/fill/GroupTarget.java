package org.cofail.fill;

import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.cofail.estimation.InvalidInputException;
import org.cofail.estimation.Progress;
import org.cofail.estimation.fill.Fill;
import org.cofail.estimation.fill.FillTarget;
import org.cofail.estimation.fill.Preview;
import org.cofail.estimation.handover.Role;
import org.cofail.estimation.handover.Testing;
import org.cofail.faulttree.CcfGroup;
import org.cofail.faulttree.Model;
import org.cofail.faulttree.PointValues;
import org.cofail.faulttree.xml.ModelException;

/** A common-cause group of an Open-PSA model, as something that an estimate can fill. */
public final class GroupTarget implements FillTarget {
  private final Model model;
  private final CcfGroup group;
  private final double missionTime;
  private final Consumer<ModelEdit> store;

  /**
   * A target in a model as it stands now.
   *
   * @param missionTime in hours, at which the effect is shown
   * @param store takes the edit when a fill is applied: it saves a file, or changes an editor's
   *     text
   */
  public GroupTarget(Model model, CcfGroup group, double missionTime, Consumer<ModelEdit> store) {
    this.model = model;
    this.group = group;
    this.missionTime = missionTime;
    this.store = store;
  }

  /** The group as it stands. */
  public CcfGroup group() {
    return group;
  }

  @Override
  public String label() {
    return "CCF group " + group.id();
  }

  @Override
  public Role role() {
    return Role.CCF_GROUP;
  }

  @Override
  public OptionalInt groupSize() {
    return OptionalInt.of(group.size());
  }

  @Override
  public Optional<Testing> testing() {
    return Provenance.testing(group.declaration());
  }

  @Override
  public OptionalDouble totalProbability() {
    try {
      return OptionalDouble.of(new PointValues(model, missionTime).total(group));
    } catch (ModelException notGiven) {
      return OptionalDouble.empty();
    }
  }

  @Override
  public Optional<Path> folder() {
    return Optional.of(group.declaration().place().file().toAbsolutePath().resolveSibling(""));
  }

  /**
   * The change that a fill makes; nothing is stored.
   *
   * @throws ModelException if the group cannot take it
   */
  public ModelEdit edit(Fill fill) {
    return GroupWriter.write(model, group, fill);
  }

  @Override
  public Preview preview(Fill fill, Progress progress) {
    try {
      return GroupEffect.of(model, edit(fill), group.id(), missionTime, progress).preview();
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
}
