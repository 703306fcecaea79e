package org.cofail.faulttree.analysis.diagram;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntToDoubleFunction;

/**
 * Two functions that enclose a module whose own diagram is too large: the lower implies the module,
 * and the module implies the upper. Their probabilities are therefore strict bounds.
 *
 * <p>Each AND is taken level by level, which gives the probability of reaching each pair of
 * operands. Where that, times the most that could go wrong, is under a cut-off, the pair is not
 * expanded: it becomes false in the lower function, and the less likely operand in the upper. The
 * probabilities only steer the cuts; the enclosure holds whatever they are.
 */
public final class Bracket {
  private final Circuit circuit;
  private final Bdd bdd;
  private final double[] chances;
  private final double cutOff;

  /** For each operand of the circuit, an edge that implies it. */
  private final int[] lower;

  /** For each operand, at least the probability that the cuts made in its own AND have cost. */
  private final double[] losses;

  private double lost;

  /** The probability of each edge, for the nodes before {@link #weighed}. */
  private double[] probabilities = {1, 0};

  private int weighed = 1;
  private PairMap numbers = new PairMap();
  private Ints pairs = new Ints();
  private double[] masses = new double[16];
  private final Map<Integer, Ints> waiting = new HashMap<>();
  private final BitSet waitingLevels = new BitSet();

  /**
   * Encloses the module of a race that was lost.
   *
   * @param chanceOf the probability of a variable
   * @throws OverBudget if the cut-off is too fine for the budget
   */
  public Bracket(Race race, IntToDoubleFunction chanceOf, double cutOff, Budget budget) {
    this.cutOff = cutOff;
    circuit = race.best();
    bdd = new Bdd(budget);
    chances = Arrays.stream(circuit.variables).mapToDouble(chanceOf).toArray();
    lower = new int[2 * circuit.slots()];
    losses = new double[lower.length];
    lower[Graph.FALSE] = Graph.FALSE;
    for (int slot = 1; slot < circuit.firstAnd(); slot++) {
      lower[2 * slot] = bdd.node(slot - 1, Graph.TRUE, Graph.FALSE);
      lower[2 * slot + 1] = lower[2 * slot] ^ 1;
    }
    int[] lastReaders = circuit.lastReaders();
    int collectAt = budget.nodes() / 4;
    for (int slot = circuit.firstAnd(); slot < circuit.slots(); slot++) {
      int left = circuit.left(slot);
      int right = circuit.right(slot);
      lower[2 * slot] = and(lower[left], lower[right], false, budget);
      losses[2 * slot] = lost;
      lower[2 * slot + 1] = and(lower[left ^ 1] ^ 1, lower[right ^ 1] ^ 1, true, budget) ^ 1;
      losses[2 * slot + 1] = lost;
      for (int read : new int[] {left >> 1, right >> 1}) {
        if (lastReaders[read] == slot) {
          Arrays.fill(lower, 2 * read, 2 * read + 2, Graph.FALSE);
        }
      }
      if (bdd.count() > collectAt) {
        bdd.keepOnly(lower);
        weighed = 1;
        collectAt = Math.max(collectAt, (bdd.count() + budget.nodes()) / 2);
      }
    }
  }

  /** The function that implies the module. */
  public Diagram lower() {
    return bdd.extract(lower[circuit.root], circuit.variables);
  }

  /** The function that the module implies. */
  public Diagram upper() {
    return bdd.extract(lower[circuit.root ^ 1] ^ 1, circuit.variables);
  }

  /**
   * The most by which the module's probability exceeds that of the lower function, or falls short
   * of that of the upper: the two can differ only where some cut did harm. This holds only if the
   * variables are independent and have just the probabilities that were given.
   */
  public double slack(boolean ofUpper) {
    BitSet used = new BitSet();
    used.set(ofUpper ? circuit.root ^ 1 : circuit.root);
    double sum = 0;
    for (int operand = used.length() - 1;
        operand >= 2 * circuit.firstAnd();
        operand = used.previousSetBit(operand - 1)) {
      sum += losses[operand];
      used.set(circuit.left(operand >> 1) ^ operand & 1);
      used.set(circuit.right(operand >> 1) ^ operand & 1);
    }
    return sum;
  }

  /** What it took. */
  public long steps() {
    return bdd.steps();
  }

  private int and(int first, int second, boolean over, Budget budget) {
    weighNewNodes();
    lost = 0;
    numbers = new PairMap();
    pairs = new Ints();
    int root = request(first, second, 1);
    // For each pair in the order taken: its number, level, and what its two branches are.
    Ints taken = new Ints();
    for (int level = waitingLevels.nextSetBit(0);
        level >= 0;
        level = waitingLevels.nextSetBit(level)) {
      waitingLevels.clear(level);
      Ints here = waiting.remove(level);
      for (int i = 0; i < here.size(); i++) {
        take(here.get(i), level, over, taken);
      }
      if (pairs.size() > budget.nodes()) {
        throw new OverBudget();
      }
    }
    int[] results = new int[pairs.size() / 2];
    for (int i = taken.size() - 4; i >= 0; i -= 4) {
      int high = resolved(taken.get(i + 2), results);
      results[taken.get(i)] = bdd.node(taken.get(i + 1), high, resolved(taken.get(i + 3), results));
    }
    return resolved(root, results);
  }

  private void take(int pair, int level, boolean over, Ints taken) {
    bdd.step();
    int f = pairs.get(2 * pair);
    int g = pairs.get(2 * pair + 1);
    int rarer = probabilities[f] <= probabilities[g] ? f : g;
    double error =
        over
            ? Math.min(probabilities[rarer], probabilities[f + g - rarer ^ 1])
            : probabilities[rarer];
    double mass = masses[pair];
    taken.add(pair);
    taken.add(level);
    if (mass * error < cutOff) {
      lost += mass * error;
      taken.add(over ? rarer : Graph.FALSE);
      taken.add(over ? rarer : Graph.FALSE);
    } else {
      boolean splitsF = bdd.level(f) == level;
      boolean splitsG = bdd.level(g) == level;
      double chance = chances[level];
      taken.add(request(splitsF ? bdd.high(f) : f, splitsG ? bdd.high(g) : g, mass * chance));
      taken.add(request(splitsF ? bdd.low(f) : f, splitsG ? bdd.low(g) : g, mass * (1 - chance)));
    }
  }

  /** An edge, or the complement (~) of the number of a pair that waits its turn. */
  private int request(int first, int second, double mass) {
    int f = Math.min(first, second);
    int g = Math.max(first, second);
    if (Bdd.trivialAnd(f, g) != NodeTable.MISS) {
      return Bdd.trivialAnd(f, g);
    }
    int pair = numbers.get(f, g);
    if (pair == PairMap.ABSENT) {
      pair = pairs.size() / 2;
      numbers.put(f, g, pair);
      pairs.add(f);
      pairs.add(g);
      if (pair == masses.length) {
        masses = Arrays.copyOf(masses, 2 * pair);
      }
      masses[pair] = 0;
      int level = Math.min(bdd.level(f), bdd.level(g));
      waiting.computeIfAbsent(level, unused -> new Ints()).add(pair);
      waitingLevels.set(level);
    }
    masses[pair] += mass;
    return ~pair;
  }

  private static int resolved(int request, int[] results) {
    return request >= 0 ? request : results[~request];
  }

  private void weighNewNodes() {
    if (probabilities.length < 2 * bdd.count()) {
      probabilities = Arrays.copyOf(probabilities, 3 * bdd.count());
    }
    for (int edge = 2 * weighed; edge < 2 * bdd.count(); edge++) {
      double chance = chances[bdd.level(edge)];
      probabilities[edge] =
          chance * probabilities[bdd.high(edge)] + (1 - chance) * probabilities[bdd.low(edge)];
    }
    weighed = bdd.count();
  }
}
