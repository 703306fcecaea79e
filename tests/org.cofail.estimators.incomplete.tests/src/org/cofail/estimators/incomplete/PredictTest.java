package org.cofail.estimators.incomplete;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.cofail.estimators.incomplete.Runs.assertClose;
import static org.cofail.estimators.incomplete.Runs.assertInvalid;
import static org.cofail.estimators.incomplete.Runs.assertNoEstimate;
import static org.cofail.estimators.incomplete.Runs.events;
import static org.cofail.estimators.incomplete.Runs.impacts;
import static org.cofail.estimators.incomplete.Runs.numbers;
import static org.cofail.estimators.incomplete.Runs.run;
import static org.cofail.estimators.incomplete.Runs.samples;

import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.numbers.gamma.LogGamma;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.cofail.estimation.Estimator;
import org.cofail.estimation.handover.Basis;
import org.cofail.estimation.handover.EventValue;
import org.cofail.estimation.result.Result;
import org.cofail.estimation.table.Table;
import org.cofail.testkit.Numbers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PredictTest {
  private static final Estimator PREDICT = new TotalFailurePredict();

  @Test
  void thePivotalBoundIsNelsons() {
    Random random = new Random(1);
    for (int trial = 0; trial < 40; trial++) {
      int seen = random.nextInt(12);
      double horizon = 0.1 + 20 * random.nextDouble();
      Map<String, Double> found =
          numbers(PREDICT, events(3, 5, seen), "method=pivotal horizon=" + horizon);
      // Of seen + c + 1 events, the chance that no more than those seen fall in the past.
      IntToDoubleFunction tail =
          c -> BinomialDistribution.of(seen + c + 1, 3 / (3 + horizon)).cumulativeProbability(seen);
      int bound =
          IntStream.iterate(0, c -> c + 1)
              .filter(c -> tail.applyAsDouble(c) < 0.05)
              .findFirst()
              .orElseThrow();
      assertThat(found)
          .containsEntry("count.upper", (double) bound)
          .containsOnlyKeys(
              "count.estimate",
              "count.upper",
              "exceedance.estimate",
              "observed_events.estimate",
              "time.estimate");
      assertClose(found, "exceedance.estimate", tail.applyAsDouble(bound), 1e-11);
    }
  }

  /** The mean over v ~ Binomial(n, 0.3) and a fine grid of exposures about 10. */
  private static double plainMean(
      int n,
      double a,
      double b,
      double factor,
      boolean updated,
      ToDoubleFunction<GammaDistribution> value) {
    double sigma =
        Math.log(factor) / NormalDistribution.of(0, 1).inverseCumulativeProbability(0.95);
    double sum = 0;
    double total = 0;
    for (int v = 0; v <= n; v++) {
      for (double z = -20; z < 20; z += 0.02) {
        double t = 10 * Math.exp(sigma * z);
        double likelihood =
            LogGamma.value(a + v)
                - LogGamma.value(v + 1)
                + v * Math.log(t)
                - (a + v) * Math.log(b + t);
        double weight =
            BinomialDistribution.of(n, 0.3).probability(v)
                * Math.exp(-z * z / 2 + (updated ? likelihood : 0));
        total += weight;
        sum += weight * value.applyAsDouble(GammaDistribution.of(a + v, 1 / (b + t)));
      }
    }
    return sum / total;
  }

  @ParameterizedTest
  @CsvSource({
    "3,0.5,0,10,fixed",
    "20,2,300,2,updated",
    "5,4,0,3,updated",
    "40,0.5,1,3,fixed",
    "6,1,50,1,updated"
  })
  void theMixtureMeetsThePlainIntegral(int n, double a, double b, double factor, String weights) {
    Map<String, Double> found =
        numbers(
            PREDICT,
            impacts(n + ",0.2,0.5,0.3"),
            "time=10 horizon=4 prior_a="
                + a
                + " prior_b="
                + b
                + " time_error_factor="
                + factor
                + " weights="
                + weights);
    Function<ToDoubleFunction<GammaDistribution>, Double> mean =
        value -> plainMean(n, a, b, factor, weights.equals("updated"), value);
    double first = mean.apply(GammaDistribution::getMean);
    double second = mean.apply(law -> law.getVariance() + law.getMean() * law.getMean());
    assertClose(found, "rate.mean", first, 1e-9);
    assertClose(found, "count.sd", Math.sqrt(4 * first + 16 * (second - first * first)), 1e-9);
    assertClose(
        found,
        "probability_any.estimate",
        1 - mean.apply(law -> Math.pow(1 + 4 * law.getScale(), -law.getShape())),
        1e-9);
    assertThat(mean.apply(law -> law.survivalProbability(found.get("rate.upper"))))
        .isCloseTo(0.05, within(1e-9));
  }

  @Test
  void theHandOverIsTheRatePerTime() {
    Result result =
        run(PREDICT, impacts("4,0,0.7,0.3", "1,0,0,1"), "time=10 horizon=1 time_error_factor=1.5");
    EventValue value = (EventValue) result.handOvers().get(0);
    assertThat(value.rateBasis()).contains(Basis.TIME);
    assertClose(Numbers.of(result), "rate.sd", value.law().sd(), 1e-12);
    assertClose(
        Numbers.of(result),
        "rate.upper",
        samples(value.sampler().orElseThrow(), 40_000).get(0).quantile(0.95),
        0.03);
    assertClose(Numbers.of(result), "observed_events.estimate", 2.2, 1e-14);
  }

  @Test
  void oneSideOfNinetyFiveIsTheDefaultBound() {
    Table table = events(1, 2, 1);
    assertThat(numbers(PREDICT, table, "horizon=5 level=0.95 sided=upper").get("count.upper"))
        .isEqualTo(numbers(PREDICT, table, "horizon=5").get("count.upper"));
    assertThat(numbers(PREDICT, table, "horizon=5 sided=lower"))
        .doesNotContainKeys("count.upper", "exceedance.estimate");
  }

  @Test
  void stretchingTheTimeOfALargerGroupIsBiasedAndSaysSo() {
    Table table = events(1, 0, 0, 0, 1, 1);
    Result result = run(PREDICT, table, "horizon=1 target_size=4 pooling=time method=pivotal");
    assertClose(Numbers.of(result), "count.estimate", 1.0 / 3, 1e-14);
    assertThat(result.warnings()).singleElement().asString().contains("biases the rate low");
    assertClose(
        numbers(PREDICT, table, "horizon=1 target_size=4 method=pivotal"),
        "count.estimate",
        1.2,
        1e-14);
  }

  @ParameterizedTest
  @CsvSource({"1.5,0.99,0", "2,0.93,0", "3,0.72,1", "5,0.36,1"})
  void theApproximationNarrowsAsTheErrorFactorGrows(double factor, double ratio, int warnings) {
    String options = "horizon=1 time_error_factor=" + factor;
    Result approximate = run(PREDICT, events(10, 0, 1), options + " approximate=true");
    assertThat(
            Numbers.of(approximate).get("rate.sd")
                / numbers(PREDICT, events(10, 0, 1), options).get("rate.sd"))
        .isCloseTo(ratio, within(0.006));
    assertThat(approximate.warnings()).hasSize(warnings);
  }

  @Test
  void refusals() {
    Table one = events(10, 0, 1);
    Table doubtful = impacts("1,0,0.5,0.5");
    assertClose(numbers(PREDICT, one, "horizon=1 prior_a=0"), "rate.mean", 0.1, 1e-14);
    assertNoEstimate(PREDICT, doubtful, "horizon=1 time=1 prior_a=0", "improper");
    assertNoEstimate(
        PREDICT, one, "horizon=1 time_error_factor=10 approximate=true", "negative variance");
    assertNoEstimate(PREDICT, one, "horizon=1e30", "shorten the horizon");
    assertNoEstimate(
        PREDICT, one, "horizon=1 target_size=3 up=ratio eta=1e-60 pooling=time", "negative count");
    assertNoEstimate(
        PREDICT,
        events(1, 9, 1),
        "horizon=1 target_size=3 up=ratio eta=0 pooling=time",
        "pooling=counts");
    assertInvalid(PREDICT, one, "horizon=1 approximate=true weights=updated", "fixed weights only");
    assertInvalid(PREDICT, one, "horizon=1 method=pivotal time_error_factor=2", "known time");
    assertInvalid(PREDICT, one, "horizon=1 time=3", "own exposure");
    assertInvalid(PREDICT, doubtful, "horizon=1", "time must be set");
    assertInvalid(PREDICT, doubtful, "horizon=1 time=1 method=pivotal", "counted events");
    assertInvalid(PREDICT, doubtful, "horizon=1 time=1 target_size=3", "cannot be mapped");
    assertThat(run(PREDICT, doubtful, "horizon=1 time=1 rho_2=0.5").warnings())
        .singleElement()
        .asString()
        .contains("rho_2");
  }
}
