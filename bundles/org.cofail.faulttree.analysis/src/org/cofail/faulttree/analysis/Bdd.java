package org.cofail.faulttree.analysis;

import java.util.Arrays;
import java.util.BitSet;

/**
 * A reduced ordered binary decision diagram with complement edges (Brace, Rudell and Bryant 1990).
 *
 * <p>An edge is {@code node << 1 | complemented}. Node 0 is the one terminal, and a high edge is
 * never complemented. There is no object per node and no garbage collection: a node's children
 * always have lower numbers than it has.
 */
final class Bdd {
  /** The diagram has outgrown its budget of nodes. */
  static final class OverBudget extends RuntimeException {
    private OverBudget() {
      super(null, null, false, false);
    }
  }

  static final int TRUE = 0;
  static final int FALSE = 1;

  /** The bytes that a node takes at most, with its share of the tables and of their growth. */
  static final int BYTES_PER_NODE = 96;

  private static final int LEVEL = 0;
  private static final int HIGH = 1;
  private static final int LOW = 2;
  private static final int NEXT = 3;

  private final int budget;
  private final Runnable checkpoint;
  private int[] nodes = new int[4 << 10];
  private int[] buckets = new int[1 << 10];

  /** Direct-mapped and overwriting: two operands and their AND in each slot. */
  private int[] cache = new int[3 << 10];

  private int count = 1;
  private int steps;

  /** The checkpoint is run now and then, and may throw to stop the work. */
  Bdd(int budget, Runnable checkpoint) {
    this.budget = budget;
    this.checkpoint = checkpoint;
    nodes[LEVEL] = Integer.MAX_VALUE;
  }

  static int not(int edge) {
    return edge ^ 1;
  }

  int level(int edge) {
    return nodes[4 * (edge >> 1) + LEVEL];
  }

  /** The function when the edge's top variable is true. */
  int high(int edge) {
    return nodes[4 * (edge >> 1) + HIGH] ^ (edge & 1);
  }

  /** The function when the edge's top variable is false. */
  int low(int edge) {
    return nodes[4 * (edge >> 1) + LOW] ^ (edge & 1);
  }

  int variable(int level) {
    return node(level, TRUE, FALSE);
  }

  int or(int f, int g) {
    return not(and(not(f), not(g)));
  }

  int xor(int f, int g) {
    return or(and(f, not(g)), and(not(f), g));
  }

  /** Recurses as deep as there are variables. */
  int and(int first, int second) {
    int f = Math.min(first, second);
    int g = Math.max(first, second);
    if (f == TRUE || f == g) {
      return g;
    }
    if (f == FALSE || f == not(g)) {
      return FALSE;
    }
    int slot = 3 * bucket(0, f, g);
    if (cache[slot] == f && cache[slot + 1] == g) {
      return cache[slot + 2];
    }
    if ((++steps & 0xFFFF) == 0) {
      checkpoint.run();
    }
    int level = Math.min(level(f), level(g));
    boolean splitsF = level(f) == level;
    boolean splitsG = level(g) == level;
    int high = and(splitsF ? high(f) : f, splitsG ? high(g) : g);
    int result = node(level, high, and(splitsF ? low(f) : f, splitsG ? low(g) : g));
    slot = 3 * bucket(0, f, g); // the tables may have grown
    cache[slot] = f;
    cache[slot + 1] = g;
    cache[slot + 2] = result;
    return result;
  }

  private int node(int level, int high, int low) {
    if (high == low) {
      return high;
    }
    int sign = high & 1;
    for (int node = buckets[bucket(level, high ^ sign, low ^ sign)];
        node != 0;
        node = nodes[4 * node + NEXT]) {
      if (nodes[4 * node + LEVEL] == level
          && nodes[4 * node + HIGH] == (high ^ sign)
          && nodes[4 * node + LOW] == (low ^ sign)) {
        return node << 1 | sign;
      }
    }
    if (count >= budget) {
      throw new OverBudget();
    }
    if (count == buckets.length) {
      grow();
    }
    nodes[4 * count + LEVEL] = level;
    nodes[4 * count + HIGH] = high ^ sign;
    nodes[4 * count + LOW] = low ^ sign;
    link(count);
    return count++ << 1 | sign;
  }

  private void link(int node) {
    int bucket = bucket(nodes[4 * node + LEVEL], nodes[4 * node + HIGH], nodes[4 * node + LOW]);
    nodes[4 * node + NEXT] = buckets[bucket];
    buckets[bucket] = node;
  }

  private void grow() {
    nodes = Arrays.copyOf(nodes, 2 * nodes.length);
    buckets = new int[2 * buckets.length];
    cache = new int[3 * buckets.length];
    for (int node = 1; node < count; node++) {
      link(node);
    }
  }

  private int bucket(int a, int b, int c) {
    int hash = ((a * 0x9E3779B1 + b) * 0x85EBCA6B + c) * 0xC2B2AE35;
    return (hash ^ hash >>> 15) & (buckets.length - 1);
  }

  /** Copies out the nodes that an edge reaches. */
  Diagram extract(int root) {
    BitSet live = new BitSet();
    live.set(root >> 1);
    for (int node = root >> 1; node > 0; node = live.previousSetBit(node - 1)) {
      live.set(nodes[4 * node + HIGH] >> 1);
      live.set(nodes[4 * node + LOW] >> 1);
    }
    int[] kept = live.stream().toArray();
    int[] renumbered = new int[(root >> 1) + 1];
    int[] levels = new int[kept.length];
    int[] highs = new int[kept.length];
    int[] lows = new int[kept.length];
    for (int i = 0; i < kept.length; i++) {
      renumbered[kept[i]] = i;
      int low = nodes[4 * kept[i] + LOW];
      levels[i] = nodes[4 * kept[i] + LEVEL];
      highs[i] = renumbered[nodes[4 * kept[i] + HIGH] >> 1] << 1;
      lows[i] = renumbered[low >> 1] << 1 | low & 1;
    }
    return new Diagram(levels, highs, lows, renumbered[root >> 1] << 1 | root & 1);
  }
}
