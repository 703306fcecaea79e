package org.cofail.faulttree.analysis.diagram;

import java.util.LinkedHashMap;
import java.util.Map;

/** Makes new modules: of modules that always occur together, as arguments of the same gates. */
final class Gathering extends Rewrite {
  /** For each node, a number that it shares with just those that it is gathered with; or 0. */
  private final int[] parties;

  Gathering(Graph from) {
    super(from);
    parties = new int[from.size()];
    Visits visits = new Visits(from);
    // Refines a partition: two literals stay in one class while each gate holds both or neither.
    int[] classes = new int[2 * from.size()];
    boolean[] voted = new boolean[from.size()];
    Ints splitBy = new Ints();
    PairMap splits = new PairMap();
    for (int node = 1; node < from.size(); node++) {
      for (int argument : uses[node] > 0 ? from.arguments(node) : new int[0]) {
        voted[argument >> 1] |= !from.isAnd(node);
        if (splits.get(node, classes[argument]) == PairMap.ABSENT) {
          splitBy.add(node);
          splits.put(node, classes[argument], splitBy.size());
        }
        classes[argument] = splits.get(node, classes[argument]);
      }
    }
    for (int node = 1; node < from.size(); node++) {
      boolean oneSign = classes[2 * node] == 0 || classes[2 * node + 1] == 0;
      if (oneSign && !voted[node] && visits.isModule(node)) {
        parties[node] = classes[2 * node] + classes[2 * node + 1];
      }
    }
  }

  @Override
  int gate(int node) {
    if (!from.isAnd(node)) {
      return unchanged(node);
    }
    Map<Integer, Ints> byParty = new LinkedHashMap<>();
    for (int argument : from.arguments(node)) {
      int party = parties[argument >> 1] > 0 ? parties[argument >> 1] : -argument;
      byParty.computeIfAbsent(party, unused -> new Ints()).add(copy(argument));
    }
    Ints gathered = new Ints();
    for (Ints party : byParty.values()) {
      gathered.add(party.size() == 1 ? party.get(0) : to.and(party.toArray()));
    }
    return to.and(gathered.toArray());
  }
}
