package org.cofail.faulttree.ui.session;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.cofail.estimation.Progress;
import org.eclipse.jdt.annotation.NonNull;

/**
 * A result that is worked out in the background when it is first asked for, and forgotten as soon
 * as it is outdated. For the UI thread.
 */
public final class Calculation<@NonNull T> {
  private final String name;
  private final Supplier<Optional<Function<Progress, T>>> work;
  private final Runnable changed;
  private final LatestJob job = new LatestJob(0);
  private Optional<T> result = Optional.empty();
  private Optional<Fault> fault = Optional.empty();

  /**
   * @param work what to run in the background; nothing while its inputs are not there
   */
  Calculation(String name, Supplier<Optional<Function<Progress, T>>> work, Runnable changed) {
    this.name = name;
    this.work = work;
    this.changed = changed;
  }

  /** The result if it is there. Otherwise the work starts, and the session tells of its end. */
  public Optional<T> get() {
    if (result.isEmpty() && fault.isEmpty() && !job.isRunning()) {
      work.get().ifPresent(this::start);
    }
    return result;
  }

  private void start(Function<Progress, T> task) {
    // The bar above the pages then offers Cancel.
    changed.run();
    job.run(
        name,
        task,
        found -> {
          result = Optional.of(found);
          changed.run();
        },
        cause -> {
          fault = Optional.of(cause);
          changed.run();
        });
  }

  /** Why there is no result, once that is known. */
  public Optional<Fault> fault() {
    return fault;
  }

  boolean isRunning() {
    return job.isRunning();
  }

  boolean isCancelled() {
    return fault.equals(Optional.of(Fault.CANCELLED));
  }

  void cancel() {
    job.cancel();
  }

  void forget() {
    job.drop();
    result = Optional.empty();
    fault = Optional.empty();
  }
}
