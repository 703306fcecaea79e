package org.cofail.faulttree.analysis;

import java.util.List;

/**
 * A plan for Monte Carlo trials. The same plan gives the same digits on any number of threads.
 *
 * @param trials from 2 to {@link #MOST_TRIALS}
 */
public record Sampling(int trials, long seed, List<JointSampler> samplers) {
  /** Each trial's result is kept, for the percentiles. */
  public static final int MOST_TRIALS = 10_000_000;

  /** Refuses a number of trials that is out of range. */
  public Sampling {
    if (trials < 2 || trials > MOST_TRIALS) {
      throw new IllegalArgumentException("trials: " + trials);
    }
  }

  /** With each deviate of the model drawn by itself. */
  public static Sampling of(int trials, long seed) {
    return new Sampling(trials, seed, List.of());
  }

  List<String> drawnParameters() {
    return samplers.stream().flatMap(sampler -> sampler.parameters().stream()).toList();
  }
}
