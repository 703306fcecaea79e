package org.cofail.faulttree.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import org.cofail.faulttree.Event;
import org.cofail.faulttree.Model;
import org.cofail.faulttree.PointValues;
import org.cofail.faulttree.analysis.diagram.Budget;
import org.cofail.faulttree.analysis.diagram.Workers;
import org.cofail.faulttree.xml.ModelException;

/**
 * Answers requests about gates: exactly where that fits the budget, and else with bounds. It keeps
 * the diagrams of its last gate, so after an edit that changes only numbers it compiles nothing. An
 * editor holds one for each model. For one caller at a time.
 */
public final class Analyser {
  private static final int NAMED_IN_A_WARNING = 5;

  private final Function<Runnable, Budget> budgets;
  private Optional<CompiledGate> last = Optional.empty();

  /** With the budget that fits this JVM's heap. */
  public Analyser() {
    this(Budget::standard);
  }

  Analyser(Function<Runnable, Budget> budgets) {
    this.budgets = budgets;
  }

  /**
   * Analyses a gate.
   *
   * @param progress gets the part of a stage that is done, or 0 if that is not known. It is called
   *     on other threads, and may throw to stop the work
   * @throws ModelException for a cycle, or a name or number that is missing or wrong
   * @throws LimitException if not even bounds fit the budget
   */
  public Analysis analyse(Model model, Event.Gate gate, Request request, DoubleConsumer progress) {
    return Workers.call(() -> run(model, gate, request, progress));
  }

  Optional<CompiledGate> last() {
    return last;
  }

  private Analysis run(Model model, Event.Gate gate, Request request, DoubleConsumer progress) {
    Budget budget = budgets.apply(() -> progress.accept(0));
    budget.check();
    Logic logic = new Logic(model, gate, Expansion.USUAL, List.of());
    PointValues numbers = new PointValues(model, request.missionTime());
    // A wrong number is reported before any long work.
    logic.chances(numbers, 0);
    List<String> warnings = new ArrayList<>(model.warnings());
    warnings.addAll(numbers.warnings());
    last = last.flatMap(compiled -> compiled.reusedFor(logic));
    if (last.isEmpty()) {
      Compilation compilation = new Compilation(logic, budget);
      last = compilation.exact(budget).map(program -> new CompiledGate(program, logic));
      if (last.isEmpty()) {
        return bounded(compilation, numbers, request, budget, warnings);
      }
    }
    CompiledGate compiled = last.get();
    if (request.importance() || request.listedCutSets().isPresent()) {
      constantsWarning(logic).ifPresent(warnings::add);
    }
    Optional<CutSets> cutSets = Optional.empty();
    if (request.listedCutSets().isPresent()) {
      try {
        cutSets =
            Optional.of(
                CutSetPass.of(
                    compiled.program(), numbers, request.listedCutSets().getAsInt(), budget));
        warnings.addAll(cutSets.get().warnings());
      } catch (LimitException tooLarge) {
        warnings.add(tooLarge.getMessage() + ".");
      }
    }
    Optional<Uncertainty> uncertainty =
        request.sampling().map(plan -> compiled.uncertainty(numbers, plan, progress));
    uncertainty.flatMap(found -> samplingWarning(gate, found)).ifPresent(warnings::add);
    return new Analysis(
        gate,
        compiled.probability(numbers),
        Optional.empty(),
        cutSets,
        request.importance()
            ? Optional.of(compiled.importance(numbers, budget.checkpoint()))
            : Optional.empty(),
        uncertainty,
        request.curveSteps().isPresent()
            ? compiled.curve(request.missionTime(), request.curveSteps().getAsInt(), progress)
            : List.of(),
        List.copyOf(warnings));
  }

  private static Analysis bounded(
      Compilation compilation,
      PointValues numbers,
      Request request,
      Budget budget,
      List<String> warnings) {
    Optional<Bounds> found = Enclosure.of(compilation, numbers, budget);
    Bounds bounds = found.orElseThrow(() -> compilation.refusal(budget));
    boolean wantsMore = !request.equals(Request.at(request.missionTime()));
    warnings.add(
        compilation.obstacle(budget)
            + ". Its probability is not exact: it lies between the lower and the upper bound, and the upper is given."
            + (wantsMore
                ? " Cut sets, importance, uncertainty and the time curve need the exact diagram, and are left out."
                : ""));
    return new Analysis(
        compilation.logic.gate,
        bounds.upper(),
        found,
        Optional.empty(),
        Optional.empty(),
        Optional.empty(),
        List.of(),
        List.copyOf(warnings));
  }

  private static Optional<String> constantsWarning(Logic logic) {
    List<String> ids = logic.folded;
    if (ids.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        logic.gate.declaration().place()
            + ": under '"
            + logic.gate.id()
            + "', events fixed at probability 0 or 1 are taken as constants, so they have no importance and are in no cut set: "
            + String.join(", ", ids.subList(0, Math.min(ids.size(), NAMED_IN_A_WARNING)))
            + (ids.size() > NAMED_IN_A_WARNING
                ? " and " + (ids.size() - NAMED_IN_A_WARNING) + " more."
                : "."));
  }

  private static Optional<String> samplingWarning(Event.Gate gate, Uncertainty found) {
    String start = gate.declaration().place() + ": ";
    if (!found.varies()) {
      return Optional.of(
          start
              + "'"
              + gate.id()
              + "' depends on no deviate, so every trial gives its point value.");
    }
    return found.clampedTrials() == 0
        ? Optional.empty()
        : Optional.of(
            start
                + "in "
                + found.clampedTrials()
                + " of "
                + found.trials()
                + " trials for '"
                + gate.id()
                + "', a probability or rate was drawn outside its range, and was moved to the nearest end.");
  }
}
