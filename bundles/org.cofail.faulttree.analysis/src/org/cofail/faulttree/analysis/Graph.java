package org.cofail.faulttree.analysis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.cofail.faulttree.Event;
import org.cofail.faulttree.Formula;
import org.cofail.faulttree.Model;
import org.cofail.faulttree.xml.ModelException;

/** The logic under one gate, checked for cycles and gaps, with each event as one shared vertex. */
final class Graph {
  /** A connective, a constant or a leaf. Vertices are compared by identity. */
  static final class Vertex {
    final int number;

    /** The connective or constant; for a leaf, the reference to it. */
    final Formula formula;

    final List<Vertex> children;

    /** The leaves in the unfolded subtree. */
    final double weight;

    int parents;

    private Vertex(int number, Formula formula, List<Vertex> children) {
      this.number = number;
      this.formula = formula;
      this.children = children;
      double leaves = 0;
      for (Vertex child : children) {
        leaves += child.weight;
        child.parents++;
      }
      weight = Math.max(1, leaves);
    }
  }

  final Model model;

  /** Children before their parents. */
  final List<Vertex> vertices = new ArrayList<>();

  final Vertex root;

  private final Map<String, Vertex> byEvent = new HashMap<>();
  private final Set<String> path = new LinkedHashSet<>();

  Graph(Model model, Event.Gate top) {
    this.model = model;
    root = vertex(new Formula.Reference(top.id(), top.declaration().place()));
  }

  private Vertex vertex(Formula formula) {
    if (formula instanceof Formula.Reference reference) {
      if (!byEvent.containsKey(reference.id())) {
        Vertex vertex = event(reference);
        byEvent.put(reference.id(), vertex);
      }
      return byEvent.get(reference.id());
    }
    List<Vertex> children = new ArrayList<>();
    if (formula instanceof Formula.Compound compound) {
      for (Formula argument : compound.arguments()) {
        children.add(vertex(argument));
      }
    }
    return add(formula, children);
  }

  private Vertex event(Formula.Reference reference) {
    Event event = model.resolve(reference);
    if (event instanceof Event.Gate gate) {
      if (!path.add(gate.id())) {
        String cycle =
            path.stream()
                .dropWhile(id -> !id.equals(gate.id()))
                .collect(Collectors.joining(" -> "));
        throw new ModelException(
            reference.place(), "gates form a cycle: " + cycle + " -> " + gate.id());
      }
      Vertex vertex = vertex(gate.formula());
      path.remove(gate.id());
      return vertex;
    }
    return add(
        event instanceof Event.House house ? new Formula.Constant(house.state()) : reference,
        List.of());
  }

  private Vertex add(Formula formula, List<Vertex> children) {
    Vertex vertex = new Vertex(vertices.size(), formula, children);
    vertices.add(vertex);
    return vertex;
  }
}
