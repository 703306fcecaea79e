package org.cofail.estimators.incomplete;

import org.cofail.estimation.InvalidInputException;
import org.cofail.estimation.Messages;
import org.cofail.estimation.option.Option;
import org.cofail.estimation.option.Options;

/** The two parameters of a gamma prior (shape and rate) or of a beta prior. */
record PriorPair(double a, double b) {
  private static final String ADVICE = "choose a less extreme prior";

  static PriorPair gamma(double shape, double rate) {
    return new PriorPair(
        inRange(shape), Limits.within(rate, 0, 1e50, "the rate of a gamma prior", ADVICE));
  }

  static PriorPair beta(double a, double b) {
    return new PriorPair(inRange(a), inRange(b));
  }

  /** From a guess with a coefficient of variation (4.4.1). */
  static PriorPair gammaAbout(double mean, double cv) {
    return gamma(1 / (cv * cv), 1 / (cv * cv) / mean);
  }

  /**
   * Whether the user gave a prior by its mean and coefficient of variation.
   *
   * @throws InvalidInputException for one without the other, or together with a parameter
   */
  static boolean isGuessed(
      Options options, Option<?> a, Option<?> b, Option<?> mean, Option<?> cv) {
    boolean guessed = options.isSet(mean) || options.isSet(cv);
    String guess = mean.key() + " and " + cv.key();
    if (guessed && (options.isSet(a) || options.isSet(b))) {
      throw new InvalidInputException(
          "option "
              + (options.isSet(a) ? a : b).key()
              + ": give either "
              + a.key()
              + " and "
              + b.key()
              + ", or "
              + guess
              + ", but not both forms");
    }
    if (options.isSet(mean) != options.isSet(cv)) {
      throw new InvalidInputException("options " + guess + " go together; set both or neither");
    }
    return guessed;
  }

  String describe(String family) {
    return family + "(" + Messages.number(a) + ", " + Messages.number(b) + ")";
  }

  private static double inRange(double shape) {
    return Limits.within(shape, 1e-12, 1e12, "a shape parameter of a prior", ADVICE);
  }
}
