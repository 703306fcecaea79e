package org.cofail.faulttree.ui.diagram;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.cofail.faulttree.Event;
import org.cofail.faulttree.Formula;
import org.cofail.faulttree.Model;
import org.cofail.faulttree.ui.diagram.Shape.Symbol;
import org.cofail.fill.NewGroup;

/** Unfolds the graph under a gate into a tree. A shared gate is drawn once, then as a transfer. */
public final class Shapes {
  /** Deeper gates are drawn as transfers, so that no tree can exhaust the stack. */
  private static final int DEEPEST = 200;

  private final Model model;
  private final Function<Event, String> values;
  private final Set<String> drawn = new HashSet<>();

  private Shapes(Model model, Function<Event, String> values) {
    this.model = model;
    this.values = values;
  }

  /** The tree under a gate, with each event's value as it is to be shown. */
  public static Shape unfold(Model model, Event.Gate top, Function<Event, String> values) {
    return new Shapes(model, values).event(top, 0);
  }

  private Shape event(Event event, int depth) {
    String name = event.declaration().name();
    String label = NewGroup.labelOf(event, model);
    if (event instanceof Event.Gate gate) {
      return depth < DEEPEST && drawn.add(gate.id())
          ? gate(gate.formula(), name, label, depth)
          : new Shape(Symbol.TRANSFER, "", name, label, "", List.of());
    }
    Symbol symbol =
        event instanceof Event.Member
            ? Symbol.MEMBER
            : event instanceof Event.House ? Symbol.HOUSE : Symbol.BASIC;
    boolean undeveloped = "undeveloped".equals(event.declaration().attributes().get("flavor"));
    return new Shape(
        undeveloped ? Symbol.UNDEVELOPED : symbol,
        symbol == Symbol.MEMBER ? "CCF" : "",
        name,
        label,
        values.apply(event),
        List.of());
  }

  private Shape gate(Formula formula, String name, String label, int depth) {
    if (!(formula instanceof Formula.Compound compound)) {
      return new Shape(
          Symbol.OTHER_GATE, "=", name, label, "", List.of(argument(formula, depth + 1)));
    }
    List<Shape> children = new ArrayList<>();
    for (Formula argument : compound.arguments()) {
      children.add(argument(argument, depth + 1));
    }
    return switch (compound.connective()) {
      case AND -> new Shape(Symbol.AND, "", name, label, "", children);
      case OR -> new Shape(Symbol.OR, "", name, label, "", children);
      case ATLEAST ->
          new Shape(
              Symbol.OTHER_GATE, compound.min() + "/" + children.size(), name, label, "", children);
      case CARDINALITY ->
          new Shape(
              Symbol.OTHER_GATE, compound.min() + ".." + compound.max(), name, label, "", children);
      default ->
          new Shape(Symbol.OTHER_GATE, compound.connective().name(), name, label, "", children);
    };
  }

  private Shape argument(Formula formula, int depth) {
    if (formula instanceof Formula.Reference reference) {
      return model.events().containsKey(reference.id())
          ? event(model.resolve(reference), depth)
          : new Shape(Symbol.UNDEVELOPED, "?", reference.id(), "not defined", "", List.of());
    }
    if (formula instanceof Formula.Constant constant) {
      return new Shape(
          Symbol.HOUSE, "", "", "constant", Boolean.toString(constant.value()), List.of());
    }
    return gate(formula, "", "", depth);
  }
}
