package org.cofail.faulttree.analysis.diagram;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Builds a module's diagram under several orders side by side, in rounds of growing length. No work
 * is repeated. The most promising order gets half of all steps, on a thread of its own. Who wins
 * depends on steps alone, so the digits of a result do not depend on the threads.
 */
public final class Race {
  /** Most modules are done within this many steps under any order. */
  private static final int HEAD_START = 10_000;

  /**
   * A race of up to so many steps is too short to gain from a second thread, and favours the first
   * order more.
   */
  private static final int ONE_THREAD = 1_000_000;

  private final Graph module;
  private final Budget budget;
  private final List<Construction> runners = new ArrayList<>();
  private Optional<Circuit> furthest = Optional.empty();
  private int furthestProgress;

  /** For one of {@link Modules#of}. */
  public Race(Graph module, Budget budget) {
    this.module = module;
    this.budget = budget;
  }

  /** The diagram, unless it outgrows the budget under every order. */
  public Optional<Diagram> run() {
    try {
      return start().or(this::rounds);
    } catch (OverBudget tooManyGates) {
      return Optional.empty();
    } finally {
      runners.clear();
    }
  }

  private Optional<Diagram> start() {
    for (Ordering ordering : Ordering.values()) {
      Circuit circuit = new Circuit(module, ordering.leaves(module), budget);
      Construction runner = new Construction(circuit, budget);
      runner.advance(Math.min(HEAD_START + 4L * circuit.slots(), budget.steps()));
      if (runner.isDone()) {
        return Optional.of(runner.diagram());
      }
      runners.add(runner);
    }
    return Optional.empty();
  }

  private Optional<Diagram> rounds() {
    for (long spent = 0; spent < budget.steps() && !runners.isEmpty(); ) {
      long round = Math.max(1, Math.min(HEAD_START + spent / 12, budget.nodes() / 16));
      fitMemory(2 * round);
      boolean early = spent < ONE_THREAD;
      long forRivals = early ? round / 4 : round;
      Runnable first = () -> runners.get(0).advance(round);
      Runnable rest =
          () -> {
            // The second gets as much as those behind it together.
            for (int i = 1; i < runners.size(); i++) {
              runners.get(i).advance(forRivals >> Math.min(i, runners.size() - 2));
            }
          };
      if (early) {
        first.run();
        if (!runners.get(0).isDone()) {
          rest.run();
        }
      } else {
        Workers.runAll(List.of(first, rest));
      }
      spent += runners.size() > 1 ? round + forRivals : round;
      for (Construction runner : runners) {
        if (runner.isDone()) {
          return Optional.of(runner.diagram());
        }
        if (runner.progress() >= furthestProgress) {
          furthestProgress = runner.progress();
          furthest = Optional.of(runner.circuit());
        }
      }
      runners.removeIf(Construction::isStuck);
    }
    return Optional.empty();
  }

  /** Drops those that are furthest behind, until all together have room for so many more nodes. */
  private void fitMemory(long more) {
    while (runners.size() > 1
        && runners.stream().mapToLong(Construction::nodes).sum() + more > budget.nodes()) {
      runners.remove(Collections.min(runners, Comparator.comparingInt(Construction::progress)));
    }
  }

  /** The circuit that came closest to its end. */
  Circuit best() {
    return furthest.orElseThrow(OverBudget::new);
  }
}
