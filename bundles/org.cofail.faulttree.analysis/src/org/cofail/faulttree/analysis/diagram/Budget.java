package org.cofail.faulttree.analysis.diagram;

import java.util.concurrent.CancellationException;

/**
 * What one piece of work may cost. It counts steps and not time, so an answer does not depend on
 * the machine's load.
 *
 * @param nodes the most that one table holds
 * @param steps of the recursion that combines two diagrams
 * @param checkpoint is run now and then, on any thread, and may throw to stop the work
 */
public record Budget(int nodes, long steps, Runnable checkpoint) {
  /** What a node takes at most, with its share of the tables, their growth and their rivals. */
  private static final int BYTES_PER_NODE = 100;

  private static final int MOST_NODES = 1 << 25;
  private static final long MOST_STEPS = 250_000_000;

  /** The budget that fits this JVM's heap. */
  public static Budget standard(Runnable checkpoint) {
    long fitting = Runtime.getRuntime().maxMemory() / BYTES_PER_NODE;
    return new Budget(
        Integer.highestOneBit((int) Math.min(MOST_NODES, fitting)), MOST_STEPS, checkpoint);
  }

  /** A part of this budget. */
  public Budget dividedBy(int divisor) {
    return new Budget(nodes / divisor, steps / divisor, checkpoint);
  }

  /** Throws if the work is to stop. */
  public void check() {
    checkInterrupt();
    checkpoint.run();
  }

  /** Throws if this thread has been interrupted. */
  public static void checkInterrupt() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException();
    }
  }
}
