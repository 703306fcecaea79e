package org.cofail.faulttree.analysis.diagram;

import java.util.Arrays;

/**
 * The minimal sets of variables that make a function true while all others are false, as a
 * zero-suppressed diagram (Minato 1993; Rauzy 1993): M(x, f1, f0) has the sets of M(f0), and x with
 * each set of M(f1) that holds none of them.
 */
public final class MinimalSets extends NodeTable {
  private static final int EMPTY_SET = Graph.TRUE;
  private static final int NO_SETS = Graph.FALSE;

  private final Diagram function;
  private final int[] families;

  private MinimalSets(Diagram function, Budget budget) {
    super(budget);
    this.function = function;
    families = new int[2 * function.size()];
    Arrays.fill(families, MISS);
    families[Graph.TRUE] = EMPTY_SET;
    families[Graph.FALSE] = NO_SETS;
  }

  /**
   * The family for an ordered diagram.
   *
   * @throws OverBudget if it does not fit
   */
  public static Diagram of(Diagram function, Budget budget) {
    MinimalSets table = new MinimalSets(function, budget);
    return table.extract(table.minimal(function.root()), function.order());
  }

  private int minimal(int edge) {
    if (families[edge] == MISS) {
      int node = edge >> 1;
      int low = minimal(function.lows()[node] ^ edge & 1);
      int high = low == EMPTY_SET ? NO_SETS : minimal(function.highs()[node] ^ edge & 1);
      families[edge] = node(function.levels()[node], without(high, low), low);
    }
    return families[edge];
  }

  /** The sets that hold none of the others. In neither family does one set hold another. */
  private int without(int sets, int allOthers) {
    if (sets == NO_SETS || allOthers == EMPTY_SET) {
      return NO_SETS;
    }
    if (sets == EMPTY_SET) {
      return sets;
    }
    int level = level(sets);
    int others = allOthers;
    while (level(others) < level) {
      others = low(others);
    }
    if (others == NO_SETS || others == sets) {
      return others == NO_SETS ? sets : NO_SETS;
    }
    int known = cached(sets, others);
    if (known != MISS) {
      return known;
    }
    step();
    boolean both = level(others) == level;
    int lacking = both ? low(others) : others;
    int high = without(both ? without(high(sets), high(others)) : high(sets), lacking);
    return remember(sets, others, node(level, high, without(low(sets), lacking)));
  }

  private int node(int level, int high, int low) {
    return high == NO_SETS ? low : unique(level, high, low);
  }
}
