package org.cofail.estimation.internal;

import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import org.cofail.estimation.Description;
import org.cofail.estimation.Estimator;
import org.cofail.estimation.EstimatorFaultException;
import org.cofail.estimation.Progress;
import org.cofail.estimation.RefusalException;
import org.cofail.estimation.handover.EventValue;
import org.cofail.estimation.handover.GroupFactors;
import org.cofail.estimation.handover.GroupRates;
import org.cofail.estimation.handover.HandOver;
import org.cofail.estimation.handover.JointSampler;
import org.cofail.estimation.option.Options;
import org.cofail.estimation.result.Result;
import org.cofail.estimation.table.Table;
import org.eclipse.jdt.annotation.NonNull;
import org.osgi.framework.Bundle;

/**
 * An estimator as the registry hands it out: whatever goes wrong in it, also later in its plots or
 * samplers, becomes an {@link EstimatorFaultException} that names its bundle.
 */
public final class PublishedEstimator implements Estimator {
  private final Estimator estimator;
  private final Description description;
  private final Bundle bundle;
  private volatile boolean withdrawn;

  PublishedEstimator(Estimator estimator, Bundle bundle) {
    this.estimator = estimator;
    this.bundle = bundle;
    description = Objects.requireNonNull(estimator.description(), "its description is null");
  }

  /** The bundle that publishes it. */
  public Bundle bundle() {
    return bundle;
  }

  void withdraw() {
    withdrawn = true;
  }

  @Override
  public Description description() {
    return description;
  }

  @Override
  public Result estimate(Table table, Options options, Progress progress) {
    return watched(progress, watch -> guarded(estimator.estimate(table, options, watch)));
  }

  /** Ends the work at its next report if the bundle has gone, and never lets its outcome pass. */
  private <@NonNull T> T watched(Progress progress, Function<Progress, T> work) {
    AtomicBoolean cancelled = new AtomicBoolean();
    Progress watch =
        fraction -> {
          requirePublished();
          try {
            progress.report(fraction);
          } catch (CancellationException cancellation) {
            cancelled.set(true);
            throw cancellation;
          }
        };
    requirePublished();
    T outcome;
    try {
      outcome = work.apply(watch);
    } catch (RefusalException refusal) {
      throw refusal;
    } catch (Exception | LinkageError | AssertionError | StackOverflowError cause) {
      if (cancelled.get() || Thread.currentThread().isInterrupted()) {
        throw cause instanceof CancellationException own ? own : new CancellationException();
      }
      requirePublished();
      throw fault(cause);
    }
    requirePublished();
    return outcome;
  }

  private void requirePublished() {
    if (withdrawn) {
      throw new EstimatorFaultException(
          description.id()
              + " gives no result, because its bundle "
              + bundle.getSymbolicName()
              + " was stopped; start the bundle and estimate again");
    }
  }

  private EstimatorFaultException fault(Throwable cause) {
    EstimatorFaultException fault =
        new EstimatorFaultException(
            description.id()
                + " failed through a fault in its bundle "
                + bundle.getSymbolicName()
                + " "
                + bundle.getVersion()
                + ", not in your input: "
                + cause);
    fault.initCause(cause);
    return fault;
  }

  private Result guarded(Result result) {
    Objects.requireNonNull(result, "its result is null");
    Result.Builder copy = Result.builder();
    result.conditions().forEach(copy::condition);
    result.quantities().forEach(copy::add);
    result.tests().forEach(copy::add);
    result.warnings().forEach(copy::warn);
    result.tables().forEach(copy::table);
    result.handOvers().forEach(handOver -> copy.handOver(guarded(handOver)));
    return copy.plots(progress -> watched(progress, result::plots)).build();
  }

  private HandOver guarded(HandOver handOver) {
    if (handOver instanceof GroupRates rates && rates.sampler().isPresent()) {
      return rates.withSampler(guarded(rates.sampler().get(), rates.size()));
    }
    if (handOver instanceof GroupFactors factors && factors.sampler().isPresent()) {
      return factors.withSampler(guarded(factors.sampler().get(), factors.letters().size()));
    }
    if (handOver instanceof EventValue value && value.sampler().isPresent()) {
      return value.withSampler(guarded(value.sampler().get(), 1));
    }
    return handOver;
  }

  private JointSampler guarded(JointSampler sampler, int length) {
    return random -> watched(Progress.NONE, unused -> checked(sampler.draw(random), length));
  }

  private static double[] checked(double[] draw, int length) {
    if (draw.length != length) {
      throw new IllegalStateException(
          "its sampler drew " + draw.length + " numbers, not " + length);
    }
    for (double value : draw) {
      if (!(value >= 0)) {
        throw new IllegalStateException("its sampler drew " + value);
      }
    }
    return draw;
  }
}
