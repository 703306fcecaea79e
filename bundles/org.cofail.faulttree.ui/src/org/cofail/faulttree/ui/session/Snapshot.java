package org.cofail.faulttree.ui.session;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.cofail.faulttree.CcfGroup;
import org.cofail.faulttree.Event;
import org.cofail.faulttree.Model;
import org.cofail.faulttree.PointValues;
import org.cofail.faulttree.xml.ModelException;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A model with the numbers that take no diagram to find. It is made off the UI thread.
 *
 * @param missionTime in hours
 * @param tops the ids of the gates that no gate uses
 * @param values of basic events and members, where they have one; a member has its group's total
 * @param parameterValues where they have one
 * @param origins of the numbers that estimates gave
 */
public record Snapshot(
    Model model,
    double missionTime,
    List<String> tops,
    Map<String, Double> values,
    Map<String, Double> parameterValues,
    Origins origins) {

  static Snapshot of(Model model, double missionTime) {
    PointValues numbers = new PointValues(model, missionTime);
    Map<String, Double> values = new HashMap<>();
    for (Event event : model.events().values()) {
      if (event instanceof Event.Basic basic) {
        ifGiven(() -> numbers.probability(basic)).ifPresent(value -> values.put(event.id(), value));
      }
    }
    for (CcfGroup group : model.groups().values()) {
      ifGiven(() -> numbers.total(group))
          .ifPresent(total -> group.members().forEach(member -> values.put(member, total)));
    }
    Map<String, Double> parameterValues = new HashMap<>();
    model
        .parameters()
        .forEach(
            (id, parameter) ->
                ifGiven(
                        () ->
                            numbers.value(parameter.expression(), parameter.declaration().place()))
                    .filter(value -> !value.isNaN())
                    .ifPresent(value -> parameterValues.put(id, value)));
    return new Snapshot(
        model,
        missionTime,
        model.tops().stream().map(Event::id).toList(),
        values,
        parameterValues,
        new Origins(model));
  }

  /** A number, unless the model has a gap there. The problems list says what the gap is. */
  public static <@NonNull T> Optional<T> ifGiven(Supplier<T> number) {
    try {
      return Optional.of(number.get());
    } catch (ModelException gap) {
      return Optional.empty();
    }
  }

  /** Each reading is one of its own, which also makes comparing them quick. */
  @Override
  public boolean equals(@Nullable Object other) {
    return this == other;
  }

  @Override
  public int hashCode() {
    return System.identityHashCode(this);
  }

  /** See {@link #values}. */
  public Optional<Double> value(String event) {
    return Optional.ofNullable(values.get(event));
  }

  /** The gate with this id. */
  public Optional<Event.Gate> gate(String id) {
    return model.events().get(id) instanceof Event.Gate gate ? Optional.of(gate) : Optional.empty();
  }
}
