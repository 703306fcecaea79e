package org.cofail.estimation.ui.internal;

import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import org.cofail.estimation.Progress;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;

/** Work for one control, of which only the latest counts. The control's disposal cancels it. */
final class Background {
  private final Control owner;
  private final AtomicInteger latest = new AtomicInteger();

  Background(Control owner) {
    this.owner = owner;
    owner.addListener(SWT.Dispose, event -> cancel());
  }

  void cancel() {
    latest.incrementAndGet();
  }

  /**
   * Does the task in a job, and hands its result or the reason for its failure to the UI thread.
   */
  <@NonNull T> void start(
      String name,
      int delayMillis,
      Function<Progress, T> task,
      Consumer<T> onResult,
      Consumer<String> onFailure) {
    int ticket = latest.incrementAndGet();
    Display display = owner.getDisplay();
    Progress progress =
        fraction -> {
          if (latest.get() != ticket) {
            throw new CancellationException();
          }
        };
    Job.createSystem(
            name,
            (ICoreRunnable)
                monitor -> {
                  Runnable then = outcome(task, progress, onResult, onFailure);
                  if (latest.get() == ticket && !display.isDisposed()) {
                    display.asyncExec(
                        () -> {
                          if (latest.get() == ticket) {
                            then.run();
                          }
                        });
                  }
                })
        .schedule(delayMillis);
  }

  private static <@NonNull T> Runnable outcome(
      Function<Progress, T> task,
      Progress progress,
      Consumer<T> onResult,
      Consumer<String> onFailure) {
    try {
      progress.report(0);
      T result = task.apply(progress);
      return () -> onResult.accept(result);
    } catch (CancellationException outdated) {
      return () -> {};
    } catch (RuntimeException
        | LinkageError
        | AssertionError
        | StackOverflowError
        | OutOfMemoryError failure) {
      String message = Failures.explain(failure);
      return () -> onFailure.accept(message);
    }
  }
}
