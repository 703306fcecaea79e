package org.cofail.faulttree.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cofail.faulttree.CcfGroup;
import org.cofail.faulttree.Event;
import org.cofail.faulttree.Expression;
import org.cofail.faulttree.Formula;
import org.cofail.faulttree.Model;
import org.cofail.faulttree.PointValues;
import org.cofail.faulttree.analysis.diagram.Graph;

/**
 * A gate as a graph over numbered variables: first the basic events, then those of each group.
 * House events are constants, and so are basic events that are fixed at probability 0 or 1.
 */
final class Logic {
  final Model model;
  final Event.Gate gate;
  final Expansion expansion;
  final Graph graph = new Graph();
  final List<Event.Basic> basics = new ArrayList<>();
  final List<GroupVariables> groups = new ArrayList<>();

  /** The ids of the basic events and members that became constants. */
  final List<String> folded = new ArrayList<>();

  private final Collection<String> drawnParameters;
  private final Variation variation;
  private final PointValues constants;
  private final Map<String, Integer> literals = new HashMap<>();

  /** The drawn parameters are those that a caller's sampler will set. Needs a deep stack. */
  Logic(Model model, Event.Gate gate, Expansion expansion, Collection<String> drawnParameters) {
    this.model = model;
    this.gate = gate;
    this.expansion = expansion;
    this.drawnParameters = drawnParameters;
    variation = new Variation(model, drawnParameters);
    constants = new PointValues(model, 0);
    List<Event> events = Scan.under(model, gate);
    Map<String, Set<String>> usedMembers = new LinkedHashMap<>();
    for (Event event : events) {
      if (event instanceof Event.Basic basic) {
        literals.put(basic.id(), basic(basic));
      } else if (event instanceof Event.House house) {
        literals.put(house.id(), house.state() ? Graph.TRUE : Graph.FALSE);
      } else if (event instanceof Event.Member member) {
        usedMembers.computeIfAbsent(member.group(), unused -> new HashSet<>()).add(member.id());
      }
    }
    usedMembers.forEach((id, used) -> group(model.groups().get(id), used));
    for (Event event : events) {
      if (event instanceof Event.Gate inner) {
        literals.put(inner.id(), literal(inner.formula()));
      }
    }
    graph.rootedAt(literals.get(gate.id()));
  }

  /** The same gate, with its groups treated in another way. */
  Logic with(Expansion other) {
    return other == expansion || groups.isEmpty()
        ? this
        : new Logic(model, gate, other, drawnParameters);
  }

  /** How many variables there are. */
  int variables() {
    return groups.isEmpty() ? basics.size() : groups.get(groups.size() - 1).end();
  }

  /** The index of the group that a variable belongs to, or {@link Graph#NO_GROUP}. */
  int groupOf(int variable) {
    if (variable < basics.size() || variable >= variables()) {
      return Graph.NO_GROUP;
    }
    int low = 0;
    for (int high = groups.size() - 1; low < high; ) {
      int middle = (low + high) / 2;
      if (variable < groups.get(middle).end()) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }

  /** The same for the members of counted groups only. */
  int countedGroupOf(int variable) {
    int group = groupOf(variable);
    return group != Graph.NO_GROUP && groups.get(group).counted() ? group : Graph.NO_GROUP;
  }

  /** The ids of the groups that are not expanded. */
  List<String> countedGroups() {
    return groups.stream().filter(GroupVariables::counted).map(each -> each.group().id()).toList();
  }

  /** Whether diagrams made for the other serve this one. */
  boolean sameAs(Logic other) {
    return this == other || variables() == other.variables() && graph.sameAs(other.graph);
  }

  /** The variables' probabilities, with room for so many more. */
  Chances chances(PointValues numbers, int more) {
    Chances chances = Chances.of(variables() + more);
    for (int i = 0; i < basics.size(); i++) {
      double probability = numbers.probability(basics.get(i));
      chances.set(i, probability, 1 - probability);
    }
    for (GroupVariables group : groups) {
      group.assign(numbers.basicProbabilities(group.group()), chances);
    }
    return chances;
  }

  private int basic(Event.Basic event) {
    if (event.probability().isEmpty() || !variation.varies(event.probability().get())) {
      double probability = constants.probability(event);
      if (probability == 0 || probability == 1) {
        folded.add(event.id());
        return probability == 1 ? Graph.TRUE : Graph.FALSE;
      }
    }
    basics.add(event);
    return graph.leaf(basics.size() - 1, Graph.NO_GROUP);
  }

  private void group(CcfGroup group, Set<String> used) {
    List<String> inUse = group.members().stream().filter(used::contains).toList();
    List<String> members = expansion.usedMembersOnly ? inUse : group.members();
    double[] hazards = FailedCount.hazards(possibleOrders(group), members.size());
    double count = 0;
    for (int k = 1; k < hazards.length; k++) {
      count += hazards[k] > 0 ? FailedCount.choose(members.size(), k) : 0;
    }
    int first = variables();
    if (count > 0 && !expansion.expands(members.size(), count)) {
      for (int i = 0; i < inUse.size(); i++) {
        literals.put(inUse.get(i), graph.leaf(first + i, groups.size()));
      }
      groups.add(new GroupVariables(group, inUse, inUse, first, List.of(), true));
      return;
    }
    List<BitSet> events = new ArrayList<>();
    for (int k = 1; k < hazards.length; k++) {
      if (hazards[k] > 0) {
        addSubsets(new BitSet(), 0, members.size(), k, events);
      }
    }
    int[] leaves = new int[events.size()];
    Arrays.setAll(leaves, i -> graph.leaf(first + i, Graph.NO_GROUP));
    for (int i = 0; i < members.size(); i++) {
      int[] causes = new int[leaves.length];
      for (int event = 0; event < causes.length; event++) {
        causes[event] = events.get(event).get(i) ? leaves[event] : Graph.FALSE;
      }
      literals.put(members.get(i), graph.or(causes));
    }
    if (events.isEmpty()) {
      folded.addAll(inUse);
    }
    groups.add(new GroupVariables(group, members, inUse, first, events, false));
  }

  /** Stand-ins for Q_1..Q_m that are 0 just where Q_k is at every time and in every trial. */
  private double[] possibleOrders(CcfGroup group) {
    double[] factors =
        new double
            [Math.min(
                group.factors().size(),
                group.size() + 1 - group.model().lowestLevel(group.size()))];
    Arrays.setAll(factors, i -> standIn(group.factors().get(i), group));
    double total = group.total().map(given -> standIn(given, group)).orElse(1.0);
    double[] basic = group.model().basicProbabilities(group.size(), total, factors);
    Arrays.setAll(basic, k -> basic[k] > 0 ? 0.5 : 0);
    return basic;
  }

  private double standIn(Expression expression, CcfGroup group) {
    double value =
        variation.varies(expression)
            ? 0.5
            : constants.value(expression, group.declaration().place());
    return value == 0 || value == 1 ? value : 0.5;
  }

  private static void addSubsets(
      BitSet chosen, int from, int size, int more, List<BitSet> subsets) {
    if (more == 0) {
      subsets.add((BitSet) chosen.clone());
    }
    for (int i = from; more > 0 && i <= size - more; i++) {
      chosen.set(i);
      addSubsets(chosen, i + 1, size, more - 1, subsets);
      chosen.clear(i);
    }
  }

  private int literal(Formula formula) {
    if (formula instanceof Formula.Reference reference) {
      return literals.get(reference.id());
    }
    if (!(formula instanceof Formula.Compound compound)) {
      return ((Formula.Constant) formula).value() ? Graph.TRUE : Graph.FALSE;
    }
    int[] inputs = new int[compound.arguments().size()];
    for (int i = 0; i < inputs.length; i++) {
      inputs[i] = literal(compound.arguments().get(i));
    }
    return switch (compound.connective()) {
      case AND -> graph.and(inputs);
      case OR -> graph.or(inputs);
      case NOT, NAND -> graph.and(inputs) ^ 1;
      case NOR -> graph.or(inputs) ^ 1;
      case XOR -> parity(inputs);
      // Each of the n - 1 pairwise steps is a negated XOR.
      case IFF -> parity(inputs) ^ (inputs.length - 1) % 2;
      case IMPLY -> graph.or(inputs[0] ^ 1, inputs[1]);
      case ATLEAST -> graph.atLeast(compound.min(), inputs);
      case CARDINALITY ->
          graph.and(
              graph.atLeast(compound.min(), inputs), graph.atLeast(compound.max() + 1, inputs) ^ 1);
    };
  }

  private int parity(int[] inputs) {
    int odd = Graph.FALSE;
    for (int input : inputs) {
      odd = graph.xor(odd, input);
    }
    return odd;
  }
}
