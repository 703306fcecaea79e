package org.cofail.faulttree.ui.diagram;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.cofail.estimation.Messages;
import org.cofail.estimation.option.ValueType;
import org.cofail.faulttree.Event;
import org.cofail.faulttree.Formula;
import org.cofail.faulttree.edit.Slot;
import org.cofail.faulttree.ui.edit.GateTypes;
import org.cofail.faulttree.ui.session.Item;
import org.cofail.faulttree.ui.session.Session;
import org.cofail.faulttree.ui.session.Snapshot;

/**
 * Unfolds the graph under a gate into a tree, level by level. A shared gate is drawn once, as high
 * as it occurs, and elsewhere as a transfer.
 */
final class Unfolding {
  /** Deeper gates stay collapsed, so that no tree can exhaust the stack. */
  static final int DEEPEST = 200;

  private record Pending(Node node, Formula formula, int depth) {}

  private final Session session;
  private final Snapshot snapshot;
  private final Folding folding;
  private final Set<String> drawn = new HashSet<>();
  private final Deque<Pending> pending = new ArrayDeque<>();
  private final List<Node> nodes = new ArrayList<>();

  private Unfolding(Session session, Snapshot snapshot, Folding folding) {
    this.session = session;
    this.snapshot = snapshot;
    this.folding = folding;
  }

  /** The nodes under a gate, which is the first of them. */
  static List<Node> of(Session session, Snapshot snapshot, Event.Gate root, Folding folding) {
    Unfolding tree = new Unfolding(session, snapshot, folding);
    tree.describe(
        tree.add(Item.of(session, Item.Sort.EVENT, root.id()), Optional.empty()), root, 0);
    while (!tree.pending.isEmpty()) {
      tree.addInputs(tree.pending.remove());
    }
    return tree.nodes;
  }

  private Node add(Item item, Optional<Node> parent) {
    Node node = new Node(item, parent);
    parent.ifPresent(gate -> gate.children.add(node));
    nodes.add(node);
    return node;
  }

  private void describe(Node node, Event event, int depth) {
    node.name = event.declaration().name();
    node.label = snapshot.model().labelOf(event);
    if (event instanceof Event.Gate gate) {
      node.body = Optional.of(Slot.of(gate.id()));
      node.bound = bound(gate.declaration().attributes());
      if (drawn.add(gate.id())) {
        node.keepsPlace = folding.keepsPlace(gate.id());
        describe(node, gate.formula(), depth, depth > 0 && folding.collapsed().contains(gate.id()));
      } else {
        node.symbol = Symbol.TRANSFER;
      }
    } else if (event instanceof Event.House house) {
      node.symbol = Symbol.HOUSE;
      node.value = Boolean.toString(house.state());
    } else {
      boolean undeveloped = "undeveloped".equals(event.declaration().attributes().get("flavor"));
      node.symbol = undeveloped ? Symbol.UNDEVELOPED : Symbol.BASIC;
      node.group = event instanceof Event.Member member ? member.group() : "";
      node.value = snapshot.value(event.id()).map(GateValues::text).orElse(GateValues.NONE);
    }
  }

  private void describe(Node node, Formula formula, int depth, boolean closed) {
    node.symbol = Symbol.OTHER_GATE;
    node.mark = "=";
    int inputs = 1;
    if (formula instanceof Formula.Compound compound) {
      inputs = compound.arguments().size();
      node.symbol =
          switch (compound.connective()) {
            case AND -> Symbol.AND;
            case OR -> Symbol.OR;
            default -> Symbol.OTHER_GATE;
          };
      node.mark = node.symbol == Symbol.OTHER_GATE ? GateTypes.mark(compound) : "";
    }
    if (closed || depth >= DEEPEST) {
      node.hiddenInputs = inputs;
    } else {
      pending.add(new Pending(node, formula, depth));
    }
  }

  /** A bound from rates holds for one mission time, and must not pass for that of another. */
  private String bound(Map<String, String> attributes) {
    Optional<String> otherTime =
        ValueType.NON_NEGATIVE
            .parse(attributes.getOrDefault("cofail-option-mission_time", ""))
            .filter(hours -> hours != snapshot.missionTime())
            .map(hours -> "for " + Messages.number(hours) + " h");
    return ValueType.NON_NEGATIVE
        .parse(attributes.getOrDefault("cofail-bound-upper", ""))
        .map(upper -> otherTime.orElse(GateValues.text(upper)))
        .orElse("");
  }

  private void addInputs(Pending gate) {
    Slot body = gate.node().body.orElseThrow();
    if (gate.formula() instanceof Formula.Compound compound) {
      for (int i = 0; i < compound.arguments().size(); i++) {
        addInput(gate, compound.arguments().get(i), body.child(i));
      }
    } else {
      addInput(gate, gate.formula(), body);
    }
  }

  private void addInput(Pending gate, Formula input, Slot slot) {
    Optional<Node> parent = Optional.of(gate.node());
    if (input instanceof Formula.Reference reference) {
      Node node =
          add(new Item(session, Item.Sort.EVENT, reference.id(), Optional.of(slot)), parent);
      if (snapshot.model().events().containsKey(reference.id())) {
        describe(node, snapshot.model().resolve(reference), gate.depth() + 1);
      } else {
        node.symbol = Symbol.UNDEVELOPED;
        node.name = reference.id();
        node.value = "not defined";
      }
      return;
    }
    Node node = add(new Item(session, Item.Sort.FORMULA, slot.gate(), Optional.of(slot)), parent);
    if (input instanceof Formula.Constant constant) {
      node.symbol = Symbol.HOUSE;
      node.name = "(constant)";
      node.value = Boolean.toString(constant.value());
    } else {
      node.name = "(formula)";
      node.body = Optional.of(slot);
      describe(node, input, gate.depth() + 1, false);
    }
  }
}
