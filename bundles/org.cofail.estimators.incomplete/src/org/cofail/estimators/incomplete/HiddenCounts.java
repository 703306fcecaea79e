package org.cofail.estimators.incomplete;

import java.util.random.RandomGenerator;
import org.cofail.estimation.option.Option;
import org.cofail.estimation.option.ValueType;

/** The posterior of some whole counts that the records leave open, exact or sampled. */
interface HiddenCounts {
  /** How the posterior is found. */
  enum Method {
    AUTO,
    EXACT,
    SAMPLE
  }

  Option<Method> METHOD =
      Option.of(
              "method",
              ValueType.choice(Method.class),
              "Method",
              "Sum over every way to complete the records, or sample them. With auto, it samples only"
                  + " where there are too many.")
          .withDefault("auto");

  /** The chance that one count is v, at index v. */
  double[] chances(int cell);

  /** All the counts together. The caller must not change the array. */
  int[] draw(RandomGenerator random);
}
