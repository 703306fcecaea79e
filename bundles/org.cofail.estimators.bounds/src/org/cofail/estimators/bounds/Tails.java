package org.cofail.estimators.bounds;

import java.util.List;
import org.cofail.estimation.Output;
import org.cofail.estimation.result.HypothesisTest;
import org.cofail.estimation.result.Result;

/** The chances that the shift T is below, at and above 0. Each is accurate when it is small. */
record Tails(double below, double at, double above) {
  /** From three weights. */
  static Tails normalised(double below, double at, double above) {
    double total = below + at + above;
    return new Tails(below / total, at / total, above / total);
  }

  /** The same for -T. */
  Tails mirrored() {
    return new Tails(above, at, below);
  }

  /** Adds the tests of Hwang's (2.9), if these are the chances under the null hypothesis. */
  void addTests(Result.Builder result) {
    double less = Math.min(1, below + at);
    double greater = Math.min(1, above + at);
    result.add(HypothesisTest.of("less", less));
    result.add(HypothesisTest.of("greater", greater));
    result.add(HypothesisTest.of("two_sided", Math.min(1, 2 * Math.min(less, greater))));
  }

  /** Explains the three tests. */
  static List<Output> outputs(String quantity, String nullValue) {
    String start = "test against the alternative that " + quantity;
    return List.of(
        Output.plain("less", start + " is below " + nullValue),
        Output.plain("greater", start + " is above " + nullValue),
        Output.plain("two_sided", start + " differs from " + nullValue));
  }
}
