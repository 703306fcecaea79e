package org.cofail.faulttree.analysis;

import java.util.List;
import java.util.random.RandomGenerator;

/**
 * Draws several parameters together, in place of their own definitions: for a posterior in which
 * they depend on each other. Point values still come from the definitions.
 */
public interface JointSampler {
  /** The ids of the parameters. */
  List<String> parameters();

  /** One value for each. It is called on several threads, and uses no randomness but this. */
  double[] draw(RandomGenerator random);
}
