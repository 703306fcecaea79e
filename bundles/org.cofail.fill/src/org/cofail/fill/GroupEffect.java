package org.cofail.fill;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.cofail.estimation.Messages;
import org.cofail.estimation.Progress;
import org.cofail.estimation.fill.Preview;
import org.cofail.faulttree.CcfGroup;
import org.cofail.faulttree.Event;
import org.cofail.faulttree.Model;
import org.cofail.faulttree.PointValues;
import org.cofail.faulttree.analysis.LimitException;
import org.cofail.faulttree.analysis.Quantification;
import org.cofail.faulttree.xml.ModelException;
import org.eclipse.jdt.annotation.NonNull;

/**
 * What filling a group does to its events and to the tops above it. A number is absent where it
 * cannot be had, and a warning then says why.
 *
 * @param missionTime in hours
 * @param orders Q_k for k = 1..m
 * @param total one member's probability from all causes
 * @param tops each labelled with its gate's id
 * @param warnings about the model as it would be
 */
public record GroupEffect(
    double missionTime,
    List<Preview.Change> orders,
    Preview.Change total,
    List<Preview.Change> tops,
    List<String> warnings) {
  /**
   * Quantifies the model before and after, at a mission time in hours.
   *
   * @param before which need not have the group yet
   */
  public static GroupEffect of(
      Model before, ModelEdit edit, String groupId, double missionTime, Progress progress) {
    Model after = edit.model();
    CcfGroup group = after.group(groupId);
    Set<String> warnings = new LinkedHashSet<>(edit.warnings());
    PointValues oldNumbers = new PointValues(before, missionTime);
    PointValues newNumbers = new PointValues(after, missionTime);
    Optional<double[]> oldOrders =
        attempt(() -> oldNumbers.basicProbabilities(before.group(groupId)), unused -> {});
    double[] newOrders = newNumbers.basicProbabilities(group);
    List<Preview.Change> orders = new ArrayList<>();
    for (int k = 1; k <= group.size(); k++) {
      int index = k - 1;
      orders.add(change("Q_" + k, oldOrders.map(all -> all[index]), Optional.of(newOrders[index])));
    }
    Preview.Change total =
        change(
            "total",
            attempt(() -> oldNumbers.total(before.group(groupId)), unused -> {}),
            Optional.of(newNumbers.total(group)));
    warnings.addAll(newNumbers.warnings());

    List<Event.Gate> affected =
        after.tops().stream()
            .filter(top -> !Collections.disjoint(after.eventsUnder(top), group.members()))
            .toList();
    if (affected.isEmpty()) {
      warnings.add("No top event uses a member of CCF group '" + groupId + "'.");
    }
    List<Preview.Change> tops = new ArrayList<>();
    for (Event.Gate top : affected) {
      Runnable checkpoint = () -> progress.report((double) affected.indexOf(top) / affected.size());
      Optional<Quantification> old =
          attempt(
              () -> Quantification.of(before, before.gate(top.id()), missionTime, checkpoint),
              unused -> {});
      Optional<Quantification> now =
          attempt(
              () -> Quantification.of(after, top, missionTime, checkpoint),
              why -> warnings.add("'" + top.id() + "' cannot be quantified: " + why));
      now.ifPresent(found -> warnings.addAll(found.warnings()));
      tops.add(
          change(
              top.id(),
              old.map(Quantification::probability),
              now.map(Quantification::probability)));
    }
    return new GroupEffect(missionTime, orders, total, tops, List.copyOf(warnings));
  }

  /** A model with gaps can still be filled: that is how its gaps get closed. */
  private static <@NonNull T> Optional<T> attempt(Supplier<T> work, Consumer<String> onRefusal) {
    try {
      return Optional.of(work.get());
    } catch (ModelException | LimitException refusal) {
      onRefusal.accept(String.valueOf(refusal.getMessage()));
      return Optional.empty();
    }
  }

  private static Preview.Change change(
      String label, Optional<Double> before, Optional<Double> after) {
    return new Preview.Change(label, unboxed(before), unboxed(after));
  }

  private static OptionalDouble unboxed(Optional<Double> value) {
    return value.isPresent() ? OptionalDouble.of(value.get()) : OptionalDouble.empty();
  }

  /** For people: the tops first, then the group's own numbers. */
  public Preview preview() {
    List<Preview.Change> changes = new ArrayList<>();
    tops.forEach(
        top ->
            changes.add(new Preview.Change("Top event " + top.label(), top.before(), top.after())));
    changes.add(new Preview.Change("Member's total", total.before(), total.after()));
    changes.addAll(orders);
    return new Preview(
        changes,
        warnings,
        Map.of("Mission time of the model", Messages.number(missionTime) + " hours"));
  }
}
