package org.cofail.estimators.incomplete;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cofail.estimation.InvalidInputException;
import org.cofail.estimation.option.Option;
import org.cofail.estimation.option.Options;
import org.cofail.estimation.option.ValueType;
import org.cofail.estimation.result.Result;

/** The options of {@code total-failure.predict}, and which of them go together. */
final class PredictOptions {
  enum Method {
    BAYES,
    PIVOTAL
  }

  enum Pooling {
    COUNTS,
    TIME
  }

  enum Weights {
    FIXED,
    UPDATED
  }

  /** The 95th percentile of the standard normal law, which defines an error factor. */
  private static final double Z_95 = 1.6448536269514722;

  static final Option<Double> HORIZON =
      Option.of(
              "horizon",
              ValueType.POSITIVE,
              "Horizon",
              "The future exposure to predict for, in the unit of the observed one.")
          .required();
  static final Option<Method> METHOD =
      Option.of(
              "method",
              ValueType.choice(Method.class),
              "Method",
              "A Bayesian forecast, or Nelson's pivotal bound, which needs no prior but gives no rate to fill a model with.")
          .withDefault("bayes");
  static final Option<Double> PRIOR_A =
      Option.of(
              "prior_a",
              ValueType.NON_NEGATIVE,
              "Prior shape",
              "Shape of the gamma prior of the rate.")
          .withDefault("0.5");
  static final Option<Double> PRIOR_B =
      Option.of(
              "prior_b",
              ValueType.NON_NEGATIVE,
              "Prior rate",
              "Its rate: the exposure that it is worth.")
          .withDefault("0");
  static final Option<Pooling> POOLING =
      Option.of(
              "pooling",
              ValueType.choice(Pooling.class),
              "Pooling",
              "For sources of other sizes: map their counts, or keep the counts and stretch their time.")
          .withDefault("counts");
  static final Option<Double> TIME =
      Option.of(
          "time",
          ValueType.POSITIVE,
          "Observed time",
          "How long the group was observed. Needed with impact vectors, and only with them.");
  static final Option<Double> ERROR_FACTOR =
      Option.of(
              "time_error_factor",
              ValueType.number("a number, 1 or more", x -> x >= 1),
              "Error factor of the time",
              "The 95th percentile of the true exposure, as a multiple of the stated one; 1 if that is certain.")
          .withDefault("1");
  static final Option<Weights> WEIGHTS =
      Option.of(
              "weights",
              ValueType.choice(Weights.class),
              "Weights",
              "Take the doubt about count and exposure as final, or update it by Bayes' theorem.")
          .withDefault("fixed")
          .advanced();
  static final Option<Boolean> APPROXIMATE =
      Option.of(
              "approximate",
              ValueType.SWITCH,
              "Approximate",
              "Replace the law of the rate by one gamma. It is too narrow for an error factor above 2.")
          .withDefault("false")
          .advanced();

  private PredictOptions() {}

  static double sigma(Options options) {
    return Math.log(
            Limits.within(
                options.get(ERROR_FACTOR), 1, 1000, "option time_error_factor", "check it"))
        / Z_95;
  }

  /** Refuses options that contradict each other or the table, and warns of those without effect. */
  static void check(Options options, boolean impacts, Result.Builder result) {
    boolean pivotal = options.get(METHOD) == Method.PIVOTAL;
    refuseIf(
        pivotal && impacts,
        "method=pivotal needs counted events, not impact vectors; set method=bayes");
    refuseIf(
        pivotal && options.get(ERROR_FACTOR) > 1,
        "method=pivotal needs a known time; set method=bayes, or leave time_error_factor out");
    refuseIf(
        options.get(APPROXIMATE) && options.get(WEIGHTS) == Weights.UPDATED,
        "approximate=true is for fixed weights only; leave out one of the two");
    refuseIf(
        impacts && !options.isSet(TIME),
        "time must be set, since impact vectors do not give their exposure");
    refuseIf(
        !impacts && options.isSet(TIME),
        "time is only for impact vectors, and this table gives its own exposure; leave it out");
    if (pivotal) {
      warnOfUnused(
          options, result, "method=pivotal", List.of(PRIOR_A, PRIOR_B, WEIGHTS, APPROXIMATE));
    }
    if (impacts) {
      warnOfUnused(
          options,
          result,
          "impact vectors",
          List.of(POOLING, SizeMapping.UP, SizeMapping.RHO, SizeMapping.ETA));
    }
  }

  private static void refuseIf(boolean wrong, String message) {
    if (wrong) {
      throw new InvalidInputException("option " + message);
    }
  }

  private static void warnOfUnused(
      Options options, Result.Builder result, String reason, List<Option<?>> unused) {
    for (Map.Entry<String, String> entry : options.asText().entrySet()) {
      for (Option<?> option : unused) {
        if (option.accepts(entry.getKey())
            && !option.defaultText().equals(Optional.of(entry.getValue()))) {
          result.warn("The option " + entry.getKey() + " has no effect with " + reason + ".");
        }
      }
    }
  }
}
