package org.cofail.faulttree.analysis.diagram;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;

/**
 * Follows, along the paths of a diagram, how many members of each group have been seen and how many
 * of those are failed. Such a set of counts is a state, and has a number.
 */
final class Counting {
  /** What is tested at a node in some state, and where each answer leads. */
  record Test(int variable, int high, int highState, int low, int lowState) {}

  /** The state in which nothing has been seen. */
  static final int START = 0;

  private static final int FORGET = 2;
  private static final int NONE_LEFT = Short.MAX_VALUE;

  final Diagram from;

  private final Unfolding.Members names;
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

  /** In a family of sets only the members in a set are seen, and all of them are failed. */
  Counting(
      Diagram from,
      IntUnaryOperator groupOf,
      Unfolding.Members names,
      boolean sets,
      Budget budget) {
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
    if (hasMembers()) {
      findFirstMembers();
      number(new int[2 * members.size()]);
    }
  }

  private void findFirstMembers() {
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
  }

  boolean hasMembers() {
    return !members.isEmpty();
  }

  /** The state on arriving at a node: a group's count is forgotten once no member is left below. */
  int arriving(int node, int before) {
    int state = before;
    for (int group = 0; group < members.size(); group++) {
      if (firstBelow.get(group)[node] == NONE_LEFT && states.get(state)[2 * group] > 0) {
        state = move(state, group, FORGET);
      }
    }
    return state;
  }

  /** How many members a state has seen. It rises with each test that stays at its node. */
  int seen(int state) {
    int seen = 0;
    for (int group = 0; group < members.size(); group++) {
      seen += states.get(state)[2 * group];
    }
    return seen;
  }

  /** A member that the path has skipped is tested first, as it changes the count. */
  Test test(int node, int state) {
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
        ? new Test(from.variable(node), high, state, low, state)
        : member(from.variable(node), group, state, high, low);
  }

  private Test member(int variable, int group, int state, int high, int low) {
    int[] counts = states.get(state);
    return new Test(
        names.conditional(variable, counts[2 * group], counts[2 * group + 1]),
        high,
        move(state, group, 1),
        low,
        sets ? state : move(state, group, 0));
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
}
