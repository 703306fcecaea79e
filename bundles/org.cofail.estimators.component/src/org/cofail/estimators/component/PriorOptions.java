package org.cofail.estimators.component;

import java.util.List;
import org.cofail.estimation.InvalidInputException;
import org.cofail.estimation.Messages;
import org.cofail.estimation.option.Option;
import org.cofail.estimation.option.Options;
import org.cofail.estimation.option.ValueType;
import org.cofail.numerics.Conjugate;
import org.cofail.numerics.Family;

/** Reads the prior of {@code component.bayes} from its options. */
final class PriorOptions {
  /** The kinds of prior. */
  enum Kind {
    JEFFREYS,
    CONSTRAINED,
    BETA,
    GAMMA,
    LOGNORMAL
  }

  private static final ValueType<Double> MAGNITUDE =
      ValueType.number("a number from 1e-30 to 1e30", x -> x >= 1e-30 && x <= 1e30);

  static final Option<Kind> KIND =
      Option.of(
              "prior",
              ValueType.choice(Kind.class),
              "Prior",
              "Jeffreys' needs nothing more; constrained needs prior_mean; beta (demands) and gamma (rates) need prior_a and prior_b;"
                  + " lognormal needs error_factor, and prior_mean or prior_median.")
          .withDefault("jeffreys");
  private static final Option<Double> A =
      Option.of(
          "prior_a", MAGNITUDE, "Prior a", "The beta's first parameter, or the gamma's shape.");
  private static final Option<Double> B =
      Option.of(
          "prior_b",
          MAGNITUDE,
          "Prior b",
          "The beta's second parameter, or the gamma's rate in the table's time unit.");
  private static final Option<Double> MEAN =
      Option.of(
          "prior_mean",
          MAGNITUDE,
          "Prior mean",
          "The mean of a constrained or lognormal prior; a rate is in the table's time unit.");
  private static final Option<Double> MEDIAN =
      Option.of(
          "prior_median",
          MAGNITUDE,
          "Prior median",
          "The median of a lognormal prior; a rate is in the table's time unit.");
  private static final Option<Double> ERROR_FACTOR =
      Option.of(
          "error_factor",
          ValueType.number("a number from 1.000001 to 1e6", x -> x >= 1.000001 && x <= 1e6),
          "Error factor",
          "The 95th percentile of a lognormal prior over its median.");

  static final List<Option<?>> ALL = List.of(KIND, A, B, MEAN, MEDIAN, ERROR_FACTOR);

  private PriorOptions() {}

  static Prior read(Family family, Options options) {
    Kind kind = options.get(KIND);
    String unused = "has no effect with prior=" + ValueType.spelling(kind);
    return switch (kind) {
      case JEFFREYS -> {
        ComponentOptions.refuse(options, unused, A, B, MEAN, MEDIAN, ERROR_FACTOR);
        yield ConjugatePrior.jeffreys(family);
      }
      case CONSTRAINED -> {
        ComponentOptions.refuse(options, unused, A, B, MEDIAN, ERROR_FACTOR);
        yield ConjugatePrior.constrained(family, centre(family, options, MEAN));
      }
      case BETA, GAMMA -> {
        if ((kind == Kind.BETA) != (family == Family.BETA)) {
          throw new InvalidInputException(
              "option prior: "
                  + ValueType.spelling(kind)
                  + " does not suit a table of "
                  + (family == Family.BETA ? "demands" : "rates")
                  + "; use "
                  + ValueType.spelling(family));
        }
        ComponentOptions.refuse(options, unused, MEAN, MEDIAN, ERROR_FACTOR);
        yield new ConjugatePrior(new Conjugate(family, needed(options, A), needed(options, B)));
      }
      case LOGNORMAL -> {
        ComponentOptions.refuse(options, unused, A, B);
        yield lognormal(family, options);
      }
    };
  }

  private static Prior lognormal(Family family, Options options) {
    if (options.isSet(MEAN) == options.isSet(MEDIAN)) {
      throw new InvalidInputException(
          "options prior_mean and prior_median: prior=lognormal needs exactly one of them");
    }
    double errorFactor = needed(options, ERROR_FACTOR);
    return options.isSet(MEAN)
        ? LognormalPrior.withMean(family, centre(family, options, MEAN), errorFactor)
        : LognormalPrior.withMedian(family, centre(family, options, MEDIAN), errorFactor);
  }

  private static double centre(Family family, Options options, Option<Double> option) {
    double value = needed(options, option);
    if (family == Family.BETA && value >= 1) {
      throw new InvalidInputException(
          "option "
              + option.key()
              + ": found "
              + Messages.number(value)
              + ", expected a probability below 1");
    }
    return value;
  }

  private static double needed(Options options, Option<Double> option) {
    return options
        .find(option)
        .orElseThrow(
            () ->
                new InvalidInputException(
                    "option "
                        + option.key()
                        + " must be set for prior="
                        + ValueType.spelling(options.get(KIND))));
  }
}
