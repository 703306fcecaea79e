package org.cofail.faulttree.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.cofail.faulttree.Formula;
import org.cofail.faulttree.Formula.Connective;
import org.cofail.faulttree.Model;

/** The logic of a model as plain objects, edited in the obvious way. A refusal is "false". */
final class Twin {
  /** The use of an event if it has an id, else a connective. */
  static final class Node {
    String id = "";
    Connective connective = Connective.OR;
    int min;
    final List<Node> inputs = new ArrayList<>();

    static Node use(String id) {
      Node node = new Node();
      node.id = id;
      return node;
    }

    static Node of(Formula formula) {
      if (formula instanceof Formula.Reference reference) {
        return use(reference.id());
      }
      Formula.Compound compound = (Formula.Compound) formula;
      Node node = new Node();
      node.connective = compound.connective();
      node.min = compound.min();
      compound.arguments().forEach(argument -> node.inputs.add(of(argument)));
      return node;
    }

    Stream<Node> tree() {
      return Stream.concat(Stream.of(this), inputs.stream().flatMap(Node::tree));
    }

    Node copy() {
      Node copy = use(id);
      copy.connective = connective;
      copy.min = min;
      inputs.forEach(input -> copy.inputs.add(input.copy()));
      return copy;
    }

    @Override
    public String toString() {
      return id.isEmpty() ? connective + "/" + min + inputs : id;
    }
  }

  final Map<String, EventKind> kinds = new TreeMap<>();
  final Map<String, Node> gates = new TreeMap<>();

  /** What the event tree names. */
  String pinned;

  Twin(Model model, String pinned) {
    this.pinned = pinned;
    model.events().forEach((id, event) -> kinds.put(id, EventKind.of(event)));
    model.gates().forEach(gate -> gates.put(gate.id(), Node.of(gate.formula())));
  }

  List<Slot> slots() {
    List<Slot> slots = new ArrayList<>(gates.keySet().stream().map(Slot::of).toList());
    for (int i = 0; i < slots.size(); i++) {
      for (int k = 0; k < at(slots.get(i)).inputs.size(); k++) {
        slots.add(slots.get(i).child(k));
      }
    }
    return slots;
  }

  Node at(Slot slot) {
    Node node = gates.get(slot.gate());
    for (int index : slot.path()) {
      node = node.inputs.get(index);
    }
    return node;
  }

  boolean add(Slot parent, Node input) {
    Node target = at(parent);
    if (target.inputs.size() == target.connective.most()
        || !input.id.isEmpty() && target.inputs.stream().anyMatch(each -> each.id.equals(input.id))
        || reaches(input, parent.gate())) {
      return false;
    }
    return target.inputs.add(input);
  }

  void define(String id, EventKind kind) {
    kinds.put(id, kind);
    gates.remove(id);
    if (kind == EventKind.GATE) {
      gates.put(id, new Node());
    }
  }

  boolean move(Slot from, Slot to) {
    Node node = at(from);
    Node parent = at(from.parent());
    if (at(to) == parent || at(to) == node) {
      return true;
    }
    return node.tree().noneMatch(at(to)::equals) && add(to, node) && parent.inputs.remove(node);
  }

  boolean remove(Slot slot, boolean cascade) {
    Node node = at(slot);
    at(slot.parent()).inputs.remove(node);
    if (cascade) {
      dropUnused(node);
    }
    return true;
  }

  boolean delete(String id) {
    if (id.equals(pinned)) {
      return false;
    }
    kinds.remove(id);
    gates.remove(id);
    nodes().forEach(node -> node.inputs.removeIf(input -> input.id.equals(id)));
    return true;
  }

  boolean rename(String id, String newId) {
    kinds.put(newId, kinds.remove(id));
    if (gates.containsKey(id)) {
      gates.put(newId, gates.remove(id));
    }
    nodes().stream().filter(node -> node.id.equals(id)).forEach(node -> node.id = newId);
    pinned = pinned.equals(id) ? newId : pinned;
    return true;
  }

  boolean retype(Slot slot, Connective connective, int min) {
    if (at(slot).inputs.size() > connective.most()) {
      return false;
    }
    at(slot).connective = connective;
    at(slot).min = connective == Connective.ATLEAST ? min : 0;
    return true;
  }

  boolean holds(Node node, Predicate<String> failed) {
    if (!node.id.isEmpty()) {
      return gates.containsKey(node.id) ? holds(gates.get(node.id), failed) : failed.test(node.id);
    }
    long count = node.inputs.stream().filter(input -> holds(input, failed)).count();
    return switch (node.connective) {
      case AND -> count == node.inputs.size();
      case NAND -> count < node.inputs.size();
      case OR -> count > 0;
      case NOT, NOR -> count == 0;
      default -> count >= node.min;
    };
  }

  private List<Node> nodes() {
    return gates.values().stream().flatMap(Node::tree).toList();
  }

  private void dropUnused(Node gone) {
    for (Node node : gone.tree().toList()) {
      if (kinds.containsKey(node.id)
          && !node.id.equals(pinned)
          && nodes().stream().noneMatch(other -> other.id.equals(node.id))) {
        kinds.remove(node.id);
        if (gates.containsKey(node.id)) {
          dropUnused(gates.remove(node.id));
        }
      }
    }
  }

  boolean reaches(Node from, String id) {
    return from.tree()
        .anyMatch(
            node ->
                node.id.equals(id)
                    || gates.containsKey(node.id) && reaches(gates.get(node.id), id));
  }

  @Override
  public String toString() {
    return kinds + "\n" + gates;
  }
}
