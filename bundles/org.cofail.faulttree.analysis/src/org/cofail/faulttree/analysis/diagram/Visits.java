package org.cofail.faulttree.analysis.diagram;

import java.util.HashMap;
import java.util.Map;

/**
 * The dates of one depth-first walk, which show the modules: the gates that share nothing below
 * them with the rest of the graph (Dutuit and Rauzy 1996). The leaves of a group are taken to have
 * a child in common.
 */
final class Visits {
  final int[] entered;
  final int[] left;

  /** The first and the last visit to a node or to anything below it. */
  final int[] earliest;

  final int[] latest;

  private final Graph graph;
  private final boolean[] modules;
  private final Map<Integer, int[]> groupSpans = new HashMap<>();
  private int clock;

  Visits(Graph graph) {
    this.graph = graph;
    entered = new int[graph.size()];
    left = new int[graph.size()];
    latest = new int[graph.size()];
    modules = new boolean[graph.size()];
    walk(graph.root() >> 1);
    earliest = entered.clone();
    for (int node = 1; node < graph.size(); node++) {
      if (entered[node] > 0) {
        settle(node);
      }
    }
  }

  /** An independent leaf is a module too. */
  boolean isModule(int node) {
    return modules[node];
  }

  private void walk(int node) {
    if (entered[node] == 0) {
      entered[node] = ++clock;
      if (graph.group(node) != Graph.NO_GROUP) {
        groupSpans.computeIfAbsent(graph.group(node), unused -> new int[] {clock, 0});
      }
      for (int argument : graph.arguments(node)) {
        walk(argument >> 1);
      }
      left[node] = ++clock;
    }
    latest[node] = ++clock;
    if (graph.group(node) != Graph.NO_GROUP) {
      groupSpans.get(graph.group(node))[1] = clock;
    }
  }

  private void settle(int node) {
    int first = Integer.MAX_VALUE;
    int last = 0;
    if (graph.group(node) != Graph.NO_GROUP) {
      first = groupSpans.get(graph.group(node))[0];
      last = groupSpans.get(graph.group(node))[1];
    }
    for (int argument : graph.arguments(node)) {
      first = Math.min(first, earliest[argument >> 1]);
      last = Math.max(last, latest[argument >> 1]);
    }
    modules[node] = first > entered[node] && last < left[node];
    earliest[node] = Math.min(first, entered[node]);
    latest[node] = Math.max(last, latest[node]);
  }
}
