package org.cofail.estimators.incomplete;

import java.util.List;
import java.util.stream.Stream;
import org.cofail.estimation.InvalidInputException;
import org.cofail.estimation.Messages;
import org.cofail.estimation.option.Option;
import org.cofail.estimation.option.Options;
import org.cofail.estimation.option.ValueType;

/** The independent priors of the three rates and of p. */
record ConfoundedPriors(PriorPair independent, PriorPair shock, PriorPair lethal, PriorPair p) {
  /** The two ways to give one parameter's prior. */
  private record Forms(Option<Double> a, Option<Double> b, Option<Double> mean, Option<Double> cv) {
    static Forms of(String name, boolean rate) {
      String law = (rate ? "gamma" : "beta") + " prior of " + name;
      return new Forms(
          Option.of(
                  name + "_prior_a",
                  ValueType.POSITIVE,
                  "Prior a of " + name,
                  (rate ? "Shape of the " : "First parameter of the ") + law + ".")
              .withDefault("0.5")
              .advanced(),
          Option.of(
                  name + "_prior_b",
                  rate ? ValueType.NON_NEGATIVE : ValueType.POSITIVE,
                  "Prior b of " + name,
                  rate
                      ? "Rate of the " + law + ": the exposure that it is worth."
                      : "Second parameter of the " + law + ".")
              .withDefault(rate ? "0" : "0.5")
              .advanced(),
          Option.of(
              name + "_prior_mean",
              rate ? ValueType.POSITIVE : ValueType.OPEN_PROBABILITY,
              "Prior mean of " + name,
              "A guess at " + name + ". With its coefficient of variation, it replaces a and b."),
          Option.of(
              name + "_prior_cv",
              ValueType.POSITIVE,
              "Prior cv of " + name,
              "The standard deviation of that guess, as a share of it."));
    }

    PriorPair gamma(Options options) {
      return PriorPair.isGuessed(options, a, b, mean, cv)
          ? PriorPair.gammaAbout(options.get(mean), options.get(cv))
          : PriorPair.gamma(options.get(a), options.get(b));
    }

    PriorPair beta(Options options) {
      if (!PriorPair.isGuessed(options, a, b, mean, cv)) {
        return PriorPair.beta(options.get(a), options.get(b));
      }
      double guess = options.get(mean);
      double strength = (1 - guess) / (Math.pow(options.get(cv), 2) * guess) - 1;
      if (!(strength > 0)) {
        throw new InvalidInputException(
            "option "
                + cv.key()
                + ": no beta law with the mean "
                + Messages.number(guess)
                + " is that wide; expected less than "
                + Messages.number(Math.sqrt((1 - guess) / guess)));
      }
      return PriorPair.beta(strength * guess, strength * (1 - guess));
    }
  }

  private static final Forms INDEPENDENT = Forms.of("lambda_group", true);
  private static final Forms SHOCK = Forms.of("lambda_shock", true);
  private static final Forms LETHAL = Forms.of("omega", true);
  private static final Forms P = Forms.of("p", false);

  static final List<Option<Double>> OPTIONS =
      Stream.of(INDEPENDENT, SHOCK, LETHAL, P)
          .flatMap(forms -> Stream.of(forms.a, forms.b, forms.mean, forms.cv))
          .toList();

  static ConfoundedPriors of(Options options) {
    return new ConfoundedPriors(
        INDEPENDENT.gamma(options), SHOCK.gamma(options), LETHAL.gamma(options), P.beta(options));
  }

  String describe() {
    return "lambda_group "
        + independent.describe("Gamma")
        + ", lambda_shock "
        + shock.describe("Gamma")
        + ", omega "
        + lethal.describe("Gamma")
        + ", p "
        + p.describe("Beta");
  }
}
