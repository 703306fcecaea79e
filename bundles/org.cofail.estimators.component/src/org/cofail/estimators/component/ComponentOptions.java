package org.cofail.estimators.component;

import org.cofail.estimation.InvalidInputException;
import org.cofail.estimation.Output;
import org.cofail.estimation.option.Option;
import org.cofail.estimation.option.Options;
import org.cofail.estimation.option.ValueType;

/** The options, wording and checks that the estimators of this family share. */
final class ComponentOptions {
  static final String SOURCE =
      "J. K. Shultis, F. A. Tillman, N. D. Eckhoff and D. Grosh, Bayesian Analysis of Component Failure Data, NUREG/CR-1110 (1979)";
  static final String HANDBOOK =
      "C. L. Atwood et al., Handbook of Parameter Estimation for Probabilistic Risk Assessment, NUREG/CR-6823 (2003)";

  static final Option<Method> METHOD =
      Option.of(
          "method",
          ValueType.choice(Method.class),
          "Fitting method",
          "How the population is fitted. Present practice is marginal-ml; prior-moments almost always exists, but counts sampling noise as spread.");
  static final Option<MarginalMoments.Weighting> WEIGHTING =
      Option.of(
              "weighting",
              ValueType.choice(MarginalMoments.Weighting.class),
              "Weighting",
              "The weights of the units, for marginal-moments only. Unset, converged.")
          .advanced();
  static final Option<Fitter.Variance> VARIANCE =
      Option.of(
              "variance",
              ValueType.choice(Fitter.Variance.class),
              "Variance of a and b",
              "For marginal-ml, the observed information or, for a beta, the expected one. For prior-moments, normal or distribution-free. Unset, observed or normal.")
          .advanced();

  private ComponentOptions() {}

  /** Refuses those of the options that are set. The reason completes "it ...". */
  static void refuse(Options options, String reason, Option<?>... unsuitable) {
    for (Option<?> option : unsuitable) {
      if (options.isSet(option)) {
        throw new InvalidInputException(
            "option " + option.key() + ": it " + reason + "; leave it out");
      }
    }
  }

  /** Refuses one option of a pair without the other. */
  static void requireBothOrNeither(Options options, Option<?> first, Option<?> second) {
    if (options.isSet(first) != options.isSet(second)) {
      throw new InvalidInputException(
          "options " + first.key() + " and " + second.key() + ": set both or neither");
    }
  }

  /** An output that is a beta's second parameter or a gamma's rate. */
  static Output exposure(String name, String meaning) {
    return new Output(name, meaning, Output.Dimension.EXPOSURE);
  }
}
