package org.cofail.faulttree.analysis;

/**
 * The live nodes of a {@link Bdd}, children first, with edges encoded as there. Node 0 is true.
 *
 * @param root the edge that stands for the gate
 */
record Diagram(int[] levels, int[] highs, int[] lows, int root) {}
