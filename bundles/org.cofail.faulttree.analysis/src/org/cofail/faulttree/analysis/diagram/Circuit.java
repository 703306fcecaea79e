package org.cofail.faulttree.analysis.diagram;

import java.util.Arrays;

/**
 * A module as a straight run of two-input ANDs, for one order of its variables.
 *
 * <p>An operand is {@code slot << 1 | negated}. Slot 0 is true, the variables follow from the top
 * level down, and then each AND has a slot.
 */
final class Circuit {
  /** By level. */
  final int[] variables;

  final int root;
  private final Ints operands = new Ints();
  private final int mostAnds;

  Circuit(Graph graph, int[] leaves, Budget budget) {
    mostAnds = budget.nodes() / 4;
    variables = new int[leaves.length];
    int[] slots = new int[graph.size()];
    int[] tops = new int[graph.size()];
    for (int level = 0; level < leaves.length; level++) {
      variables[level] = graph.variable(leaves[level]);
      slots[leaves[level]] = level + 1 << 1;
      tops[leaves[level]] = level;
    }
    for (int node = 1; node < graph.size(); node++) {
      if (!graph.isLeaf(node)) {
        int[] arguments = graph.arguments(node).clone();
        int[] keys = new int[arguments.length];
        tops[node] = Integer.MAX_VALUE;
        for (int i = 0; i < arguments.length; i++) {
          keys[i] = -tops[arguments[i] >> 1];
          tops[node] = Math.min(tops[node], -keys[i]);
          arguments[i] = slots[arguments[i] >> 1] ^ arguments[i] & 1;
        }
        // Deepest first: each step then adds nodes above the result so far.
        int[] sorted = Ints.sortedBy(arguments, keys);
        slots[node] = atLeast(graph.needed(node), sorted);
      }
    }
    root = slots[graph.root() >> 1] ^ graph.root() & 1;
  }

  private int atLeast(int needed, int[] arguments) {
    // reached[j]: at least j of the arguments so far are true.
    int[] reached = new int[needed + 1];
    Arrays.fill(reached, 1, reached.length, Graph.FALSE);
    for (int i = 0; i < arguments.length; i++) {
      int lowestOfUse = Math.max(1, needed - (arguments.length - 1 - i));
      for (int j = Math.min(needed, i + 1); j >= lowestOfUse; j--) {
        reached[j] = and(reached[j] ^ 1, and(arguments[i], reached[j - 1]) ^ 1) ^ 1;
      }
    }
    return reached[needed];
  }

  private int and(int first, int second) {
    if (first == Graph.TRUE || second == Graph.TRUE) {
      return first + second;
    }
    if (operands.size() / 2 > mostAnds) {
      throw new OverBudget();
    }
    operands.add(first);
    operands.add(second);
    return slots() - 1 << 1;
  }

  int firstAnd() {
    return 1 + variables.length;
  }

  int slots() {
    return firstAnd() + operands.size() / 2;
  }

  int left(int slot) {
    return operands.get(2 * (slot - firstAnd()));
  }

  int right(int slot) {
    return operands.get(2 * (slot - firstAnd()) + 1);
  }

  /** For each slot, the last that reads it. */
  int[] lastReaders() {
    int[] last = new int[slots()];
    for (int slot = firstAnd(); slot < last.length; slot++) {
      last[left(slot) >> 1] = slot;
      last[right(slot) >> 1] = slot;
    }
    last[root >> 1] = last.length;
    return last;
  }
}
