package org.cofail.estimators.bfr;

import java.util.List;
import java.util.function.Function;
import org.cofail.estimation.option.Coverage;
import org.cofail.estimation.option.Options;
import org.cofail.estimation.option.ValueType;
import org.cofail.estimation.result.Quantity;
import org.cofail.estimation.result.Quantity.Field;
import org.cofail.estimation.result.Result;
import org.cofail.numerics.Interval;
import org.cofail.numerics.Marginal;
import org.cofail.numerics.TabulatedLaw;

/** The credible region of (lambda_plus, lambda_1) at one p, for unknown singles (section 4.3.1). */
final class ConditionalRegion {
  private final Kernel kernel;
  private final Kernel.Slice slice;
  private final Coverage each;
  private final Function<Marginal, Interval> intervals;
  private final Marginal multiple;

  ConditionalRegion(Kernel kernel, double p, Options options) {
    this.kernel = kernel;
    each = Coverage.of(options).sharedBy(2);
    intervals = BayesOptions.intervals(options, each);
    PosteriorGrid grid = PosteriorGrid.given(kernel, p);
    slice = grid.lines.get(0).slice();
    multiple = new RateLaws(grid).of(Rate.MULTIPLE);
  }

  /** The interval of lambda_plus, given p. */
  Interval multiples() {
    return intervals.apply(multiple);
  }

  /** The interval of lambda_1, given p and lambda_plus: the least it can be, plus m lambda. */
  Interval singles(double lambdaPlus) {
    double logShocks =
        Math.log(lambdaPlus)
            - Rate.MULTIPLE.logPerHit().applyAsDouble(slice.shock)
            - slice.logHitScale;
    double logScale = Math.log(kernel.records.meanSize()) + kernel.logLambda(0);
    double reach = 20 + 60 / Math.min(1, kernel.singleShape);
    TabulatedLaw logSingles =
        TabulatedLaw.of(u -> slice.logDensity(u, logShocks) + u - Math.exp(u), reach);
    return intervals.apply(
        logSingles.plus(logScale).fromLog().plus(slice.shock.singlesPerMultiple() * lambdaPlus));
  }

  void report(Result.Builder result) {
    Quantity given =
        multiples()
            .on(Quantity.of("given_lambda_plus").with(Field.MEDIAN, multiple.quantile(0.5)), each);
    result.add(given);
    for (Field field : List.of(Field.LOWER, Field.MEDIAN, Field.UPPER)) {
      double lambdaPlus = given.get(field).orElse(0);
      if (lambdaPlus > 0) {
        result.add(
            singles(lambdaPlus).on(Quantity.of("given_lambda_1", ValueType.spelling(field)), each));
      }
    }
  }
}
