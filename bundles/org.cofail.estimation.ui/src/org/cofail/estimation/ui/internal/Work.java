package org.cofail.estimation.ui.internal;

import java.lang.reflect.InvocationTargetException;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Consumer;
import java.util.function.Function;
import org.cofail.estimation.Progress;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jface.operation.IRunnableContext;

/** Long work, kept off the UI thread. */
final class Work {
  private static final int TICKS = 200;
  private static final int POLL_MILLIS = 50;

  private volatile boolean cancelled;
  private volatile double fraction;

  private Work() {}

  /**
   * Runs under a progress bar. Cancel returns at once, even if the work never asks about it.
   *
   * @param onFailure gets the message if the work was refused or failed
   * @return nothing if the work was cancelled, was refused or failed
   */
  static <@NonNull T> Optional<T> run(
      IRunnableContext context,
      String name,
      Function<Progress, T> task,
      Consumer<String> onFailure) {
    Work work = new Work();
    FutureTask<T> future = new FutureTask<>(() -> task.apply(work::report));
    Thread thread = new Thread(future, name);
    thread.setDaemon(true);
    thread.start();
    try {
      context.run(true, true, monitor -> work.watch(thread, name, monitor));
      return Optional.of(future.get());
    } catch (ExecutionException | InvocationTargetException failed) {
      if (!(failed.getCause() instanceof CancellationException)) {
        onFailure.accept(Failures.explain(Objects.requireNonNull(failed.getCause())));
      }
      return Optional.empty();
    } catch (InterruptedException cancel) {
      work.cancelled = true;
      return Optional.empty();
    }
  }

  private void report(double done) {
    if (cancelled) {
      throw new CancellationException();
    }
    fraction = done;
  }

  private void watch(Thread thread, String name, IProgressMonitor monitor)
      throws InterruptedException {
    SubMonitor bar = SubMonitor.convert(monitor, name, TICKS);
    int shown = 0;
    while (thread.isAlive()) {
      if (bar.isCanceled()) {
        throw new InterruptedException();
      }
      int reached = Math.max(shown, (int) (fraction * TICKS));
      bar.worked(reached - shown);
      shown = reached;
      thread.join(POLL_MILLIS);
    }
  }
}
