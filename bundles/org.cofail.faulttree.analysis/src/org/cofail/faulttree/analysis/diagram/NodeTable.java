package org.cofail.faulttree.analysis.diagram;

import java.util.Arrays;

/**
 * The unique nodes of a decision diagram, and a cache for one operation on two edges. There is no
 * object for a node. Edges are as in {@link Diagram}.
 */
abstract class NodeTable {
  static final int MISS = -1;

  private static final int LEVEL = 0;
  private static final int HIGH = 1;
  private static final int LOW = 2;
  private static final int NEXT = 3;
  private static final int STEPS_BETWEEN_CHECKS = 1 << 16;
  private static final int WINDOW_BITS = 12;

  private final Budget budget;
  private int[] nodes = new int[4 * 16];
  private int[] buckets = new int[16];

  /** Direct-mapped and overwriting: two operands and their result in each slot. */
  private int[] cache = new int[3 * 16];

  private int cacheMask = 15;
  private int count = 1;
  private long stepsAtCheck;
  private int untilCheck;
  private long stepLimit;

  NodeTable(Budget budget) {
    this.budget = budget;
    stepLimit = budget.steps();
    nodes[LEVEL] = Integer.MAX_VALUE;
  }

  final int level(int edge) {
    return nodes[4 * (edge >> 1) + LEVEL];
  }

  final int high(int edge) {
    return nodes[4 * (edge >> 1) + HIGH] ^ edge & 1;
  }

  final int low(int edge) {
    return nodes[4 * (edge >> 1) + LOW] ^ edge & 1;
  }

  final int count() {
    return count;
  }

  final int capacity() {
    return buckets.length;
  }

  final long steps() {
    return stepsAtCheck - untilCheck;
  }

  /** An operation that passes so many steps in all is given up. The table stays sound. */
  final void limitSteps(long limit) {
    stepLimit = limit;
  }

  final void step() {
    if (--untilCheck < 0) {
      check();
    }
  }

  private void check() {
    untilCheck = 0;
    if (stepsAtCheck >= stepLimit) {
      throw new OverBudget();
    }
    budget.check();
    untilCheck = (int) Math.min(STEPS_BETWEEN_CHECKS, stepLimit - stepsAtCheck);
    stepsAtCheck += untilCheck;
    // Many steps on few nodes mean that results are being lost and found again.
    if (stepsAtCheck > 16L * cacheMask && cacheMask < budget.nodes() / 4) {
      growCache();
    }
  }

  /** The operands are not both 0. */
  final int cached(int f, int g) {
    int slot = slot(f, g);
    int[] slots = cache;
    return slots[slot] == f && slots[slot + 1] == g ? slots[slot + 2] : MISS;
  }

  final int remember(int f, int g, int result) {
    int slot = slot(f, g);
    int[] slots = cache;
    slots[slot] = f;
    slots[slot + 1] = g;
    slots[slot + 2] = result;
    return result;
  }

  private int slot(int f, int g) {
    int hash = (f * 0x9E3779B1 + g) * 0x85EBCA6B;
    return 3 * ((hash ^ hash >>> 15) & cacheMask);
  }

  /** The edge to the one node with these fields. */
  final int unique(int level, int high, int low) {
    int[] table = nodes;
    int bucket = bucket(level, high, low);
    // The newest node has no parent yet.
    if (Math.max(high, low) >> 1 != count - 1) {
      for (int node = buckets[bucket]; node != 0; node = table[4 * node + NEXT]) {
        if (table[4 * node + HIGH] == high
            && table[4 * node + LOW] == low
            && table[4 * node + LEVEL] == level) {
          return node << 1;
        }
      }
    }
    if (count == buckets.length) {
      grow();
      table = nodes;
      bucket = bucket(level, high, low);
    }
    int node = count++;
    table[4 * node + LEVEL] = level;
    table[4 * node + HIGH] = high;
    table[4 * node + LOW] = low;
    table[4 * node + NEXT] = buckets[bucket];
    buckets[bucket] = node;
    return node << 1;
  }

  /**
   * A node's bucket lies in a window that starts at its younger child. Children are mostly recent,
   * so the buckets in use stay in the processor's cache, which halves the time for large diagrams.
   */
  private int bucket(int level, int high, int low) {
    int hash = ((level * 0x9E3779B1 + high) * 0x85EBCA6B + low) * 0xC2B2AE35;
    return (Math.max(high, low) >> 1) + (hash >>> Integer.SIZE - WINDOW_BITS) & buckets.length - 1;
  }

  final boolean isFull() {
    return count == buckets.length && count >= budget.nodes();
  }

  private void grow() {
    if (isFull()) {
      throw new OverBudget();
    }
    nodes = Arrays.copyOf(nodes, 2 * nodes.length);
    buckets = new int[2 * buckets.length];
    link();
    if (cacheMask < buckets.length / 4) {
      growCache();
    }
  }

  private void growCache() {
    int[] old = cache;
    cache = new int[2 * old.length];
    cacheMask = 2 * cacheMask + 1;
    for (int slot = 0; slot < old.length; slot += 3) {
      if ((old[slot] | old[slot + 1]) != 0) {
        remember(old[slot], old[slot + 1], old[slot + 2]);
      }
    }
  }

  private void link() {
    for (int node = 1; node < count; node++) {
      int bucket = bucket(nodes[4 * node + LEVEL], nodes[4 * node + HIGH], nodes[4 * node + LOW]);
      nodes[4 * node + NEXT] = buckets[bucket];
      buckets[bucket] = node;
    }
  }

  /** Drops the nodes that none of the edges reaches, and renumbers the edges in place. */
  final void keepOnly(int[] edges) {
    int[] renumbered = buckets;
    Arrays.fill(renumbered, 0);
    int kept = renumber(edges, renumbered);
    for (int node = 1; node < count; node++) {
      int to = 4 * renumbered[node];
      if (to > 0) {
        nodes[to + LEVEL] = nodes[4 * node + LEVEL];
        nodes[to + HIGH] = moved(nodes[4 * node + HIGH], renumbered);
        nodes[to + LOW] = moved(nodes[4 * node + LOW], renumbered);
      }
    }
    for (int i = 0; i < edges.length; i++) {
      edges[i] = moved(edges[i], renumbered);
    }
    count = kept;
    Arrays.fill(buckets, 0);
    Arrays.fill(cache, 0);
    link();
  }

  /** Copies out the nodes that an edge reaches. */
  final Diagram extract(int root, int[] order) {
    int[] renumbered = new int[count];
    int kept = renumber(new int[] {root}, renumbered);
    int[] levels = new int[kept];
    int[] highs = new int[kept];
    int[] lows = new int[kept];
    for (int node = 1; node < count; node++) {
      int to = renumbered[node];
      if (to > 0) {
        levels[to] = nodes[4 * node + LEVEL];
        highs[to] = moved(nodes[4 * node + HIGH], renumbered);
        lows[to] = moved(nodes[4 * node + LOW], renumbered);
      }
    }
    return new Diagram(order, levels, highs, lows, moved(root, renumbered));
  }

  /** Numbers the nodes in reach, leaves 0 for the others, and returns how many nodes remain. */
  private int renumber(int[] edges, int[] renumbered) {
    for (int edge : edges) {
      renumbered[edge >> 1] = 1;
    }
    for (int node = count - 1; node > 0; node--) {
      if (renumbered[node] != 0) {
        renumbered[nodes[4 * node + HIGH] >> 1] = 1;
        renumbered[nodes[4 * node + LOW] >> 1] = 1;
      }
    }
    renumbered[0] = 0;
    int kept = 1;
    for (int node = 1; node < count; node++) {
      if (renumbered[node] != 0) {
        renumbered[node] = kept++;
      }
    }
    return kept;
  }

  private static int moved(int edge, int[] renumbered) {
    return renumbered[edge >> 1] << 1 | edge & 1;
  }
}
