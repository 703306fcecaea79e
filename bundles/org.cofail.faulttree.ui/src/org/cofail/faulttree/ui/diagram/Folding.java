package org.cofail.faulttree.ui.diagram;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cofail.faulttree.Event;
import org.cofail.faulttree.Formula;
import org.cofail.faulttree.Model;

/** Which gates are collapsed. */
final class Folding {
  /** About so many nodes are shown at first. */
  private static final int FIRST_NODES = 48;

  private final Set<String> collapsed = new HashSet<>();

  private final Set<String> toggled = new HashSet<>();

  /** Whether the user has collapsed a gate by itself, and so expects it to stay where it was. */
  boolean keepsPlace(String gate) {
    return toggled.contains(gate);
  }

  /** Collapses every gate. */
  void collapseAll(Model model) {
    toggled.clear();
    model.gates().forEach(gate -> collapsed.add(gate.id()));
  }

  Set<String> collapsed() {
    return collapsed;
  }

  /** Opens the upper levels under a gate, and collapses all other gates. */
  void startAt(Model model, Event.Gate root) {
    collapseAll(model);
    Deque<Event.Gate> pending = new ArrayDeque<>(List.of(root));
    int shown = 1;
    while (!pending.isEmpty()) {
      Event.Gate gate = pending.remove();
      List<Formula.Reference> inputs = gate.formula().references();
      if ((gate == root || shown + inputs.size() <= FIRST_NODES) && collapsed.remove(gate.id())) {
        shown += inputs.size();
        for (Formula.Reference input : inputs) {
          if (model.events().get(input.id()) instanceof Event.Gate below) {
            pending.add(below);
          }
        }
      }
    }
  }

  void toggle(String gate) {
    toggled.add(gate);
    if (!collapsed.remove(gate)) {
      collapsed.add(gate);
    }
  }

  /** The gates on a shortest way from a root down to an event; none if there is no way. */
  static List<String> wayTo(Model model, Event.Gate root, String event) {
    Map<String, String> parents = new HashMap<>();
    Deque<Event.Gate> pending = new ArrayDeque<>(List.of(root));
    while (!pending.isEmpty() && !parents.containsKey(event)) {
      Event.Gate gate = pending.remove();
      for (Formula.Reference input : gate.formula().references()) {
        if (!input.id().equals(root.id()) && !parents.containsKey(input.id())) {
          parents.put(input.id(), gate.id());
          if (model.events().get(input.id()) instanceof Event.Gate below) {
            pending.add(below);
          }
        }
      }
    }
    LinkedList<String> way = new LinkedList<>();
    for (String at = event; parents.containsKey(at); at = parents.get(at)) {
      way.addFirst(parents.get(at));
    }
    return way;
  }
}
