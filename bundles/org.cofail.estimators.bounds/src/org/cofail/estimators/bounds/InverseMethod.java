package org.cofail.estimators.bounds;

import java.util.List;
import org.cofail.estimation.Progress;
import org.cofail.estimation.option.Option;
import org.cofail.estimation.option.Options;
import org.cofail.estimation.option.ValueType;

/** How limits are found from tests that were stopped at a set count. */
enum InverseMethod {
  /** The conditional law of the negative binomial counts. */
  EXACT("exact conditional limits"),
  /** Each count is taken as Poisson (Hwang 1971, Theorem 3.1). */
  POISSON("Poisson approximation"),
  /** Each count times the chance of stopping is taken as gamma (Hwang 1971, section 3.4). */
  GAMMA("gamma approximation");

  private final String words;

  InverseMethod(String words) {
    this.words = words;
  }

  String words() {
    return words;
  }

  /** The option, with an estimator's own help. */
  static Option<InverseMethod> option(String help) {
    return Option.of("method", ValueType.choice(InverseMethod.class), "Method", help)
        .withDefault("exact");
  }

  /** The conditional law under the exact or the Poisson method. */
  ExactProduct product(List<Factor> factors, Options options, Progress progress) {
    Weights.Family family =
        this == POISSON ? Weights.Family.POISSON : Weights.Family.NEGATIVE_BINOMIAL;
    return new ExactProduct(family, factors, options.find(BoundOptions.U), progress);
  }

  /** The bound of ln theta. The Poisson method changes the limits, but not the estimate. */
  static Bound logTheta(List<Factor> factors, ExactProduct product) {
    return Bound.of(
        new Weights(Weights.Family.NEGATIVE_BINOMIAL, factors).logEstimate(0),
        product.logTheta().limit());
  }
}
