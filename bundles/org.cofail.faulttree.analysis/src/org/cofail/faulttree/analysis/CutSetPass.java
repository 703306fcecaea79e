package org.cofail.faulttree.analysis;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cofail.faulttree.PointValues;
import org.cofail.faulttree.analysis.CutSetSearch.Leaf;
import org.cofail.faulttree.analysis.diagram.Budget;
import org.cofail.faulttree.analysis.diagram.Diagram;
import org.cofail.faulttree.analysis.diagram.MinimalSets;
import org.cofail.faulttree.analysis.diagram.OverBudget;
import org.cofail.faulttree.analysis.diagram.Unfolding;

/** Finds a gate's minimal cut sets, module by module. It needs a deep stack. */
final class CutSetPass {
  private final Logic logic;
  private final List<Diagram> functions;
  private final Chances chances;

  /** For counted groups: a member, with its chance given those before it in a set. */
  private final List<Leaf> members = new ArrayList<>();

  private final Map<List<Integer>, Integer> memberNumbers = new HashMap<>();

  private CutSetPass(Logic logic, List<Diagram> functions, PointValues numbers) {
    this.logic = logic;
    this.functions = functions;
    chances = logic.chances(numbers, 0);
  }

  /** With the events of small groups if that fits the budget, and else with their members. */
  static CutSets of(Program program, PointValues numbers, int listed, Budget budget) {
    Logic expanded = program.logic().with(Expansion.CUT_SETS);
    Logic plain = program.logic().with(Expansion.NARROW);
    boolean fallback = !expanded.sameAs(plain);
    return attempt(program, expanded, numbers, listed, fallback ? budget.dividedBy(2) : budget)
        .or(() -> fallback ? attempt(program, plain, numbers, listed, budget) : Optional.empty())
        .orElseThrow(
            () ->
                new LimitException(
                    plain.gate.declaration().place()
                        + ": the cut sets of the gate '"
                        + plain.gate.id()
                        + "' do not fit in "
                        + budget.nodes()
                        + " nodes; ask for those of the gates below it"));
  }

  private static Optional<CutSets> attempt(
      Program program, Logic logic, PointValues numbers, int listed, Budget budget) {
    List<Diagram> functions = program.ordered();
    if (!logic.sameAs(program.logic())) {
      Compilation compilation = new Compilation(logic, budget);
      if (!compilation.lost.isEmpty()) {
        return Optional.empty();
      }
      functions = compilation.diagrams.stream().map(Optional::orElseThrow).toList();
    }
    try {
      return Optional.of(new CutSetPass(logic, functions, numbers).run(listed, budget));
    } catch (OverBudget tooLarge) {
      return Optional.empty();
    }
  }

  private CutSets run(int listed, Budget budget) {
    List<Diagram> families = functions.stream().map(each -> MinimalSets.of(each, budget)).toList();
    List<BigInteger> bySize = CutSetCount.bySize(families, logic.variables(), budget);
    List<Diagram> unfolded =
        families.stream()
            .map(each -> Unfolding.ofFamily(each, logic::countedGroupOf, this::member, budget))
            .toList();
    CutSetSearch search = new CutSetSearch(unfolded, logic.variables(), this::leaf);
    return new CutSets(
        bySize.stream().reduce(BigInteger.ZERO, BigInteger::add),
        bySize.stream().skip(1).toList(),
        search.rareEventSum(),
        search.mostProbable(listed, budget),
        warnings());
  }

  private int member(int variable, int seen, int failed) {
    List<Integer> key = List.of(variable, seen);
    if (!memberNumbers.containsKey(key)) {
      GroupVariables group = logic.groups.get(logic.groupOf(variable));
      memberNumbers.put(key, logic.variables() + functions.size() + members.size());
      members.add(new Leaf(group.nameOf(variable), chances.yes()[group.conditional(seen, failed)]));
    }
    return memberNumbers.get(key);
  }

  private Leaf leaf(int variable) {
    if (variable >= logic.variables()) {
      return members.get(variable - logic.variables() - functions.size());
    }
    String name =
        variable < logic.basics.size()
            ? logic.basics.get(variable).id()
            : logic.groups.get(logic.groupOf(variable)).nameOf(variable);
    return new Leaf(name, chances.yes()[variable]);
  }

  private List<String> warnings() {
    String start =
        logic.gate.declaration().place() + ": the cut sets of '" + logic.gate.id() + "' ";
    List<String> warnings = new ArrayList<>();
    if (logic.graph.hasNegatedLeaves()) {
      warnings.add(
          start
              + "hold failures only. The gate has negations, and the successes that a cut set needs are left out.");
    }
    if (!logic.countedGroups().isEmpty()) {
      warnings.add(
          start
              + "hold members, not common-cause events, for the large CCF groups "
              + String.join(", ", logic.countedGroups())
              + ". A set's probability covers every way in which its members can fail together;"
              + " importance gives each group's share by order.");
    }
    return List.copyOf(warnings);
  }
}
