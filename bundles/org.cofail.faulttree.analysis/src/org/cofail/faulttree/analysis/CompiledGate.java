package org.cofail.faulttree.analysis;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import org.cofail.faulttree.Event;
import org.cofail.faulttree.Model;
import org.cofail.faulttree.PointValues;
import org.cofail.faulttree.xml.ModelException;

/** A gate's logic as a decision diagram, which can be evaluated at any mission time. Immutable. */
public final class CompiledGate {
  private static final int FIRST_BUDGET = 1 << 16;
  private static final int LARGEST_BUDGET = 1 << 24;

  /** The walks recurse as deep as the tree is, or as it has events. Unused stack costs nothing. */
  private static final long STACK_BYTES = 1L << 29;

  private final Model model;
  private final List<Event> variables;
  private final Diagram diagram;

  private CompiledGate(Model model, List<Event> variables, Diagram diagram) {
    this.model = model;
    this.variables = variables;
    this.diagram = diagram;
  }

  /**
   * Compiles a gate, with every common-cause group applied.
   *
   * @param checkpoint is run now and then, on another thread, and may throw to stop the work
   * @throws ModelException for a cycle or an undefined event under the gate
   * @throws LimitException if the diagram does not fit in memory
   */
  public static CompiledGate of(Model model, Event.Gate gate, Runnable checkpoint) {
    long fitting = Runtime.getRuntime().maxMemory() / Bdd.BYTES_PER_NODE;
    return of(model, gate, (int) Math.min(LARGEST_BUDGET, fitting), checkpoint);
  }

  static CompiledGate of(Model model, Event.Gate gate, int mostNodes, Runnable checkpoint) {
    FutureTask<CompiledGate> task =
        new FutureTask<>(() -> race(model, gate, mostNodes, checkpoint));
    Thread worker = new Thread(null, task, "Cofail: compiling " + gate.id(), STACK_BYTES);
    worker.setDaemon(true);
    worker.start();
    try {
      return task.get();
    } catch (InterruptedException interrupted) {
      task.cancel(true);
      Thread.currentThread().interrupt();
      throw new CancellationException();
    } catch (ExecutionException failed) {
      throw failed.getCause() instanceof RuntimeException cause
          ? cause
          : new IllegalStateException(failed.getCause());
    }
  }

  /** Tries each ordering under a budget of nodes, and quadruples the budget when all fail. */
  private static CompiledGate race(
      Model model, Event.Gate gate, int mostNodes, Runnable checkpoint) {
    Runnable watch =
        () -> {
          if (Thread.interrupted()) {
            throw new CancellationException();
          }
          checkpoint.run();
        };
    watch.run();
    Graph graph = new Graph(model, gate);
    List<List<Event>> orders =
        Stream.of(Ordering.values()).map(ordering -> ordering.variables(graph)).toList();
    for (long budget = FIRST_BUDGET; ; budget *= 4) {
      for (List<Event> variables : orders) {
        try {
          return new CompiledGate(
              model,
              variables,
              Translation.of(graph, variables, new Bdd((int) Math.min(budget, mostNodes), watch)));
        } catch (Bdd.OverBudget tooLarge) {
          watch.run();
        }
      }
      if (budget >= mostNodes) {
        throw new LimitException(
            gate.declaration().place()
                + ": the gate '"
                + gate.id()
                + "' has no exact diagram within "
                + mostNodes
                + " nodes; quantify the gates below it one by one");
      }
    }
  }

  /**
   * The exact probability.
   *
   * @throws ModelException if a number under the gate is missing or out of range
   */
  public double probability(PointValues numbers) {
    return new ProbabilityPass(diagram, variables, model, numbers).probability();
  }
}
