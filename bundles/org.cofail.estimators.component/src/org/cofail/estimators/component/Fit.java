package org.cofail.estimators.component;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.cofail.estimation.Messages;
import org.cofail.estimation.Output;
import org.cofail.estimation.option.Coverage;
import org.cofail.estimation.result.Quantity;
import org.cofail.estimation.result.Result;
import org.cofail.numerics.Conjugate;
import org.cofail.numerics.Poolability;
import org.cofail.numerics.UnitCounts;

/** A fitted population, with the covariance of its parameters where the method has one. */
record Fit(Conjugate law, Optional<Covariance> covariance) {
  static final List<Output> OUTPUTS =
      List.of(
          Output.plain("a", "the population's first beta parameter, or its gamma shape"),
          ComponentOptions.exposure(
              "b", "the population's second beta parameter, or its gamma rate"),
          ComponentOptions.exposure("cov_ab", "covariance of the estimates of a and b"),
          Output.rate("population", "the fitted distribution of the units' values"));

  /** Adds the {@link #OUTPUTS}, starting each row from its name. */
  void report(Result.Builder result, Function<String, Quantity> row, Coverage coverage) {
    Quantity a = row.apply("a").estimate(law.a());
    Quantity b = row.apply("b").estimate(law.b());
    if (covariance.isPresent()) {
      result.add(a.with(Quantity.Field.SD, Math.sqrt(covariance.get().aa())));
      result.add(b.with(Quantity.Field.SD, Math.sqrt(covariance.get().bb())));
      result.add(row.apply("cov_ab").estimate(covariance.get().ab()));
    } else {
      result.add(a).add(b);
    }
    result.add(law.on(row.apply("population"), coverage));
  }

  /** Reasons to distrust it, each a sentence. */
  List<String> doubts(UnitCounts counts) {
    List<String> doubts = new ArrayList<>();
    if (counts.size() < 10) {
      doubts.add(
          "A population fitted to fewer than 10 units is rough; there are " + counts.size() + ".");
    }
    Poolability.test(counts)
        .filter(test -> test.pValue() > 0.05)
        .ifPresent(
            test ->
                doubts.add(
                    "The units do not differ significantly (poolability p-value "
                        + Messages.number(test.pValue())
                        + "); component.bayes on the pooled records may be enough."));
    if (law.exposure() > counts.totalExposure()) {
      doubts.add(
          "The population is narrower than pooling would make it: "
              + (law.isBeta() ? "a + b" : "b")
              + " is "
              + Messages.number(law.exposure())
              + ", above the total exposure of "
              + Messages.number(counts.totalExposure())
              + ". Prefer component.bayes.");
    }
    return doubts;
  }
}
