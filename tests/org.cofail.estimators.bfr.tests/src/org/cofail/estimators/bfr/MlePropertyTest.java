package org.cofail.estimators.bfr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.apache.commons.numbers.combinatorics.BinomialCoefficientDouble;
import org.cofail.testkit.Numbers;
import org.cofail.testkit.Typed;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class MlePropertyTest {
  static IntStream seeds() {
    return IntStream.range(0, 60);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void noOtherParametersAreMoreLikely(int seed) {
    PlainModel model = PlainModel.random(seed);
    Map<String, Double> fit = Numbers.of(new BfrMle().estimate(model.table(), Map.of()));
    double lambda = fit.get("lambda.estimate");
    double mu = fit.get("mu.estimate");
    double p = fit.get("p.estimate");
    double best = model.logLikelihood(lambda, mu, p);
    RandomGenerator random = new SplittableRandom(seed);
    for (int trial = 0; trial < 2000; trial++) {
      double reach = Math.pow(10, random.nextDouble(-4, 0.5));
      double otherP = Math.min(1, p * Math.exp(reach * random.nextGaussian()));
      double otherLambda = Math.max(0, lambda + 1e-3 * reach * random.nextGaussian());
      assertThat(
              model.logLikelihood(
                  otherLambda, mu * Math.exp(reach * random.nextGaussian()), otherP))
          .isLessThan(best + 1e-11);
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void theLimitsOfPLeaveExactlyTheirTails(int seed) {
    PlainModel model = PlainModel.random(seed);
    Map<String, Double> fit =
        Numbers.of(new BfrMle().estimate(model.table(), Map.of("level", "0.98")));
    int failures = model.sum(cell -> cell.independent() ? 0 : cell.events() * cell.failed());
    assertThat(Arrays.stream(model.lawOfFailures(fit.get("p.upper")), 0, failures + 1).sum())
        .isCloseTo(0.01, within(1e-11));
    if (fit.get("p.lower") > 0) {
      assertThat(Arrays.stream(model.lawOfFailures(fit.get("p.lower"))).skip(failures).sum())
          .isCloseTo(0.01, within(1e-11));
    } else {
      assertThat(failures).isEqualTo(2 * model.sum(cell -> cell.independent() ? 0 : cell.events()));
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void theBasicRatesAddUpToTheJointRates(int seed) {
    Map<String, Double> fit =
        Numbers.of(
            new BfrMle()
                .estimate(
                    PlainModel.random(seed).table(), Typed.settings("target_size=9 orders=3")));
    double holdingThree =
        IntStream.rangeClosed(3, 9)
            .mapToDouble(
                j ->
                    BinomialCoefficientDouble.value(6, j - 3)
                        * fit.get("basic_rate[" + j + "].estimate"))
            .sum();
    Numbers.assertClose("mu p^3", holdingThree, fit.get("mu_p[3].estimate"), 1e-12);
    Numbers.assertClose(
        "total",
        fit.get("total_rate.estimate"),
        fit.get("lambda.estimate") + fit.get("mu.estimate") * fit.get("p.estimate"),
        1e-12);
  }
}
