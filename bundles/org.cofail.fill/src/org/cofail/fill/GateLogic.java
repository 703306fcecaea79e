package org.cofail.fill;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cofail.estimation.InvalidInputException;
import org.cofail.estimation.Messages;
import org.cofail.estimation.table.Row;
import org.cofail.estimation.table.Table;
import org.cofail.estimation.table.UnitRecords;
import org.cofail.faulttree.Declaration;
import org.cofail.faulttree.Event;
import org.cofail.faulttree.Formula;
import org.cofail.faulttree.Formula.Connective;
import org.cofail.faulttree.Model;

/** The logic under a gate, in terms of the units of a table, as the bounding estimators read it. */
final class GateLogic {
  private static final int MOST_INPUTS = 5000;
  private static final int DEEPEST = 100;
  private static final Pattern WORD = Pattern.compile("[A-Za-z_][A-Za-z0-9_]*");

  /** A connective, or a leaf with the id of its event. A leaf and an OR both need one input. */
  private record Node(String event, int needed, List<Node> inputs) {
    boolean isOr() {
      return !inputs.isEmpty() && needed == 1;
    }

    boolean isAnd() {
      return !inputs.isEmpty() && needed == inputs.size();
    }

    Stream<Node> tree() {
      return Stream.concat(Stream.of(this), inputs.stream().flatMap(Node::tree));
    }
  }

  private final Model model;
  private final Event.Gate gate;
  private final Node root;
  private int size;

  /** Refuses logic that a bound cannot follow: negations, switches and cycles. */
  GateLogic(Model model, Event.Gate gate) {
    this.model = model;
    this.gate = gate;
    root = node(gate.formula(), 0);
  }

  private Node node(Formula formula, int depth) {
    if (++size > MOST_INPUTS || depth > DEEPEST) {
      throw refusal(
          "has a cycle, or more than "
              + MOST_INPUTS
              + " inputs or "
              + DEEPEST
              + " levels; bound smaller gates");
    }
    if (formula instanceof Formula.Reference reference) {
      Event event = model.resolve(reference);
      if (event instanceof Event.House) {
        throw refusal(
            "depends on the house event '" + event.id() + "'; bound a gate with basic events only");
      }
      return event instanceof Event.Gate inner
          ? node(inner.formula(), depth + 1)
          : new Node(event.id(), 1, List.of());
    }
    if (!(formula instanceof Formula.Compound compound)
        || !Set.of(Connective.AND, Connective.OR, Connective.ATLEAST)
            .contains(compound.connective())
        || compound.connective() == Connective.ATLEAST && compound.min() == 0) {
      throw refusal(
          "has logic other than and, or and atleast, which a confidence bound cannot follow");
    }
    if (compound.gap().isPresent()) {
      throw refusal("is not finished: it, or a gate under it, " + compound.gap().get());
    }
    List<Node> inputs =
        compound.arguments().stream().map(argument -> node(argument, depth + 1)).toList();
    int needed =
        compound.connective() == Connective.AND ? inputs.size() : Math.max(1, compound.min());
    return inputs.size() == 1 ? inputs.get(0) : flattened(new Node("", needed, inputs));
  }

  /** Merges gates of one kind, and drops a repeated input of an AND or an OR. */
  private static Node flattened(Node node) {
    if (!node.isOr() && !node.isAnd()) {
      return node;
    }
    List<Node> inputs =
        node.inputs().stream()
            .flatMap(
                input ->
                    (node.isOr() ? input.isOr() : input.isAnd())
                        ? input.inputs().stream()
                        : Stream.of(input))
            .distinct()
            .toList();
    return inputs.size() == 1
        ? inputs.get(0)
        : new Node("", node.isOr() ? 1 : inputs.size(), inputs);
  }

  /** Whether it takes more than one failure anywhere, so that common cause matters. */
  boolean hasRedundancy() {
    return root.tree().anyMatch(node -> node.needed() > 1);
  }

  /** "or" or "and" if the gate is just that of all the rows, and otherwise an expression. */
  String expression(Table table) {
    Map<String, Row> rows = new LinkedHashMap<>();
    table.rows().forEach(row -> rows.put(row.text(UnitRecords.UNIT.name()), row));
    List<String> events =
        root.tree().filter(node -> node.inputs().isEmpty()).map(Node::event).toList();
    Map<String, String> units = new LinkedHashMap<>();
    events.forEach(
        event -> units.put(event, unitOf(model.events().get(event), rows.keySet(), table)));
    boolean plain =
        root.inputs().stream().allMatch(input -> input.inputs().isEmpty())
            && (root.needed() == 1 || root.isAnd());
    for (Map.Entry<String, Row> row : rows.entrySet()) {
      int copies = Collections.frequency(units.values(), row.getKey());
      if (copies == 0) {
        throw row.getValue()
            .invalid(
                UnitRecords.UNIT,
                "a component under the gate '" + gate.id() + "'; leave other rows out");
      }
      String power = table.kind().column("power").isPresent() ? row.getValue().text("power") : "";
      plain &= copies == (power.isEmpty() ? 1 : Double.parseDouble(power));
    }
    return !plain ? text(root, units, events) : root.needed() == 1 ? "or" : "and";
  }

  /** The row that the event names in an attribute, else the row of its name, else its group's. */
  private String unitOf(Event event, Set<String> units, Table table) {
    Declaration declaration = event.declaration();
    List<String> names =
        new ArrayList<>(
            List.of(model.attributesOf(event).getOrDefault(Provenance.UNIT, declaration.name())));
    if (event instanceof Event.Member member) {
      names.add(
          model
              .groups()
              .get(member.group())
              .declaration()
              .attributes()
              .getOrDefault(Provenance.UNIT, member.group()));
    }
    return names.stream()
        .filter(units::contains)
        .findFirst()
        .orElseThrow(
            () ->
                refusal(
                    "depends on '"
                        + event.id()
                        + "', but "
                        + table.origin()
                        + " has no row for the unit "
                        + Messages.quote(names.get(0))
                        + "; add one, or name the event's unit in its attribute "
                        + Provenance.UNIT));
  }

  /** An event that appears twice is one component, and gets a tag that says so. */
  private static String text(Node node, Map<String, String> units, List<String> events) {
    if (node.inputs().isEmpty()) {
      String unit = units.get(node.event());
      boolean bare = WORD.matcher(unit).matches() && !Set.of("and", "or", "atleast").contains(unit);
      String tag =
          Collections.frequency(events, node.event()) > 1
              ? "#" + (events.indexOf(node.event()) + 1)
              : "";
      return (bare ? unit : '"' + unit.replace("\"", "\"\"") + '"') + tag;
    }
    String opening = node.isOr() ? "or(" : node.isAnd() ? "and(" : "atleast(" + node.needed() + ",";
    return node.inputs().stream()
        .map(input -> text(input, units, events))
        .collect(Collectors.joining(",", opening, ")"));
  }

  private InvalidInputException refusal(String problem) {
    return new InvalidInputException(
        gate.declaration().place() + ": the gate '" + gate.id() + "' " + problem);
  }
}
