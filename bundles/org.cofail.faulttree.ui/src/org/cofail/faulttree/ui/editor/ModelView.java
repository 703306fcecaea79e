package org.cofail.faulttree.ui.editor;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import org.cofail.faulttree.Event;
import org.cofail.faulttree.Model;
import org.cofail.faulttree.PointValues;
import org.cofail.faulttree.ui.diagram.Shapes;
import org.cofail.faulttree.ui.diagram.TreeLayout;
import org.cofail.faulttree.xml.ModelException;

/**
 * All that the tree page shows of a model, worked out off the UI thread.
 *
 * @param tops the ids of the gates that can be chosen
 * @param shown the gate that is drawn, unless the model has no top
 * @param totals each group's total probability, where it has one
 */
record ModelView(
    Model model,
    double missionTime,
    List<String> tops,
    Optional<Event.Gate> shown,
    TreeLayout layout,
    Map<String, String> totals) {
  static ModelView of(Model model, String wantedGate, double missionTime) {
    List<Event.Gate> tops = model.tops();
    Optional<Event.Gate> shown =
        tops.stream()
            .filter(top -> top.id().equals(wantedGate))
            .findFirst()
            .or(() -> tops.stream().findFirst());
    PointValues numbers = new PointValues(model, missionTime);
    Map<String, String> totals = new HashMap<>();
    model.groups().forEach((id, group) -> totals.put(id, shownValue(() -> numbers.total(group))));
    Function<Event, String> values =
        event -> {
          if (event instanceof Event.Basic basic) {
            return shownValue(() -> numbers.probability(basic));
          }
          if (event instanceof Event.House house) {
            return Boolean.toString(house.state());
          }
          return event instanceof Event.Member member
              ? totals.getOrDefault(member.group(), "")
              : "";
        };
    return new ModelView(
        model,
        missionTime,
        tops.stream().map(Event::id).toList(),
        shown,
        TreeLayout.of(shown.map(top -> Shapes.unfold(model, top, values))),
        totals);
  }

  /** Quantifying reports why a number is missing; the drawing only marks it. */
  private static String shownValue(DoubleSupplier value) {
    try {
      return String.format(Locale.ROOT, "%.2e", value.getAsDouble());
    } catch (ModelException gap) {
      return "?";
    }
  }
}
