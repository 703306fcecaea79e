package org.cofail.faulttree.analysis;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.cofail.faulttree.analysis.diagram.Budget;
import org.cofail.faulttree.analysis.diagram.Diagram;
import org.cofail.faulttree.analysis.diagram.OverBudget;

/** Counts the sets of a family by their size, without listing them. */
final class CutSetCount {
  private static final long MOST_PRODUCTS = 400_000_000;

  /** How many sets have {@code lowest} events, how many have one more, and so on. */
  private record Tally(int lowest, List<BigInteger> counts) {
    int end() {
      return lowest + counts.size();
    }
  }

  private static final Tally NO_SETS = new Tally(0, List.of());
  private static final Tally EMPTY_SET = new Tally(0, List.of(BigInteger.ONE));
  private static final Tally ONE_EVENT = new Tally(1, List.of(BigInteger.ONE));

  private final List<Tally> modules = new ArrayList<>();
  private final int firstModule;
  private final Budget budget;
  private long products;

  private CutSetCount(int firstModule, Budget budget) {
    this.firstModule = firstModule;
    this.budget = budget;
  }

  /**
   * By size from 0, for the last of the modules' families.
   *
   * @throws OverBudget if there are too many sizes
   */
  static List<BigInteger> bySize(List<Diagram> families, int firstModule, Budget budget) {
    CutSetCount count = new CutSetCount(firstModule, budget);
    families.forEach(family -> count.modules.add(count.tally(family)));
    Tally top = count.modules.get(families.size() - 1);
    List<BigInteger> bySize = new ArrayList<>(Collections.nCopies(top.lowest, BigInteger.ZERO));
    bySize.addAll(top.counts);
    return bySize;
  }

  private Tally tally(Diagram family) {
    int[] lastReaders = new int[family.size()];
    for (int node = 1; node < family.size(); node++) {
      lastReaders[family.highs()[node] >> 1] = node;
      lastReaders[family.lows()[node] >> 1] = node;
    }
    List<Tally> tallies = new ArrayList<>(List.of(EMPTY_SET));
    for (int node = 1; node < family.size(); node++) {
      int variable = family.variable(node);
      int high = family.highs()[node];
      int low = family.lows()[node];
      Tally own = variable < firstModule ? ONE_EVENT : modules.get(variable - firstModule);
      tallies.add(productPlus(own, at(tallies, high), at(tallies, low)));
      for (int child : new int[] {high >> 1, low >> 1}) {
        if (child > 0 && lastReaders[child] == node) {
          tallies.set(child, NO_SETS);
        }
      }
      if (node % 4096 == 0) {
        budget.check();
      }
    }
    return at(tallies, family.root());
  }

  private static Tally at(List<Tally> tallies, int edge) {
    return edge == 1 ? NO_SETS : tallies.get(edge >> 1);
  }

  private Tally productPlus(Tally first, Tally second, Tally added) {
    if (first.counts.isEmpty() || second.counts.isEmpty()) {
      return added;
    }
    int lowest = first.lowest + second.lowest;
    int end = first.end() + second.end() - 1;
    if (!added.counts.isEmpty()) {
      lowest = Math.min(lowest, added.lowest);
      end = Math.max(end, added.end());
    }
    products += (long) first.counts.size() * second.counts.size() + end - lowest;
    if (products > MOST_PRODUCTS) {
      throw new OverBudget();
    }
    List<BigInteger> sums = new ArrayList<>(Collections.nCopies(end - lowest, BigInteger.ZERO));
    for (int i = 0; i < added.counts.size(); i++) {
      sums.set(added.lowest - lowest + i, added.counts.get(i));
    }
    for (int i = 0; i < first.counts.size(); i++) {
      for (int j = 0; j < second.counts.size(); j++) {
        int index = first.lowest + second.lowest - lowest + i + j;
        BigInteger ways = second.counts.get(j);
        sums.set(
            index,
            sums.get(index).add(first == ONE_EVENT ? ways : ways.multiply(first.counts.get(i))));
      }
    }
    return new Tally(lowest, sums);
  }
}
