package org.cofail.faulttree.analysis.diagram;

import java.util.Arrays;

/**
 * Rules for the order of the variables, the most promising first. The order matters more than
 * anything else, and no rule always wins.
 */
enum Ordering {
  /** Depth first, always into the argument that has most variables placed for each that is new. */
  MOST_PLACED,
  /**
   * Dynamic weight assignment (Minato, Ishiura and Yajima 1990): a weight of 1 flows from the root,
   * split evenly at each gate. The heaviest leaf is placed and taken out, and the flow is repeated.
   */
  GREATEST_FLOW,
  /** Depth first, into the argument with the most leaves in its unfolded subtree. */
  HEAVIEST,
  /** Depth first, into the argument that adds the fewest new variables. */
  FEWEST_NEW;

  /** A rule that would take more steps than this gives way to a plain depth-first walk. */
  private static final double MOST_WORK = 3e8;

  /** The leaves of a module, from the top of the diagram down. */
  int[] leaves(Graph graph) {
    double leaves = 0;
    double edges = 0;
    double squares = 0;
    for (int node = 1; node < graph.size(); node++) {
      double width = graph.arguments(node).length;
      leaves += width == 0 ? 1 : 0;
      edges += width;
      squares += width * width;
    }
    // The second term bounds the memory of the walk's sets of leaves.
    boolean walkable = (squares + 32.0 * graph.size()) * leaves / Long.SIZE < MOST_WORK;
    return switch (this) {
      case MOST_PLACED -> walkable ? new GreedyWalk(graph, true).leaves() : byWeight(graph, 1);
      case GREATEST_FLOW -> leaves * edges < MOST_WORK ? byFlow(graph) : byUses(graph);
      case HEAVIEST -> byWeight(graph, -1);
      case FEWEST_NEW -> walkable ? new GreedyWalk(graph, false).leaves() : byWeight(graph, 0);
    };
  }

  /** Lightest first (1), heaviest first (-1), or as written (0). */
  private static int[] byWeight(Graph graph, int direction) {
    float[] weights = new float[graph.size()];
    int[] keys = new int[graph.size()];
    for (int node = 1; node < graph.size(); node++) {
      weights[node] = graph.isLeaf(node) ? 1 : 0;
      for (int argument : graph.arguments(node)) {
        weights[node] += weights[argument >> 1];
      }
      // The bits of positive floats sort as the numbers do.
      keys[node] = direction * Float.floatToIntBits(weights[node]);
    }
    return walk(graph, graph.root() >> 1, keys, new boolean[keys.length], new Ints()).toArray();
  }

  private static int[] byUses(Graph graph) {
    int[] keys = Arrays.stream(graph.uses()).map(uses -> -uses).toArray();
    return walk(graph, graph.root() >> 1, keys, new boolean[keys.length], new Ints()).toArray();
  }

  private static Ints walk(Graph graph, int node, int[] keys, boolean[] seen, Ints leaves) {
    seen[node] = true;
    if (graph.isLeaf(node)) {
      leaves.add(node);
      return leaves;
    }
    int[] arguments = graph.arguments(node);
    int[] own = new int[arguments.length];
    for (int i = 0; i < own.length; i++) {
      own[i] = keys[arguments[i] >> 1];
    }
    for (int argument : Ints.sortedBy(arguments, own)) {
      if (!seen[argument >> 1]) {
        walk(graph, argument >> 1, keys, seen, leaves);
      }
    }
    return leaves;
  }

  private static int[] byFlow(Graph graph) {
    int[][] arguments = new int[graph.size()][0];
    Arrays.setAll(arguments, graph::arguments);
    // How many of a node's arguments are left; 1 for a leaf that is not placed yet.
    int[] open = new int[graph.size()];
    Arrays.setAll(open, node -> graph.isLeaf(node) ? 1 : arguments[node].length);
    Ints leaves = new Ints();
    for (int root = graph.root() >> 1; open[root] > 0; ) {
      leaves.add(takeHeaviest(arguments, open, root));
    }
    return leaves.toArray();
  }

  private static int takeHeaviest(int[][] arguments, int[] open, int root) {
    double[] flows = new double[open.length];
    flows[root] = 1;
    int heaviest = 0;
    for (int node = root; node > 0; node--) {
      if (open[node] > 0) {
        double share = flows[node] / open[node];
        for (int argument : arguments[node]) {
          flows[argument >> 1] += share;
        }
        heaviest = arguments[node].length == 0 && share >= flows[heaviest] ? node : heaviest;
      }
    }
    open[heaviest] = 0;
    for (int node = heaviest + 1; node <= root; node++) {
      if (open[node] > 0 && arguments[node].length > 0) {
        open[node] = 0;
        for (int argument : arguments[node]) {
          open[node] += Math.min(1, open[argument >> 1]);
        }
      }
    }
    return heaviest;
  }
}
