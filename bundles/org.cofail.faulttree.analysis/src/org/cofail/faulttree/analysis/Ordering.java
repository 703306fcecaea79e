package org.cofail.faulttree.analysis;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cofail.faulttree.Event;
import org.cofail.faulttree.Formula;
import org.cofail.faulttree.analysis.Graph.Vertex;

/**
 * Ways to order the variables: as a depth-first walk meets them, with each gate's children sorted
 * by one rule. No rule is best for all trees. A group's members stay together, where the walk meets
 * the first of them.
 */
enum Ordering {
  LIGHTEST_FIRST(Comparator.comparingDouble(vertex -> vertex.weight)),
  HEAVIEST_FIRST(Comparator.comparingDouble(vertex -> -vertex.weight)),
  MOST_SHARED_FIRST(Comparator.comparingInt(vertex -> -vertex.parents));

  private final Comparator<Vertex> rule;

  Ordering(Comparator<Vertex> rule) {
    this.rule = rule;
  }

  /** The basic events and members under the gate, by level. */
  List<Event> variables(Graph graph) {
    List<List<Event>> blocks = new ArrayList<>();
    Map<String, List<Event>> byGroup = new HashMap<>();
    BitSet seen = new BitSet();
    Deque<Vertex> pending = new ArrayDeque<>(List.of(graph.root));
    while (!pending.isEmpty()) {
      Vertex vertex = pending.pop();
      if (seen.get(vertex.number)) {
        continue;
      }
      seen.set(vertex.number);
      if (vertex.formula instanceof Formula.Reference reference) {
        Event event = graph.model.resolve(reference);
        List<Event> block =
            event instanceof Event.Member member
                ? byGroup.computeIfAbsent(member.group(), id -> new ArrayList<>())
                : new ArrayList<>();
        if (block.isEmpty()) {
          blocks.add(block);
        }
        block.add(event);
      }
      List<Vertex> sorted = vertex.children.stream().sorted(rule).toList();
      for (int i = sorted.size() - 1; i >= 0; i--) {
        pending.push(sorted.get(i));
      }
    }
    return blocks.stream().flatMap(List::stream).toList();
  }
}
