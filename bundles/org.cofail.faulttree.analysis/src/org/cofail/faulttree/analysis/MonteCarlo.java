package org.cofail.faulttree.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleConsumer;
import org.cofail.faulttree.PointValues;
import org.cofail.faulttree.analysis.diagram.Budget;
import org.cofail.faulttree.analysis.diagram.Workers;

/** Runs trials on a compiled gate, in blocks. The seed alone fixes each block's generator. */
final class MonteCarlo {
  private static final int BLOCK = 128;

  /** The tables of all threads together take at most this part of the heap. */
  private static final int HEAP_PARTS = 8;

  private final Chances points;
  private final int top;
  private final Tape tape;
  private final BlockSweep sweep;
  private final DoubleConsumer progress;
  private final double[] results;
  private final List<SplittableRandom> generators = new ArrayList<>();
  private final AtomicInteger nextBlock = new AtomicInteger();
  private final AtomicInteger clamped = new AtomicInteger();

  MonteCarlo(Program program, PointValues numbers, Sampling plan, DoubleConsumer progress) {
    this.progress = progress;
    points = program.evaluate(numbers);
    top = program.top();
    tape = new Tape(program.logic(), numbers.missionTime(), plan.samplers());
    sweep = new BlockSweep(program, points, tape.variables);
    results = new double[plan.trials()];
    SplittableRandom root = new SplittableRandom(plan.seed());
    for (int first = 0; first < results.length; first += BLOCK) {
      generators.add(root.split());
    }
  }

  Uncertainty run(int mostThreads) {
    if (!sweep.varies()) {
      Arrays.fill(results, points.yes()[top]);
      return new Uncertainty(results, 0, false);
    }
    long perRow = Runtime.getRuntime().maxMemory() / HEAP_PARTS / Double.BYTES / sweep.rows();
    // An array's header and its reference cost as much as three lanes.
    int threads = (int) Math.max(1, Math.min(Math.min(mostThreads, generators.size()), perRow / 8));
    int lanes = Integer.highestOneBit((int) Math.max(1, Math.min(BLOCK, perRow / threads - 3)));
    Runnable work = () -> runBlocks(lanes);
    Workers.runAll(Collections.nCopies(threads, work));
    return new Uncertainty(results, clamped.get(), true);
  }

  private void runBlocks(int lanes) {
    Tape.Player player = tape.new Player();
    Chances chances = points.duplicate();
    double[][] table = sweep.newTable(lanes);
    try {
      for (int block; (block = nextBlock.getAndIncrement()) < generators.size(); ) {
        int end = Math.min(results.length, (block + 1) * BLOCK);
        for (int first = block * BLOCK; first < end; first += lanes) {
          Budget.checkInterrupt();
          progress.accept(first / (double) results.length);
          int count = Math.min(lanes, end - first);
          for (int lane = 0; lane < count; lane++) {
            if (player.trial(generators.get(block), chances)) {
              clamped.incrementAndGet();
            }
            sweep.load(chances, table, lane);
          }
          double[] found = sweep.run(table);
          for (int lane = 0; lane < count; lane++) {
            results[first + lane] = Math.min(1, found[lane]);
          }
        }
      }
    } finally {
      // After a fault, the other threads take no more blocks.
      nextBlock.set(generators.size());
    }
  }
}
