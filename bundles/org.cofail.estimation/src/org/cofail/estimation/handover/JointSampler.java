package org.cofail.estimation.handover;

import java.util.Arrays;
import java.util.random.RandomGenerator;

/**
 * Draws all of a hand-over's numbers at once from their joint posterior. Any thread may call it.
 */
@FunctionalInterface
public interface JointSampler {
  /** One draw, in the order of the hand-over's laws, using no randomness but the generator's. */
  double[] draw(RandomGenerator random);

  /** A sampler whose every number is this one's divided by a factor. */
  default JointSampler dividedBy(double factor) {
    return random -> Arrays.stream(draw(random)).map(value -> value / factor).toArray();
  }
}
