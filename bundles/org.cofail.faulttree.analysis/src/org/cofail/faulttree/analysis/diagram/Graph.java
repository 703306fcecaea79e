package org.cofail.faulttree.analysis.diagram;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Boolean logic as leaves, AND gates and votes, with negation on the edges.
 *
 * <p>A literal is {@code node << 1 | negated}, and node 0 is true. A gate's arguments have lower
 * numbers than it has. Constants are propagated and equal gates are shared as the graph is built.
 */
public final class Graph {
  /** The literal that always holds. */
  public static final int TRUE = 0;

  /** The literal that never holds. */
  public static final int FALSE = 1;

  /** The group of a leaf that is independent of all others. */
  public static final int NO_GROUP = -1;

  private static final int[] NONE = {};

  private final Map<IntsKey, Integer> known = new HashMap<>();
  private final List<int[]> arguments = new ArrayList<>();

  /** A leaf's variable, or how many arguments a gate needs. */
  private final Ints numbers = new Ints();

  private final Ints groups = new Ints();
  private int root;

  /** A graph that is true. */
  public Graph() {
    add(NONE, 0, NO_GROUP);
  }

  /** A new leaf. Leaves of one group depend on each other, and stay in one module. */
  public int leaf(int variable, int group) {
    return add(NONE, variable, group);
  }

  /** All of the literals. */
  public int and(int... literals) {
    int[] sorted = literals.clone();
    Arrays.sort(sorted);
    int distinct = 0;
    int last = TRUE;
    for (int literal : sorted) {
      if (literal == (last ^ 1)) {
        return FALSE;
      }
      if (literal != last) {
        sorted[distinct++] = literal;
      }
      last = literal;
    }
    if (distinct <= 1) {
      return last;
    }
    int[] kept = literals.clone();
    if (distinct < literals.length) {
      sorted = Arrays.copyOf(sorted, distinct);
      kept = firstOfEach(literals, sorted);
    }
    return gate(distinct, kept, sorted);
  }

  private static int[] firstOfEach(int[] literals, int[] wanted) {
    boolean[] taken = new boolean[wanted.length];
    Ints kept = new Ints();
    for (int literal : literals) {
      int index = Arrays.binarySearch(wanted, literal);
      if (index >= 0 && !taken[index]) {
        taken[index] = true;
        kept.add(literal);
      }
    }
    return kept.toArray();
  }

  /** Any of the literals. */
  public int or(int... literals) {
    return and(negated(literals)) ^ 1;
  }

  /** One of the two, and not both. */
  public int xor(int first, int second) {
    return or(and(first, second ^ 1), and(first ^ 1, second));
  }

  /** At least so many of the literals. One that is repeated counts each time. */
  public int atLeast(int min, int[] literals) {
    Ints open = new Ints();
    int needed = min;
    for (int literal : literals) {
      if (literal == TRUE) {
        needed--;
      } else if (literal != FALSE) {
        open.add(literal);
      }
    }
    if (needed <= 0 || needed > open.size()) {
      return needed <= 0 ? TRUE : FALSE;
    }
    if (needed == 1 || needed == open.size()) {
      return needed == 1 ? or(open.toArray()) : and(open.toArray());
    }
    int[] sorted = open.toArray();
    Arrays.sort(sorted);
    return gate(needed, open.toArray(), sorted);
  }

  static int[] negated(int[] literals) {
    int[] negated = new int[literals.length];
    for (int i = 0; i < negated.length; i++) {
      negated[i] = literals[i] ^ 1;
    }
    return negated;
  }

  private int gate(int needed, int[] literals, int[] sorted) {
    int[] key = Arrays.copyOf(sorted, sorted.length + 1);
    key[sorted.length] = needed;
    int fresh = size() << 1;
    int literal = known.merge(new IntsKey(key), fresh, Math::min);
    return literal == fresh ? add(literals, needed, NO_GROUP) : literal;
  }

  private int add(int[] literals, int number, int group) {
    arguments.add(literals);
    numbers.add(number);
    groups.add(group);
    return size() - 1 << 1;
  }

  /** Ends the building, and names the literal that the graph stands for. */
  public Graph rootedAt(int literal) {
    root = literal;
    known.clear();
    return this;
  }

  /** Whether the other was built in just the same way. */
  public boolean sameAs(Graph other) {
    return root == other.root
        && Arrays.equals(numbers.toArray(), other.numbers.toArray())
        && Arrays.equals(groups.toArray(), other.groups.toArray())
        && Arrays.deepEquals(arguments.toArray(), other.arguments.toArray());
  }

  /** Whether some leaf is reached through an odd number of negations. */
  public boolean hasNegatedLeaves() {
    BitSet reached = new BitSet();
    reached.set(root);
    for (int literal = root; literal > FALSE; literal = reached.previousSetBit(literal - 1)) {
      if (isLeaf(literal >> 1) && (literal & 1) == 1) {
        return true;
      }
      for (int argument : arguments(literal >> 1)) {
        reached.set(argument ^ literal & 1);
      }
    }
    return false;
  }

  int root() {
    return root;
  }

  int size() {
    return numbers.size();
  }

  int[] arguments(int node) {
    return arguments.get(node);
  }

  boolean isLeaf(int node) {
    return node > 0 && arguments(node).length == 0;
  }

  boolean isAnd(int node) {
    return arguments(node).length > 0 && needed(node) == arguments(node).length;
  }

  int needed(int gate) {
    return numbers.get(gate);
  }

  int variable(int leaf) {
    return numbers.get(leaf);
  }

  int group(int leaf) {
    return groups.get(leaf);
  }

  /** How often each node is used under the root. The root counts as used once. */
  int[] uses() {
    int[] uses = new int[size()];
    uses[root >> 1] = 1;
    for (int node = root >> 1; node > 0; node--) {
      if (uses[node] > 0) {
        for (int argument : arguments(node)) {
          uses[argument >> 1]++;
        }
      }
    }
    return uses;
  }
}
