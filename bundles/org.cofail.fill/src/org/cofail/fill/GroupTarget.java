package org.cofail.fill;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Supplier;
import org.cofail.estimation.fill.Fill;
import org.cofail.estimation.handover.EventValue;
import org.cofail.estimation.handover.Role;
import org.cofail.estimation.handover.Testing;
import org.cofail.faulttree.CcfGroup;
import org.cofail.faulttree.Expression;
import org.cofail.faulttree.Model;
import org.cofail.faulttree.PointValues;
import org.cofail.faulttree.xml.ModelException;

/** A common-cause group. It takes rates or factors, or a component's estimate as its total. */
public final class GroupTarget extends ModelTarget {
  private final CcfGroup group;
  private final Origin.Kind part;

  /** One of the model's groups. */
  public GroupTarget(Context context, CcfGroup group) {
    this(context, group, Origin.Kind.GROUP);
  }

  /** For an estimate of which only the factors, or only the total, may be in use. */
  GroupTarget(Context context, CcfGroup group, Origin.Kind part) {
    super(context, group.declaration());
    this.group = group;
    this.part = part;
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
  public List<Role> roles() {
    return List.of(Role.CCF_GROUP, Role.COMPONENT);
  }

  @Override
  public OptionalInt groupSize() {
    return OptionalInt.of(group.size());
  }

  @Override
  public Optional<Testing> testing() {
    return FactorForm.noted(group);
  }

  @Override
  ModelEdit edit(Fill fill) {
    return fill.handOver() instanceof EventValue total
        ? new ValueWriter(model, fill, total).into(group)
        : new GroupWriter(model, group, fill, part).write();
  }

  @Override
  List<Effect.Entry> ownNumbers(Model before, Model changed, PointValues after) {
    PointValues old = new PointValues(before, missionTime);
    CcfGroup filled = changed.group(group.id());
    List<Effect.Entry> entries = new ArrayList<>();
    entries.add(
        Effect.Entry.of(
            "total_probability",
            "",
            "Member's total",
            ifAvailable(() -> old.total(before.group(group.id()))),
            ifAvailable(() -> after.total(filled))));
    List<OptionalDouble> oldOrders = orders(() -> old.basicProbabilities(before.group(group.id())));
    List<OptionalDouble> newOrders = orders(() -> after.basicProbabilities(filled));
    for (int k = 1; k <= group.size(); k++) {
      entries.add(
          Effect.Entry.of(
              "basic_probability",
              Integer.toString(k),
              "Q_" + k,
              oldOrders.get(k - 1),
              newOrders.get(k - 1)));
    }
    return entries;
  }

  private List<OptionalDouble> orders(Supplier<double[]> probabilities) {
    try {
      return Arrays.stream(probabilities.get()).mapToObj(OptionalDouble::of).toList();
    } catch (ModelException gap) {
      return Collections.nCopies(group.size(), OptionalDouble.empty());
    }
  }

  @Override
  List<Expression> written(Model filled, Fill fill) {
    CcfGroup now = filled.group(group.id());
    return fill.handOver() instanceof EventValue ? now.total().stream().toList() : now.factors();
  }

  @Override
  List<String> changedEvents() {
    return group.members();
  }
}
