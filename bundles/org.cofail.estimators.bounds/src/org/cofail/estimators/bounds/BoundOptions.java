package org.cofail.estimators.bounds;

import java.util.List;
import org.cofail.estimation.Messages;
import org.cofail.estimation.Output;
import org.cofail.estimation.option.CommonOptions;
import org.cofail.estimation.option.Option;
import org.cofail.estimation.option.Options;
import org.cofail.estimation.option.ValueType;

/** The options and words that the estimators of this family share. */
final class BoundOptions {
  static final String HWANG =
      "D.-S. Hwang, Interval Estimation of Functions of Bernoulli Parameters with Reliability and"
          + " Biomedical Applications, Technical Report 152, University of Minnesota (1971)";

  static final Output Q = Output.plain("q", "the gate's failure probability");

  static final Option<Double> U =
      Option.of(
              "u",
              ValueType.OPEN_PROBABILITY,
              "Randomiser",
              "A uniform random number, drawn once, that makes the coverage equal to the level."
                  + " Unset, the limits are conservative and the same for every analyst.")
          .advanced();

  /** The one gate of a method for series systems. */
  enum OrOnly {
    OR
  }

  /** Lets a caller state the gate, so that any other is refused and not taken for an OR. */
  static final Option<OrOnly> OR_GATE =
      Option.of(
              "gate",
              ValueType.choice(OrOnly.class),
              "Gate",
              "Only the OR of all rows, each used once.")
          .withDefault("or");

  private BoundOptions() {}

  /** The level and the sides, and the randomiser of the exact methods. */
  static List<Option<?>> ofExactLimits() {
    return List.of(CommonOptions.LEVEL, CommonOptions.SIDED, U);
  }

  /** The name of a method, marked if its limits are randomised. */
  static String method(String words, Options options) {
    return words
        + options.find(U).map(u -> ", randomised with u = " + Messages.number(u)).orElse("");
  }
}
