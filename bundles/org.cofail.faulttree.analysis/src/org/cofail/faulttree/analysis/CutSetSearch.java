package org.cofail.faulttree.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.IntFunction;
import org.cofail.faulttree.analysis.CutSets.CutSet;
import org.cofail.faulttree.analysis.diagram.Budget;
import org.cofail.faulttree.analysis.diagram.Diagram;

/**
 * Lists the most probable sets of a gate's families. Each node knows its best set, so the search
 * follows the best way to its end, and keeps the turnings that it passed for the sets to come.
 */
final class CutSetSearch {
  /** What a variable that is no module stands for. */
  record Leaf(String name, double probability) {}

  /**
   * The families from which a set still has to be taken.
   *
   * @param best the greatest probability of such sets together
   */
  private record Pending(int module, int edge, double best, Optional<Pending> rest) {}

  private record Chosen(String name, Optional<Chosen> rest) {}

  /** A set in the making. Its number breaks ties. */
  private record Partial(
      double probability, Optional<Chosen> chosen, Optional<Pending> pending, long number) {
    double best() {
      return probability * pending.map(Pending::best).orElse(1.0);
    }
  }

  /** The best of a family that has no set. */
  private static final double NONE = -1;

  private final List<Diagram> families;
  private final int firstModule;
  private final IntFunction<Leaf> leaves;
  private final List<double[]> bests = new ArrayList<>();
  private final double[] sums;
  private final TreeSet<Partial> turnings =
      new TreeSet<>(
          Comparator.comparingDouble((Partial each) -> -each.best())
              .thenComparingLong(Partial::number));
  private long made;

  CutSetSearch(List<Diagram> families, int firstModule, IntFunction<Leaf> leaves) {
    this.families = families;
    this.firstModule = firstModule;
    this.leaves = leaves;
    sums = new double[families.size()];
    families.forEach(this::weigh);
  }

  private boolean isModule(int variable) {
    return variable >= firstModule && variable < firstModule + families.size();
  }

  private double bestOf(int variable) {
    int module = variable - firstModule;
    return isModule(variable)
        ? bests.get(module)[families.get(module).root()]
        : leaves.apply(variable).probability();
  }

  private void weigh(Diagram family) {
    double[] ownBest = Arrays.stream(family.order()).mapToDouble(this::bestOf).toArray();
    double[] best = new double[2 * family.size()];
    double[] sum = new double[best.length];
    best[0] = 1;
    best[1] = NONE;
    sum[0] = 1;
    for (int node = 1; node < family.size(); node++) {
      int variable = family.variable(node);
      int high = family.highs()[node];
      int low = family.lows()[node];
      double own = ownBest[family.levels()[node]];
      best[2 * node] =
          Math.max(own == NONE || best[high] == NONE ? NONE : own * best[high], best[low]);
      sum[2 * node] =
          (isModule(variable) ? sums[variable - firstModule] : own) * sum[high] + sum[low];
    }
    sums[bests.size()] = sum[family.root()];
    bests.add(best);
  }

  double rareEventSum() {
    return sums[sums.length - 1];
  }

  List<CutSet> mostProbable(int wanted, Budget budget) {
    int top = families.size() - 1;
    if (bestOf(firstModule + top) != NONE) {
      turnings.add(
          new Partial(
              1, Optional.empty(), push(top, families.get(top).root(), Optional.empty()), made++));
    }
    List<CutSet> found = new ArrayList<>();
    while (found.size() < wanted && !turnings.isEmpty()) {
      budget.check();
      Partial partial = turnings.first();
      turnings.remove(partial);
      while (partial.pending().isPresent()) {
        partial = step(partial);
        if (turnings.size() > wanted - found.size()) {
          turnings.pollLast();
        }
      }
      List<String> names = new ArrayList<>();
      for (Optional<Chosen> each = partial.chosen(); each.isPresent(); each = each.get().rest()) {
        names.add(each.get().name());
      }
      found.add(new CutSet(names.stream().sorted().toList(), partial.probability()));
    }
    found.sort(
        Comparator.comparingDouble((CutSet set) -> -set.probability())
            .thenComparing(set -> String.join(" ", set.events())));
    return List.copyOf(found);
  }

  private Optional<Pending> push(int module, int edge, Optional<Pending> rest) {
    double best = bests.get(module)[edge] * rest.map(Pending::best).orElse(1.0);
    return edge == 0 ? rest : Optional.of(new Pending(module, edge, best, rest));
  }

  /** Takes the better branch of the next node, and keeps the other. */
  private Partial step(Partial from) {
    Pending next = from.pending().orElseThrow();
    Diagram family = families.get(next.module());
    int variable = family.variable(next.edge() >> 1);
    int high = family.highs()[next.edge() >> 1];
    int low = family.lows()[next.edge() >> 1];
    Partial without =
        new Partial(
            from.probability(), from.chosen(), push(next.module(), low, next.rest()), made++);
    if (bestOf(variable) == NONE || bests.get(next.module())[high] == NONE) {
      return without;
    }
    Partial with = taking(variable, from, push(next.module(), high, next.rest()));
    if (bests.get(next.module())[low] == NONE) {
      return with;
    }
    boolean takes = with.best() >= without.best();
    turnings.add(takes ? without : with);
    return takes ? with : without;
  }

  private Partial taking(int variable, Partial from, Optional<Pending> rest) {
    if (isModule(variable)) {
      int module = variable - firstModule;
      return new Partial(
          from.probability(),
          from.chosen(),
          push(module, families.get(module).root(), rest),
          made++);
    }
    Leaf leaf = leaves.apply(variable);
    return new Partial(
        from.probability() * leaf.probability(),
        Optional.of(new Chosen(leaf.name(), from.chosen())),
        rest,
        made++);
  }
}
