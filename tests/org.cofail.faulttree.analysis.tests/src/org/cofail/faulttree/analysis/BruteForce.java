package org.cofail.faulttree.analysis;

import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.cofail.faulttree.CcfGroup;
import org.cofail.faulttree.Event;
import org.cofail.faulttree.Formula;
import org.cofail.faulttree.Model;
import org.cofail.faulttree.PointValues;

/** The slow, obvious twin: it expands every group, and sums over every state of the leaves. */
final class BruteForce {
  private BruteForce() {}

  static double probability(Model model, Event.Gate top) {
    PointValues numbers = new PointValues(model, 1);
    Map<Set<String>, Double> states = Map.of(Set.of(), 1.0);
    for (Event event : model.events().values()) {
      if (event instanceof Event.Basic basic) {
        states = strike(states, Set.of(basic.id()), numbers.probability(basic));
      }
    }
    for (CcfGroup group : model.groups().values()) {
      double[] basic = numbers.basicProbabilities(group);
      for (long mask = 1; mask < 1 << group.size(); mask++) {
        Set<String> subset =
            BitSet.valueOf(new long[] {mask}).stream()
                .mapToObj(group.members()::get)
                .collect(Collectors.toSet());
        states = strike(states, subset, basic[subset.size() - 1]);
      }
    }
    return states.entrySet().stream()
        .filter(state -> holds(model, top.formula(), state.getKey()))
        .mapToDouble(Map.Entry::getValue)
        .sum();
  }

  private static Map<Set<String>, Double> strike(
      Map<Set<String>, Double> states, Set<String> struck, double chance) {
    Map<Set<String>, Double> next = new HashMap<>();
    states.forEach(
        (failed, probability) -> {
          Set<String> more = new HashSet<>(failed);
          more.addAll(struck);
          next.merge(failed, probability * (1 - chance), Double::sum);
          next.merge(more, probability * chance, Double::sum);
        });
    return next;
  }

  private static boolean holds(Model model, Formula formula, Set<String> failed) {
    if (formula instanceof Formula.Reference reference) {
      Event event = model.resolve(reference);
      if (event instanceof Event.Gate gate) {
        return holds(model, gate.formula(), failed);
      }
      return event instanceof Event.House house ? house.state() : failed.contains(event.id());
    }
    Formula.Compound compound = (Formula.Compound) formula;
    List<Boolean> inputs =
        compound.arguments().stream().map(argument -> holds(model, argument, failed)).toList();
    int count = Collections.frequency(inputs, true);
    return switch (compound.connective()) {
      case AND -> count == inputs.size();
      case OR -> count > 0;
      case NOT, NOR -> count == 0;
      case NAND -> count < inputs.size();
      case XOR -> count % 2 == 1;
      case IFF -> inputs.stream().reduce(Boolean::equals).orElseThrow();
      case IMPLY -> !inputs.get(0) || inputs.get(1);
      case ATLEAST -> count >= compound.min();
      case CARDINALITY -> count >= compound.min() && count <= compound.max();
    };
  }
}
