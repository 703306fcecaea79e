package org.cofail.faulttree.analysis.diagram;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Takes out what a gate's arguments have in common: (a or b) and (a or c) becomes a or (b and c),
 * and the same with AND and OR exchanged. A vote gives up what all its arguments hold.
 */
final class Factoring extends Rewrite {
  /** Each level takes out one more literal. The limit keeps the pass near linear. */
  private static final int DEEPEST = 40;

  Factoring(Graph from) {
    super(from);
  }

  @Override
  int gate(int node) {
    if (!from.isAnd(node)) {
      return vote(from.needed(node), copy(from.arguments(node)));
    }
    Ints rest = new Ints();
    List<int[]> clauses = new ArrayList<>();
    for (int argument : from.arguments(node)) {
      int copied = copy(argument);
      if ((copied & 1) == 1 && to.isAnd(copied >> 1) && uses[argument >> 1] == 1) {
        clauses.add(to.arguments(copied >> 1));
      } else {
        rest.add(copied);
      }
    }
    return clauses.size() < 2 ? unchanged(node) : noneOf(clauses, rest, 0);
  }

  /** The AND of the literals in {@code rest}, and of the negation of each product. */
  private int noneOf(List<int[]> products, Ints rest, int depth) {
    Map<Integer, Integer> counts = new HashMap<>();
    for (int[] product : products) {
      for (int literal : product) {
        counts.merge(literal, 1, Integer::sum);
      }
    }
    Map<Integer, List<int[]>> byCommonest = new LinkedHashMap<>();
    for (int[] product : products) {
      int commonest = Graph.TRUE;
      int most = 1;
      for (int literal : product) {
        int count = counts.get(literal);
        if (count > most || count == most && literal < commonest) {
          commonest = literal;
          most = count;
        }
      }
      byCommonest.computeIfAbsent(commonest, unused -> new ArrayList<>()).add(product);
    }
    for (Map.Entry<Integer, List<int[]>> entry : byCommonest.entrySet()) {
      List<int[]> alike = entry.getValue();
      if (entry.getKey() == Graph.TRUE || alike.size() == 1 || depth == DEEPEST) {
        for (int[] product : alike) {
          rest.add(to.and(product) ^ 1);
        }
      } else {
        int[] common = common(alike);
        List<int[]> remainders = new ArrayList<>();
        for (int[] product : alike) {
          remainders.add(without(product, common));
        }
        rest.add(to.and(to.and(common), noneOf(remainders, new Ints(), depth + 1) ^ 1) ^ 1);
      }
    }
    return to.and(rest.toArray());
  }

  private int vote(int needed, int[] arguments) {
    int sign = arguments[0] & 1;
    List<int[]> products = new ArrayList<>();
    for (int argument : arguments) {
      if ((argument & 1) != sign || !to.isAnd(argument >> 1)) {
        return to.atLeast(needed, arguments);
      }
      products.add(to.arguments(argument >> 1));
    }
    int[] common = common(products);
    int[] remainders = new int[arguments.length];
    for (int i = 0; i < remainders.length; i++) {
      remainders[i] = to.and(without(products.get(i), common)) ^ sign;
    }
    return to.and(to.and(common), to.atLeast(needed, remainders) ^ sign) ^ sign;
  }

  /** The literals that every product holds, sorted. */
  private static int[] common(List<int[]> products) {
    int[] common = products.get(0).clone();
    Arrays.sort(common);
    for (int i = 1; i < products.size() && common.length > 0; i++) {
      int[] sorted = products.get(i).clone();
      Arrays.sort(sorted);
      common = without(common, without(common, sorted));
    }
    return common;
  }

  private static int[] without(int[] literals, int[] sorted) {
    Ints kept = new Ints();
    for (int literal : literals) {
      if (Arrays.binarySearch(sorted, literal) < 0) {
        kept.add(literal);
      }
    }
    return kept.toArray();
  }
}
