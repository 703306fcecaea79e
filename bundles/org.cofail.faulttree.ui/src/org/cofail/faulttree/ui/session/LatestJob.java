package org.cofail.faulttree.ui.session;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Function;
import org.cofail.estimation.Progress;
import org.cofail.estimation.RefusalException;
import org.cofail.estimation.ui.widgets.MonitorProgress;
import org.cofail.faulttree.analysis.LimitException;
import org.cofail.faulttree.xml.ModelException;
import org.cofail.faulttree.xml.Place;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.core.runtime.jobs.IJobChangeEvent;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.core.runtime.jobs.JobChangeAdapter;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Display;

/** Work in the background of which only the latest request matters. For the UI thread. */
public final class LatestJob {
  private final Display display = Display.getCurrent();
  private final int delayMillis;
  private Optional<Job> running = Optional.empty();

  /** Each request waits so long before it starts, in case another follows. */
  public LatestJob(int delayMillis) {
    this.delayMillis = delayMillis;
  }

  /** Replaces the request before. Unless this one is replaced too, one of the two is told. */
  public <@NonNull T> void run(
      String name, Function<Progress, T> work, Consumer<T> done, Consumer<Fault> failed) {
    drop();
    Job job =
        new Job(name) {
          @Override
          protected IStatus run(@Nullable IProgressMonitor monitor) {
            try {
              T result = work.apply(new MonitorProgress(SubMonitor.convert(monitor), name));
              tell(this, () -> done.accept(result));
            } catch (CancellationException | OperationCanceledException cancelled) {
              return Status.CANCEL_STATUS;
            } catch (ModelException | LimitException | RefusalException refusal) {
              Optional<Place> place =
                  refusal instanceof ModelException fault ? fault.place() : Optional.empty();
              tell(
                  this,
                  () -> failed.accept(new Fault(String.valueOf(refusal.getMessage()), place)));
            } catch (RuntimeException | StackOverflowError | OutOfMemoryError fault) {
              Platform.getLog(LatestJob.class).error(name + " failed", fault);
              tell(
                  this,
                  () ->
                      failed.accept(Fault.of("A fault in Cofail; the Error Log has the details.")));
            }
            return Status.OK_STATUS;
          }
        };
    // The Progress view can cancel a job before it has started.
    job.addJobChangeListener(
        new JobChangeAdapter() {
          @Override
          public void done(@Nullable IJobChangeEvent event) {
            tell(job, () -> failed.accept(Fault.CANCELLED));
          }
        });
    running = Optional.of(job);
    job.schedule(delayMillis);
  }

  private void tell(Job job, Runnable news) {
    if (!display.isDisposed()) {
      display.asyncExec(
          () -> {
            if (running.equals(Optional.of(job))) {
              running = Optional.empty();
              news.run();
            }
          });
    }
  }

  /** Whether an answer is still to come. */
  public boolean isRunning() {
    return running.isPresent();
  }

  /** Stops the work, which then fails as cancelled. */
  public void cancel() {
    running.ifPresent(Job::cancel);
  }

  /** Stops the work, and tells nobody. */
  public void drop() {
    cancel();
    running = Optional.empty();
  }
}
