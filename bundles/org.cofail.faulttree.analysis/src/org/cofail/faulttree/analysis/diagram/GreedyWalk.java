package org.cofail.faulttree.analysis.diagram;

/**
 * A depth-first walk that chooses each next argument by the leaves that it has placed so far. Gates
 * that share events then stay close together in the order.
 */
final class GreedyWalk {
  private final Graph graph;
  private final boolean favoursPlaced;

  /** For each node, the set of the leaves under it. */
  private final long[][] supports;

  private final int[] sizes;
  private final long[] placed;
  private final Ints leaves = new Ints();

  GreedyWalk(Graph graph, boolean favoursPlaced) {
    this.graph = graph;
    this.favoursPlaced = favoursPlaced;
    int count = 0;
    for (int node = 1; node < graph.size(); node++) {
      count += graph.isLeaf(node) ? 1 : 0;
    }
    placed = new long[count / Long.SIZE + 1];
    supports = new long[graph.size()][placed.length];
    sizes = new int[graph.size()];
    for (int node = 1, bit = 0; node < graph.size(); node++) {
      if (graph.isLeaf(node)) {
        supports[node][bit / Long.SIZE] = 1L << bit++;
      }
      for (int argument : graph.arguments(node)) {
        addAll(supports[node], supports[argument >> 1]);
      }
      sizes[node] = unplaced(node);
    }
  }

  int[] leaves() {
    walk(graph.root() >> 1);
    return leaves.toArray();
  }

  private void walk(int node) {
    if (graph.isLeaf(node)) {
      addAll(placed, supports[node]);
      leaves.add(node);
    }
    for (int next = best(node); next > 0; next = best(node)) {
      walk(next);
    }
  }

  /** The argument to go into next, or 0 if all their leaves are placed. */
  private int best(int node) {
    int best = 0;
    double highest = 0;
    for (int argument : graph.arguments(node)) {
      int fresh = unplaced(argument >> 1);
      if (fresh > 0) {
        double score = (favoursPlaced ? sizes[argument >> 1] - fresh + 1.0 : 1.0) / fresh;
        if (score > highest) {
          best = argument >> 1;
          highest = score;
        }
      }
    }
    return best;
  }

  private int unplaced(int node) {
    int count = 0;
    for (int word = 0; word < placed.length; word++) {
      count += Long.bitCount(supports[node][word] & ~placed[word]);
    }
    return count;
  }

  private static void addAll(long[] set, long[] more) {
    for (int word = 0; word < set.length; word++) {
      set[word] |= more[word];
    }
  }
}
