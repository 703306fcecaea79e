package org.cofail.estimators.bounds;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.cofail.estimation.NoEstimateException;
import org.cofail.estimators.bounds.GateSyntax.Input;
import org.cofail.estimators.bounds.GateSyntax.Leaf;
import org.cofail.estimators.bounds.GateSyntax.Vote;

/**
 * The failure probability h of a coherent gate, given that of each tested type. It is exact, and
 * only positive terms are added.
 *
 * <p>A component that occurs more than once is conditioned on (Shannon's expansion) at the lowest
 * gate that holds all its occurrences. That doubles the work for that gate, and for no other.
 */
final class GateFunction {
  /** The most repeated components that may be conditioned on at one time. */
  static final int MOST_OPEN = 16;

  /**
   * A component if it has no inputs, else a vote.
   *
   * @param shared the components that are conditioned on here
   * @param open the most that are conditioned on at one time, from here down
   * @param steps the work of one evaluation
   */
  private record Node(
      int component, int needed, List<Node> inputs, int[] shared, int open, double steps) {}

  private final Map<Integer, Leaf> components = new TreeMap<>();
  private final Map<Integer, Integer> occurrences = new HashMap<>();
  private final int[] rowOf;
  private final Node top;

  GateFunction(String expression, List<String> units) {
    Input parsed = GateSyntax.parse(expression, units);
    count(parsed);
    rowOf = new int[Collections.max(components.keySet()) + 1];
    components.forEach((component, leaf) -> rowOf[component] = leaf.row());
    top = compile(parsed, new HashMap<>());
    if (top.open() > MOST_OPEN) {
      throw new NoEstimateException(
          "the gate has "
              + top.open()
              + " repeated components whose occurrences overlap, and the limit is "
              + MOST_OPEN
              + "; factor some out, so that each occurs once, or bound a smaller gate");
    }
  }

  private void count(Input input) {
    if (input instanceof Vote vote) {
      vote.inputs().forEach(this::count);
    } else if (input instanceof Leaf leaf) {
      components.put(leaf.component(), leaf);
      occurrences.merge(leaf.component(), 1, Integer::sum);
    }
  }

  /** Adds to {@code pending} the occurrences below of components that also occur elsewhere. */
  private Node compile(Input input, Map<Integer, Integer> pending) {
    if (input instanceof Leaf leaf) {
      if (occurrences.get(leaf.component()) > 1) {
        pending.merge(leaf.component(), 1, Integer::sum);
      }
      return new Node(leaf.component(), 1, List.of(), new int[0], 0, 1);
    }
    Vote vote = (Vote) input;
    Map<Integer, Integer> below = new TreeMap<>();
    List<Node> inputs = new ArrayList<>();
    int open = 0;
    double steps = 0;
    for (Input each : vote.inputs()) {
      Node node = compile(each, below);
      inputs.add(node);
      open = Math.max(open, node.open());
      steps += node.steps() + (vote.needed() == vote.inputs().size() ? 1 : vote.needed());
    }
    IntStream.Builder complete = IntStream.builder();
    below.forEach(
        (component, seen) -> {
          if (seen.equals(occurrences.get(component))) {
            complete.add(component);
          } else {
            pending.merge(component, seen, Integer::sum);
          }
        });
    int[] shared = complete.build().toArray();
    return new Node(
        -1, vote.needed(), inputs, shared, open + shared.length, Math.scalb(steps, shared.length));
  }

  /** Whether some gate in it needs more than one failure. */
  boolean isRedundant() {
    return isRedundant(top);
  }

  private static boolean isRedundant(Node node) {
    return node.needed() > 1 || node.inputs().stream().anyMatch(GateFunction::isRedundant);
  }

  /** About how many multiplications one evaluation takes. */
  double steps() {
    return top.steps();
  }

  /** h, at a failure probability for each row. */
  double at(double[] q) {
    double[] chances = new double[rowOf.length];
    Arrays.setAll(chances, component -> q[rowOf[component]]);
    return Math.min(1, expand(top, 0, chances));
  }

  private static double expand(Node node, int fixed, double[] chances) {
    if (fixed == node.shared().length) {
      return node.inputs().isEmpty() ? chances[node.component()] : vote(node, chances);
    }
    int component = node.shared()[fixed];
    double chance = chances[component];
    chances[component] = 1;
    double failed = expand(node, fixed + 1, chances);
    chances[component] = 0;
    double working = expand(node, fixed + 1, chances);
    chances[component] = chance;
    return chance * failed + (1 - chance) * working;
  }

  private static double vote(Node node, double[] chances) {
    if (node.needed() == node.inputs().size()) {
      double all = 1;
      for (Node input : node.inputs()) {
        all *= expand(input, 0, chances);
      }
      return all;
    }
    // atLeast[j]: the chance that j or more of the inputs so far have failed.
    double[] atLeast = new double[node.needed() + 1];
    atLeast[0] = 1;
    for (Node input : node.inputs()) {
      double chance = expand(input, 0, chances);
      for (int j = node.needed(); j > 0; j--) {
        atLeast[j] = chance * atLeast[j - 1] + (1 - chance) * atLeast[j];
      }
    }
    return atLeast[node.needed()];
  }
}
