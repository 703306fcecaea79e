package org.cofail.faulttree.analysis;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.LongPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.cofail.faulttree.CcfGroup;
import org.cofail.faulttree.Event;
import org.cofail.faulttree.Formula;
import org.cofail.faulttree.Model;
import org.cofail.faulttree.PointValues;

/** The slow, obvious twin: it expands every group, and sums over every state of the leaves. */
final class BruteForce {
  /** An independent event that fails a set of leaves, given as bits. */
  record Cause(String name, int leaves, double chance) {}

  final List<String> leaves = new ArrayList<>();
  final List<Cause> causes = new ArrayList<>();
  private final Model model;
  private final boolean[] truth;

  BruteForce(Model model, Event.Gate top) {
    this.model = model;
    PointValues numbers = new PointValues(model, 1);
    for (Event event : model.events().values()) {
      if (event instanceof Event.Basic basic) {
        causes.add(new Cause(basic.id(), 1 << leaves.size(), numbers.probability(basic)));
        leaves.add(basic.id());
      }
    }
    for (CcfGroup group : model.groups().values()) {
      double[] basic = numbers.basicProbabilities(group);
      int shift = leaves.size();
      leaves.addAll(group.members());
      for (int mask = 1; mask < 1 << group.size(); mask++) {
        String name = "[" + String.join(" ", names(mask << shift)) + "]";
        causes.add(new Cause(name, mask << shift, basic[Integer.bitCount(mask) - 1]));
      }
    }
    truth = new boolean[1 << leaves.size()];
    for (int state = 0; state < truth.length; state++) {
      truth[state] = holds(top.formula(), state, new HashMap<>());
    }
  }

  List<String> names(int bits) {
    return BitSet.valueOf(new long[] {bits}).stream().mapToObj(leaves::get).toList();
  }

  int bits(Collection<String> ids) {
    return ids.stream().mapToInt(id -> 1 << leaves.indexOf(id)).sum();
  }

  /** The chance of each state of the leaves, with some causes left out. */
  double[] states(Predicate<Cause> kept) {
    double[] states = new double[truth.length];
    states[0] = 1;
    for (Cause cause : causes.stream().filter(kept).toList()) {
      double[] next = new double[states.length];
      for (int state = 0; state < states.length; state++) {
        next[state] += states[state] * (1 - cause.chance());
        next[state | cause.leaves()] += states[state] * cause.chance();
      }
      states = next;
    }
    return states;
  }

  static double sum(double[] states, IntPredicate wanted) {
    return IntStream.range(0, states.length).filter(wanted).mapToDouble(i -> states[i]).sum();
  }

  boolean fails(int state) {
    return truth[state];
  }

  double probability() {
    return sum(states(cause -> true), this::fails);
  }

  /** The minimal sets of some causes that fail the top, by sorted names, with their products. */
  Map<List<String>, Double> cutSets(List<Cause> all) {
    int certain = all.stream().filter(cause -> cause.chance() == 1).mapToInt(Cause::leaves).sum();
    List<Cause> open =
        all.stream().filter(cause -> cause.chance() > 0 && cause.chance() < 1).toList();
    Map<List<String>, Double> found = new HashMap<>();
    // The sets that neither fail the top nor hold one that does, one size at a time.
    Set<Long> harmless = new HashSet<>();
    for (List<Long> sets = List.of(0L); !sets.isEmpty(); ) {
      List<Long> larger = new ArrayList<>();
      for (long set : sets) {
        int state = certain | struck(open, set);
        if (!everyLesser(
            set,
            lesser -> harmless.contains(lesser) && struck(open, lesser) != struck(open, set))) {
          continue;
        }
        if (truth[state]) {
          List<Cause> chosen =
              BitSet.valueOf(new long[] {set}).stream().mapToObj(open::get).toList();
          found.put(
              chosen.stream().map(Cause::name).sorted().toList(),
              chosen.stream().mapToDouble(Cause::chance).reduce(1, (x, y) -> x * y));
        } else {
          harmless.add(set);
          for (int i = Long.SIZE - Long.numberOfLeadingZeros(set); i < open.size(); i++) {
            larger.add(set | 1L << i);
          }
        }
      }
      sets = larger;
    }
    return found;
  }

  private static boolean everyLesser(long set, LongPredicate test) {
    for (long rest = set; rest != 0; rest &= rest - 1) {
      if (!test.test(set ^ Long.lowestOneBit(rest))) {
        return false;
      }
    }
    return true;
  }

  private static int struck(List<Cause> causes, long set) {
    int state = 0;
    for (long rest = set; rest != 0; rest &= rest - 1) {
      state |= causes.get(Long.numberOfTrailingZeros(rest)).leaves();
    }
    return state;
  }

  private boolean holds(Formula formula, int state, Map<String, Boolean> known) {
    if (formula instanceof Formula.Reference reference) {
      Event event = model.resolve(reference);
      if (event instanceof Event.Gate gate) {
        if (!known.containsKey(gate.id())) {
          known.put(gate.id(), holds(gate.formula(), state, known));
        }
        return known.get(gate.id());
      }
      return event instanceof Event.House house
          ? house.state()
          : (state >> leaves.indexOf(event.id()) & 1) == 1;
    }
    Formula.Compound compound = (Formula.Compound) formula;
    List<Boolean> inputs = new ArrayList<>();
    compound.arguments().forEach(argument -> inputs.add(holds(argument, state, known)));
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
