package org.cofail.faulttree.analysis.diagram;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Simplifies a graph and cuts it into modules, each of which is one variable of those above it.
 *
 * <p>A module below the top is negated where needed, so that it is false while all its variables
 * are. Its minimal cut sets can then stand in for it in those of its parent, negations or not.
 */
public final class Modules {
  private static final int MOST_FACTORINGS = 3;

  private final Graph graph;
  private final Visits visits;
  private final int firstVariable;
  private final List<Graph> parts = new ArrayList<>();

  /** Each node's literal in the part that uses it. Only one part does. */
  private final int[] copies;

  /** 1 for the nodes that are true while all variables are false. */
  private final int[] atRest;

  private Modules(Graph graph, int firstVariable) {
    this.graph = graph;
    this.firstVariable = firstVariable;
    visits = new Visits(graph);
    copies = new int[graph.size()];
    Arrays.fill(copies, 1, copies.length, -1);
    atRest = new int[graph.size()];
    for (int node = 1; node < graph.size(); node++) {
      int holding = 0;
      for (int argument : graph.arguments(node)) {
        holding += atRest[argument >> 1] ^ argument & 1;
      }
      atRest[node] = !graph.isLeaf(node) && holding >= graph.needed(node) ? 1 : 0;
    }
  }

  /** The modules, the top last. Module i is the variable {@code firstVariable + i}. */
  public static List<Graph> of(Graph graph, int firstVariable) {
    Modules modules = new Modules(simplified(graph), firstVariable);
    modules.addPart(modules.graph.root());
    return modules.parts;
  }

  private static Graph simplified(Graph graph) {
    Graph simple = new Coalescing(graph).result();
    for (int round = 0; round < MOST_FACTORINGS; round++) {
      Graph factored = new Coalescing(new Factoring(simple).result()).result();
      boolean settled = factored.size() == simple.size();
      simple = factored;
      if (settled) {
        break;
      }
    }
    return new Splitting(new Gathering(simple).result()).result();
  }

  private int addPart(int literal) {
    Graph part = new Graph();
    int node = literal >> 1;
    int root = graph.arguments(node).length == 0 ? copy(node << 1, part) : gate(node, part);
    parts.add(part.rootedAt(root ^ literal & 1));
    return firstVariable + parts.size() - 1;
  }

  private int gate(int node, Graph part) {
    int[] arguments = graph.arguments(node).clone();
    for (int i = 0; i < arguments.length; i++) {
      arguments[i] = copy(arguments[i], part);
    }
    return part.atLeast(graph.needed(node), arguments);
  }

  private int copy(int literal, Graph part) {
    int node = literal >> 1;
    if (copies[node] < 0) {
      if (graph.isLeaf(node)) {
        copies[node] = part.leaf(graph.variable(node), graph.group(node));
      } else if (visits.isModule(node)) {
        copies[node] = part.leaf(addPart(node << 1 | atRest[node]), Graph.NO_GROUP) ^ atRest[node];
      } else {
        copies[node] = gate(node, part);
      }
    }
    return copies[node] ^ literal & 1;
  }
}
