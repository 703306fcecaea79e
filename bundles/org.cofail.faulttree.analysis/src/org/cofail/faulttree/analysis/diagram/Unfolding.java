package org.cofail.faulttree.analysis.diagram;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;

/**
 * Turns a diagram whose variables include exchangeable members of groups into one over independent
 * variables, so that every pass over a diagram serves groups of any size.
 *
 * <p>Along a path, the chance that the next member is failed depends only on how many of the
 * members before it are. So each node is copied for each count that reaches it, and the copy tests
 * the variable "member n is failed, given that j of the members 0 to n - 1 are". A member that a
 * path skips gets a node too, as it changes the count. A group's count is forgotten once no member
 * is left below. The cost is at most the nodes times the product of the sizes of the open groups.
 */
public final class Unfolding {
  /** Names the new variables. */
  @FunctionalInterface
  public interface Members {

    /** The variable that stands for a member after so many seen, of which so many are failed. */
    int conditional(int member, int seen, int failed);
  }

  private static final int FORGET = 2;
  private static final int NONE_LEFT = Short.MAX_VALUE;

  private final Diagram from;
  private final Members names;
  private final boolean sets;
  private final Budget budget;

  /** For each group here, its members from the top level down. */
  private final List<Ints> members = new ArrayList<>();

  private final int[] groupAt;
  private final int[] positionAt;

  /** For each group and node, the position of the first member at or below the node. */
  private final List<short[]> firstBelow = new ArrayList<>();

  /** A state holds, for each group, the members seen and the members failed. */
  private final List<int[]> states = new ArrayList<>();

  private final Map<IntsKey, Integer> stateNumbers = new HashMap<>();
  private final PairMap moves = new PairMap();
  private final PairMap copies = new PairMap();
  private final PairMap levelsByVariable = new PairMap();
  private final Ints order = new Ints();
  private final Ints levels = new Ints();
  private final Ints highs = new Ints();
  private final Ints lows = new Ints();

  private Unfolding(
      Diagram from, IntUnaryOperator groupOf, Members names, boolean sets, Budget budget) {
    this.from = from;
    this.names = names;
    this.sets = sets;
    this.budget = budget;
    groupAt = new int[from.order().length];
    positionAt = new int[groupAt.length];
    Map<Integer, Integer> local = new HashMap<>();
    for (int level = 0; level < groupAt.length; level++) {
      int group = groupOf.applyAsInt(from.order()[level]);
      groupAt[level] = Graph.NO_GROUP;
      if (group != Graph.NO_GROUP) {
        if (!local.containsKey(group)) {
          local.put(group, members.size());
          members.add(new Ints());
        }
        groupAt[level] = local.get(group);
        positionAt[level] = members.get(groupAt[level]).size();
        members.get(groupAt[level]).add(from.order()[level]);
      }
    }
  }

  /**
   * Unfolds a Boolean function. Without members it is returned as it is.
   *
   * @param groupOf gives the group of a variable, or {@link Graph#NO_GROUP}
   * @throws OverBudget if the result does not fit
   */
  public static Diagram ofFunction(
      Diagram function, IntUnaryOperator groupOf, Members names, Budget budget) {
    return new Unfolding(function, groupOf, names, false, budget).result();
  }

  /** Unfolds a family of sets. Only the members in a set are seen, and all of them are failed. */
  public static Diagram ofFamily(
      Diagram family, IntUnaryOperator groupOf, Members names, Budget budget) {
    return new Unfolding(family, groupOf, names, true, budget).result();
  }

  private Diagram result() {
    if (members.isEmpty()) {
      return from;
    }
    if ((long) members.size() * from.size() > 8L * budget.nodes()) {
      throw new OverBudget();
    }
    for (int group = 0; group < members.size(); group++) {
      short[] first = new short[from.size()];
      first[0] = NONE_LEFT;
      for (int node = 1; node < first.length; node++) {
        int level = from.levels()[node];
        int below = Math.min(first[from.highs()[node] >> 1], first[from.lows()[node] >> 1]);
        first[node] = (short) (groupAt[level] == group ? positionAt[level] : below);
      }
      firstBelow.add(first);
    }
    levels.add(0);
    highs.add(0);
    lows.add(0);
    int root = copy(from.root(), number(new int[2 * members.size()]));
    return new Diagram(order.toArray(), levels.toArray(), highs.toArray(), lows.toArray(), root);
  }

  private int copy(int edge, int arriving) {
    int node = edge >> 1;
    if (node == 0) {
      return edge;
    }
    int state = arriving;
    for (int group = 0; group < members.size(); group++) {
      if (firstBelow.get(group)[node] == NONE_LEFT && states.get(state)[2 * group] > 0) {
        state = move(state, group, FORGET);
      }
    }
    int copy = copies.get(node, state);
    if (copy == PairMap.ABSENT) {
      copy = expand(node, state);
      copies.put(node, state, copy);
    }
    return copy ^ edge & 1;
  }

  private int expand(int node, int state) {
    int[] counts = states.get(state);
    for (int group = 0; group < members.size() && !sets; group++) {
      int first = firstBelow.get(group)[node];
      if (first != NONE_LEFT && counts[2 * group] < first) {
        return member(
            members.get(group).get(counts[2 * group]), group, state, node << 1, node << 1);
      }
    }
    int group = groupAt[from.levels()[node]];
    int high = from.highs()[node];
    int low = from.lows()[node];
    return group == Graph.NO_GROUP
        ? add(from.variable(node), copy(high, state), copy(low, state))
        : member(from.variable(node), group, state, high, low);
  }

  private int member(int variable, int group, int state, int high, int low) {
    int[] counts = states.get(state);
    return add(
        names.conditional(variable, counts[2 * group], counts[2 * group + 1]),
        copy(high, move(state, group, 1)),
        copy(low, sets ? state : move(state, group, 0)));
  }

  /** The state after one more member of a group, working (0) or failed (1), or {@link #FORGET}. */
  private int move(int state, int group, int outcome) {
    int key = 3 * group + outcome + 1;
    int next = moves.get(state, key);
    if (next == PairMap.ABSENT) {
      int[] counts = states.get(state).clone();
      counts[2 * group] = outcome == FORGET ? 0 : counts[2 * group] + 1;
      counts[2 * group + 1] = outcome == FORGET ? 0 : counts[2 * group + 1] + outcome;
      next = number(counts);
      moves.put(state, key, next);
    }
    return next;
  }

  private int number(int[] counts) {
    int number = stateNumbers.merge(new IntsKey(counts), states.size(), Math::min);
    if (number == states.size()) {
      states.add(counts);
      // A state takes as much memory as several nodes.
      if ((long) states.size() * (8 + members.size() / 4) > budget.nodes()) {
        throw new OverBudget();
      }
    }
    return number;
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
