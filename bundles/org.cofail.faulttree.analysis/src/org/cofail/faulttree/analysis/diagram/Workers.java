package org.cofail.faulttree.analysis.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.NonNull;

/** Threads with stacks for deep recursion. They end when they have been idle for a second. */
public final class Workers {
  /** Unused stack costs nothing. */
  private static final long STACK_BYTES = 1L << 29;

  private static final ExecutorService POOL =
      new ThreadPoolExecutor(
          0, Integer.MAX_VALUE, 1, TimeUnit.SECONDS, new SynchronousQueue<>(), Worker::new);

  private static final class Worker extends Thread {
    Worker(Runnable work) {
      super(null, work, "Cofail fault-tree analysis", STACK_BYTES);
      setDaemon(true);
    }
  }

  private Workers() {}

  /** Does the work on a deep stack, and throws what it throws. An interrupt cancels it. */
  public static <@NonNull T> T call(Supplier<T> work) {
    if (Thread.currentThread() instanceof Worker) {
      return work.get();
    }
    Callable<T> task = work::get;
    Future<T> result = POOL.submit(task);
    try {
      return await(result);
    } finally {
      result.cancel(true);
    }
  }

  /** Runs the tasks at once, the first on this thread. If one fails, the rest are interrupted. */
  public static void runAll(List<Runnable> tasks) {
    List<Future<Boolean>> others = new ArrayList<>();
    try {
      for (Runnable task : tasks.subList(1, tasks.size())) {
        others.add(POOL.submit(task, Boolean.TRUE));
      }
      tasks.get(0).run();
      for (Future<Boolean> other : others) {
        await(other);
      }
    } finally {
      for (Future<Boolean> other : others) {
        other.cancel(true);
      }
    }
  }

  private static <@NonNull T> T await(Future<T> result) {
    try {
      return result.get();
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    } catch (ExecutionException failed) {
      if (failed.getCause() instanceof Error error) {
        throw error;
      }
      throw failed.getCause() instanceof RuntimeException cause
          ? cause
          : new IllegalStateException(failed.getCause());
    }
  }
}
