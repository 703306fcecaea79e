package org.cofail.faulttree.analysis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cofail.faulttree.analysis.diagram.Budget;
import org.cofail.faulttree.analysis.diagram.Diagram;
import org.cofail.faulttree.analysis.diagram.Graph;
import org.cofail.faulttree.analysis.diagram.Modules;
import org.cofail.faulttree.analysis.diagram.OverBudget;
import org.cofail.faulttree.analysis.diagram.Race;
import org.cofail.faulttree.analysis.diagram.Unfolding;

/** A gate's modules, each with its diagram if that fits. It needs a deep stack. */
final class Compilation {
  final Logic logic;

  /** Children first; empty for a module that lost its race. */
  final List<Optional<Diagram>> diagrams = new ArrayList<>();

  final Map<Integer, Race> lost = new HashMap<>();

  Compilation(Logic logic, Budget budget) {
    this.logic = logic;
    for (Graph module : Modules.of(logic.graph, logic.variables())) {
      // After a loss there is no exact answer, so the other modules deserve less.
      Race race = new Race(module, lost.isEmpty() ? budget : budget.dividedBy(16));
      Optional<Diagram> diagram = race.run();
      if (diagram.isEmpty()) {
        lost.put(diagrams.size(), race);
      }
      diagrams.add(diagram);
    }
  }

  /** The exact form, from this or from another treatment of the common-cause groups. */
  Optional<Program> exact(Budget budget) {
    if (!lost.isEmpty()) {
      return retried(Expansion.NARROW, budget);
    }
    return program(budget.dividedBy(8))
        .or(() -> retried(Expansion.WIDE, budget))
        .or(() -> program(budget));
  }

  private Optional<Program> retried(Expansion expansion, Budget budget) {
    Logic other = logic.with(expansion);
    return other.countedGroups().equals(logic.countedGroups())
        ? Optional.empty()
        : new Compilation(other, budget.dividedBy(4)).program(budget);
  }

  private Optional<Program> program(Budget budget) {
    if (!lost.isEmpty()) {
      return Optional.empty();
    }
    List<Diagram> ordered = diagrams.stream().map(Optional::orElseThrow).toList();
    List<Diagram> unfolded = new ArrayList<>();
    try {
      for (Diagram diagram : ordered) {
        unfolded.add(unfolded(diagram, Optional.empty(), budget));
      }
    } catch (OverBudget tooLarge) {
      return Optional.empty();
    }
    return Optional.of(new Program(logic, ordered, unfolded));
  }

  Diagram unfolded(Diagram diagram, Optional<Unfolding.Pruning> pruning, Budget budget) {
    return Unfolding.ofFunction(
        diagram,
        logic::countedGroupOf,
        (member, seen, failed) -> logic.groups.get(logic.groupOf(member)).conditional(seen, failed),
        pruning,
        budget);
  }

  /** Why there is no exact answer. */
  String obstacle(Budget budget) {
    String start =
        logic.gate.declaration().place()
            + ": the gate '"
            + logic.gate.id()
            + "' has no exact diagram within "
            + budget.nodes()
            + " nodes";
    return lost.isEmpty()
        ? start
            + ", as it must count the failed members of these large CCF groups: "
            + String.join(", ", logic.countedGroups())
        : start + " and " + budget.steps() + " steps";
  }

  LimitException refusal(Budget budget) {
    return new LimitException(obstacle(budget) + "; quantify the gates below it one by one");
  }
}
