package org.cofail.faulttree.analysis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cofail.faulttree.Event;
import org.cofail.faulttree.Formula;
import org.cofail.faulttree.Model;
import org.cofail.faulttree.xml.ModelException;

/** The events under some gates, with cycles and undefined names reported. */
final class Scan {
  private static final int DEEPEST = 100_000;

  /** Each after all that it uses. */
  private final List<Event> events = new ArrayList<>();

  private final Model model;
  private final boolean gapsAllowed;
  private final Map<String, Boolean> finished = new HashMap<>();
  private final List<String> path = new ArrayList<>();

  private Scan(Model model, boolean gapsAllowed) {
    this.model = model;
    this.gapsAllowed = gapsAllowed;
  }

  /** The gate and the events under it. It needs a deep stack. */
  static List<Event> under(Model model, Event.Gate gate) {
    Scan scan = new Scan(model, false);
    scan.visit(gate, 0);
    return scan.events;
  }

  /** Reports a cycle among the gates that are under none of the tops. It needs a deep stack. */
  static void checkOutside(Model model, List<Event.Gate> tops) {
    Scan scan = new Scan(model, true);
    model.eventsUnder(tops).forEach(id -> scan.finished.put(id, true));
    for (Event.Gate gate : model.gates()) {
      if (!scan.finished.containsKey(gate.id())) {
        scan.visit(gate, 0);
      }
    }
  }

  private void visit(Event event, int depth) {
    if (event instanceof Event.Gate gate) {
      if (depth > DEEPEST) {
        throw new LimitException(
            gate.declaration().place()
                + ": gates and formulas are nested more than "
                + DEEPEST
                + " deep; merge gates of one kind");
      }
      finished.put(gate.id(), false);
      path.add(gate.id());
      visit(gate.formula(), gate, depth);
      path.remove(path.size() - 1);
    }
    finished.put(event.id(), true);
    events.add(event);
  }

  private void visit(Formula formula, Event.Gate gate, int depth) {
    if (formula instanceof Formula.Compound compound) {
      if (!gapsAllowed && compound.gap().isPresent()) {
        throw new ModelException(
            gate.declaration().place(), "the gate '" + gate.id() + "' " + compound.gap().get());
      }
      for (Formula argument : compound.arguments()) {
        visit(argument, gate, argument instanceof Formula.Compound ? depth + 1 : depth);
      }
    } else if (formula instanceof Formula.Reference reference) {
      String id = reference.id();
      if (!finished.containsKey(id)) {
        if (!gapsAllowed || model.events().containsKey(id)) {
          visit(model.resolve(reference), depth + 1);
        }
      } else if (!finished.get(id)) {
        String cycle = String.join(" -> ", path.subList(path.indexOf(id), path.size()));
        throw new ModelException(reference.place(), "gates form a cycle: " + cycle + " -> " + id);
      }
    }
  }
}
