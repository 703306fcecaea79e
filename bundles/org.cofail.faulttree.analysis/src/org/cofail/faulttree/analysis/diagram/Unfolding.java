package org.cofail.faulttree.analysis.diagram;

import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;

/**
 * Turns a diagram whose variables include exchangeable members of groups into one over independent
 * variables, so that every pass over a diagram serves groups of any size.
 *
 * <p>Along a path, the chance that the next member is failed depends only on how many of the
 * members before it are. So each node is copied for each count that reaches it, and the copy tests
 * the variable "member n is failed, given that j of the members 0 to n - 1 are". The cost is at
 * most the nodes times the product of the sizes of the groups that are being counted at once.
 */
public final class Unfolding {
  /** Names the new variables. */
  @FunctionalInterface
  public interface Members {
    /** The variable that stands for a member after so many seen, of which so many are failed. */
    int conditional(int member, int seen, int failed);
  }

  /**
   * Where to stop, if the whole is too large.
   *
   * @param chanceOf the probability of a variable
   * @param cutOff what is reached with less probability is left out
   * @param unknown the variable that stands for each part that is left out
   */
  public record Pruning(IntToDoubleFunction chanceOf, double cutOff, int unknown) {}

  private final Counting counting;
  private final Budget budget;
  private final Optional<Reach> reach;

  private final PairMap copies = new PairMap();
  private final PairMap levelsByVariable = new PairMap();
  private final Ints order = new Ints();
  private final Ints levels = new Ints();
  private final Ints highs = new Ints();
  private final Ints lows = new Ints();
  private final int leftOut;

  private Unfolding(Counting counting, Optional<Pruning> pruning, Budget budget) {
    this.counting = counting;
    this.budget = budget;
    reach = pruning.map(given -> new Reach(counting, given.chanceOf(), given.cutOff(), budget));
    levels.add(0);
    highs.add(0);
    lows.add(0);
    leftOut =
        pruning.isPresent() ? add(pruning.get().unknown(), Graph.TRUE, Graph.FALSE) : Graph.FALSE;
  }

  /**
   * Unfolds a Boolean function. Without members it is returned as it is.
   *
   * @param groupOf gives the group of a variable, or {@link Graph#NO_GROUP}
   * @throws OverBudget if the result does not fit
   */
  public static Diagram ofFunction(
      Diagram function,
      IntUnaryOperator groupOf,
      Members names,
      Optional<Pruning> pruning,
      Budget budget) {
    return of(new Counting(function, groupOf, names, false, budget), pruning, budget);
  }

  /** Unfolds a family of sets. Only the members in a set are seen, and all of them are failed. */
  public static Diagram ofFamily(
      Diagram family, IntUnaryOperator groupOf, Members names, Budget budget) {
    return of(new Counting(family, groupOf, names, true, budget), Optional.empty(), budget);
  }

  private static Diagram of(Counting counting, Optional<Pruning> pruning, Budget budget) {
    return counting.hasMembers()
        ? new Unfolding(counting, pruning, budget).result()
        : counting.from;
  }

  private Diagram result() {
    int root = copy(counting.from.root(), Counting.START);
    return new Diagram(order.toArray(), levels.toArray(), highs.toArray(), lows.toArray(), root);
  }

  private int copy(int edge, int before) {
    int node = edge >> 1;
    if (node == 0) {
      return edge;
    }
    int state = counting.arriving(node, before);
    if (reach.isPresent() && !reach.get().isLikely(node, state)) {
      return leftOut;
    }
    int copy = copies.get(node, state);
    if (copy == PairMap.ABSENT) {
      Counting.Test test = counting.test(node, state);
      copy =
          add(
              test.variable(),
              copy(test.high(), test.highState()),
              copy(test.low(), test.lowState()));
      copies.put(node, state, copy);
    }
    return copy ^ edge & 1;
  }

  private int add(int variable, int high, int low) {
    if (levels.size() >= budget.nodes() / 2) {
      throw new OverBudget();
    }
    if ((levels.size() & 0xFFFF) == 0) {
      budget.check();
    }
    if (levelsByVariable.get(1, variable) == PairMap.ABSENT) {
      levelsByVariable.put(1, variable, order.size());
      order.add(variable);
    }
    levels.add(levelsByVariable.get(1, variable));
    highs.add(high);
    lows.add(low);
    return levels.size() - 1 << 1;
  }
}
