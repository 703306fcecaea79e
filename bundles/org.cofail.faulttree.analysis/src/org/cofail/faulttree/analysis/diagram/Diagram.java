package org.cofail.faulttree.analysis.diagram;

/**
 * A finished decision diagram. An edge is {@code node << 1 | complemented}, node 0 is the terminal,
 * and a node's children have lower numbers than it has. Edge 0 is true and edge 1 is false; in a
 * family of sets they are the family of just the empty set, and the empty family.
 *
 * @param order the variables, from the top level down
 * @param levels of each node, as an index into the order
 */
public record Diagram(int[] order, int[] levels, int[] highs, int[] lows, int root) {
  /** The number of nodes, with the terminal. */
  public int size() {
    return levels.length;
  }

  /** The variable that a node tests. */
  public int variable(int node) {
    return order[levels[node]];
  }
}
