package org.cofail.faulttree.analysis.diagram;

/**
 * A reduced ordered binary decision diagram with complement edges (Brace, Rudell and Bryant 1990).
 * A high edge is never complemented. NOT is free, so AND is the only operation.
 */
final class Bdd extends NodeTable {
  Bdd(Budget budget) {
    super(budget);
  }

  int node(int level, int high, int low) {
    int sign = high & 1;
    return high == low ? high : unique(level, high ^ sign, low ^ sign) | sign;
  }

  /** The AND of two edges if it needs no work, else {@link #MISS}. */
  static int trivialAnd(int lesser, int greater) {
    if (lesser == Graph.TRUE || lesser == greater) {
      return greater;
    }
    return lesser == Graph.FALSE || lesser == (greater ^ 1) ? Graph.FALSE : MISS;
  }

  /** Recurses as deep as there are variables. */
  int and(int first, int second) {
    int f = Math.min(first, second);
    int g = Math.max(first, second);
    int known = trivialAnd(f, g);
    if (known == MISS) {
      known = cached(f, g);
    }
    if (known != MISS) {
      return known;
    }
    step();
    int level = Math.min(level(f), level(g));
    boolean splitsF = level(f) == level;
    boolean splitsG = level(g) == level;
    int lowF = splitsF ? low(f) : f;
    int lowG = splitsG ? low(g) : g;
    int high = and(splitsF ? high(f) : f, splitsG ? high(g) : g);
    return remember(f, g, node(level, high, and(lowF, lowG)));
  }
}
