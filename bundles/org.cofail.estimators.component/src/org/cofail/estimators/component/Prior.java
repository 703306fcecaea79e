package org.cofail.estimators.component;

import java.util.Optional;
import org.cofail.estimation.handover.EventValue;
import org.cofail.estimation.handover.JointSampler;
import org.cofail.estimation.result.Quantity;
import org.cofail.numerics.Conjugate;
import org.cofail.numerics.Marginal;

/** The prior of one probability or rate. */
sealed interface Prior permits ConjugatePrior, LognormalPrior {
  /**
   * What is known after some records.
   *
   * @param row its summary
   * @param law the posterior, or the conjugate law with its mean and variance
   * @param sampler of the posterior itself, where the law is only matched to it
   */
  record Posterior(Quantity row, Conjugate law, Optional<JointSampler> sampler) {
    EventValue handOver(Measure measure) {
      EventValue value = measure.handOver(law.law());
      return sampler.map(value::withSampler).orElse(value);
    }
  }

  /** The posterior, summarised on the given row. */
  Posterior update(double failures, double exposure, Quantity row, Limits limits);

  /** The law of the posterior. With no exposure it is the prior's, which must then be proper. */
  Marginal after(double failures, double exposure);

  /** Whether it has a finite total. */
  boolean isProper();

  /** For people. */
  String describe();
}
