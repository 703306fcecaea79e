package org.cofail.faulttree.analysis.diagram;

import java.util.Arrays;

/** One pass that copies a graph, from the root down, and may give each gate another form. */
abstract class Rewrite {
  final Graph from;
  final Graph to = new Graph();
  final int[] uses;
  private final int[] copies;

  Rewrite(Graph from) {
    this.from = from;
    uses = from.uses();
    copies = new int[from.size()];
    Arrays.fill(copies, 1, copies.length, -1);
  }

  /** The new literal for a gate. */
  abstract int gate(int node);

  final Graph result() {
    return to.rootedAt(copy(from.root()));
  }

  final int copy(int literal) {
    int node = literal >> 1;
    if (copies[node] < 0) {
      copies[node] =
          from.isLeaf(node) ? to.leaf(from.variable(node), from.group(node)) : gate(node);
    }
    return copies[node] ^ literal & 1;
  }

  final int[] copy(int[] literals) {
    int[] copied = new int[literals.length];
    for (int i = 0; i < copied.length; i++) {
      copied[i] = copy(literals[i]);
    }
    return copied;
  }

  final int unchanged(int node) {
    return to.atLeast(from.needed(node), copy(from.arguments(node)));
  }
}
