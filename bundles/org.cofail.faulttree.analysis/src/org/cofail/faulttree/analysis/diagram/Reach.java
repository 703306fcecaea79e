package org.cofail.faulttree.analysis.diagram;

import java.util.Arrays;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;

/**
 * Which pairs of a node and a state are reached with at least some probability. The probability
 * flows down from the root, and goes no further where it is under the cut-off.
 */
final class Reach {
  private final Counting counting;
  private final double cutOff;
  private final Budget budget;

  private final PairMap numbers = new PairMap();
  private final Ints states = new Ints();
  private double[] masses = new double[16];

  /** The pairs that wait, in an order in which each comes after all that lead to it. */
  private final TreeMap<Long, Ints> waiting = new TreeMap<>();

  Reach(Counting counting, IntToDoubleFunction chanceOf, double cutOff, Budget budget) {
    this.counting = counting;
    this.cutOff = cutOff;
    this.budget = budget;
    flow(counting.from.root(), Counting.START, 1);
    while (!waiting.isEmpty()) {
      long key = waiting.firstKey();
      Ints pairs = waiting.remove(key);
      for (int i = 0; i < pairs.size(); i++) {
        double mass = masses[pairs.get(i)];
        if (mass >= cutOff) {
          Counting.Test test = counting.test((int) -(key >> 32), states.get(pairs.get(i)));
          double chance = chanceOf.applyAsDouble(test.variable());
          flow(test.high(), test.highState(), mass * chance);
          flow(test.low(), test.lowState(), mass * (1 - chance));
        }
      }
    }
  }

  /** For the root in its first state, or what a pair that is likely leads to. */
  boolean isLikely(int node, int state) {
    return masses[numbers.get(node, state)] >= cutOff;
  }

  private void flow(int edge, int before, double mass) {
    int node = edge >> 1;
    if (node > 0) {
      int state = counting.arriving(node, before);
      int known = numbers.get(node, state);
      int pair = known == PairMap.ABSENT ? add(node, state) : known;
      masses[pair] += mass;
    }
  }

  private int add(int node, int state) {
    int pair = states.size();
    if (pair >= budget.nodes() / 2) {
      throw new OverBudget();
    }
    if ((pair & 0xFFFF) == 0) {
      budget.check();
    }
    if (pair == masses.length) {
      masses = Arrays.copyOf(masses, 2 * pair);
    }
    numbers.put(node, state, pair);
    states.add(state);
    waiting
        .computeIfAbsent((long) -node << 32 | counting.seen(state), unused -> new Ints())
        .add(pair);
    return pair;
  }
}
