package org.cofail.faulttree.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.cofail.faulttree.Event;
import org.cofail.faulttree.Model;
import org.cofail.faulttree.PointValues;
import org.cofail.faulttree.analysis.diagram.Budget;
import org.cofail.faulttree.analysis.diagram.Workers;
import org.cofail.faulttree.xml.ModelException;

/**
 * A gate's logic as decision diagrams, with every common-cause group applied. Each result is exact,
 * and takes a few passes over the diagrams. Immutable.
 *
 * <p>A checkpoint or a progress consumer is run now and then, on other threads, and may throw to
 * stop the work. The {@link PointValues} must be those of the model that the gate was compiled
 * from. Any method may throw a {@link ModelException} for a number that is missing or out of range.
 */
public final class CompiledGate {
  private final Program program;

  /** The logic in its usual form, which tells whether an edit has changed more than numbers. */
  private final Logic usual;

  CompiledGate(Program program, Logic usual) {
    this.program = program;
    this.usual = usual;
  }

  /**
   * Compiles a gate.
   *
   * @throws ModelException for a cycle or an undefined event under the gate
   * @throws LimitException if its diagrams do not fit the budget
   */
  public static CompiledGate of(Model model, Event.Gate gate, Runnable checkpoint) {
    return of(model, gate, Expansion.USUAL, Budget.standard(checkpoint));
  }

  static CompiledGate of(Model model, Event.Gate gate, Expansion expansion, Budget budget) {
    return Workers.call(() -> of(new Logic(model, gate, expansion, List.of()), budget));
  }

  private static CompiledGate of(Logic logic, Budget budget) {
    budget.check();
    Compilation compilation = new Compilation(logic, budget);
    return new CompiledGate(
        compilation.exact(budget).orElseThrow(() -> compilation.refusal(budget)), logic);
  }

  /** The same diagrams for other logic, if only names and numbers differ. Needs a deep stack. */
  Optional<CompiledGate> reusedFor(Logic logic) {
    if (!logic.sameAs(usual)) {
      return Optional.empty();
    }
    Logic compiled = logic.with(program.logic().expansion);
    return compiled.sameAs(program.logic())
        ? Optional.of(
            new CompiledGate(new Program(compiled, program.ordered(), program.diagrams()), logic))
        : Optional.empty();
  }

  Program program() {
    return program;
  }

  /** The ids of the events that are fixed at probability 0 or 1, and were taken as constants. */
  public List<String> constantEvents() {
    return List.copyOf(usual.folded);
  }

  /** The gate's probability. */
  public double probability(PointValues numbers) {
    return program.evaluate(numbers).yes()[program.top()];
  }

  /** The probability at mission times from 0 to the given one, in so many equal steps. */
  public List<TimePoint> curve(double missionTime, int steps, DoubleConsumer progress) {
    List<TimePoint> points = new ArrayList<>();
    for (int step = 0; step <= steps; step++) {
      progress.accept(step / (steps + 1.0));
      double hours = step == steps ? missionTime : missionTime * step / steps;
      points.add(new TimePoint(hours, probability(new PointValues(usual.model, hours))));
    }
    return List.copyOf(points);
  }

  /** The importance of every basic event, member and group under the gate. */
  public Importances importance(PointValues numbers, Runnable checkpoint) {
    return new ImportancePass(program, numbers, Budget.standard(checkpoint)).run();
  }

  /**
   * Counts all minimal cut sets, and lists so many of the most probable.
   *
   * @throws LimitException if they do not fit the budget
   */
  public CutSets cutSets(PointValues numbers, int listed, Runnable checkpoint) {
    return Workers.call(() -> CutSetPass.of(program, numbers, listed, Budget.standard(checkpoint)));
  }

  /** Draws every deviate under the gate in each trial, on all cores. */
  public Uncertainty uncertainty(PointValues numbers, Sampling plan, DoubleConsumer progress) {
    return Workers.call(
        () -> {
          CompiledGate sampled = this;
          if (!plan.samplers().isEmpty()) {
            // A parameter that is defined as 0 or 1 may have made an event a constant.
            Logic logic =
                new Logic(usual.model, usual.gate, usual.expansion, plan.drawnParameters());
            sampled =
                reusedFor(logic)
                    .orElseGet(() -> of(logic, Budget.standard(() -> progress.accept(0))));
          }
          return new MonteCarlo(sampled.program, numbers, plan, progress)
              .run(Runtime.getRuntime().availableProcessors());
        });
  }
}
