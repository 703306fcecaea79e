package org.cofail.estimators.component;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.cofail.estimators.component.Runs.demands;
import static org.cofail.estimators.component.Runs.numbers;
import static org.cofail.estimators.component.Runs.rates;
import static org.cofail.estimators.component.Runs.run;
import static org.cofail.testkit.Numbers.assertClose;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.apache.commons.statistics.distribution.PoissonDistribution;
import org.cofail.estimation.Estimator;
import org.cofail.estimation.Progress;
import org.cofail.estimation.handover.Basis;
import org.cofail.estimation.handover.EventValue;
import org.cofail.estimation.handover.JointSampler;
import org.cofail.estimation.handover.Law;
import org.cofail.estimation.result.Result;
import org.cofail.numerics.Conjugate;
import org.cofail.numerics.Family;
import org.cofail.numerics.Logs;
import org.cofail.testkit.Numbers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PooledTest {
  private final Estimator classical = new ComponentClassical();
  private final Estimator bayes = new ComponentBayes();

  /** Sums the probability of every outcome whose limit misses, for seeded true values. */
  @ParameterizedTest
  @CsvSource({
    "false,two,0.05",
    "false,upper,0.1",
    "false,lower,0.1",
    "true,two,0.05",
    "true,upper,0.1"
  })
  void eachClassicalLimitMissesNoMoreOftenThanStated(boolean timed, String sided, double tail) {
    int exposure = 60;
    List<Map<String, Double>> outcomes =
        IntStream.rangeClosed(0, timed ? 160 : exposure)
            .mapToObj(k -> k + "/" + exposure)
            .map(unit -> numbers(classical, timed ? rates(unit) : demands(unit), "sided=" + sided))
            .toList();
    String name = timed ? "lambda" : "p";
    double worst = 0;
    for (double truth : new Random(1).doubles(400).toArray()) {
      IntToDoubleFunction chance =
          timed
              ? PoissonDistribution.of(truth * exposure)::probability
              : BinomialDistribution.of(exposure, truth)::probability;
      double tooLow = 0;
      double tooHigh = 0;
      for (int k = 0; k < outcomes.size(); k++) {
        tooLow +=
            outcomes.get(k).getOrDefault(name + ".upper", 9.0) < truth
                ? chance.applyAsDouble(k)
                : 0;
        tooHigh +=
            outcomes.get(k).getOrDefault(name + ".lower", 0.0) > truth
                ? chance.applyAsDouble(k)
                : 0;
      }
      worst = Math.max(worst, Math.max(tooLow, tooHigh));
    }
    assertThat(worst).as("covers, and is no wider than it must be").isBetween(0.98 * tail, tail);
  }

  @Test
  void whenEveryDemandFailsTheLowerLimitKeepsHalfTheTail() {
    Map<String, Double> found = numbers(classical, demands("10/10"), "");
    assertClose("lower", found.get("p.lower"), Math.pow(0.05, 0.1), 1e-10);
    assertThat(found).containsEntry("p.upper", 1.0);
  }

  @Test
  void countsTheDemandsThatATargetNeeds() {
    String target = "level=0.75 sided=upper target_upper=0.02";
    assertThat(numbers(classical, demands("0/1"), target))
        .containsEntry("more_demands.estimate", 68.0);
    assertThat(numbers(bayes, demands("0/1"), target + " prior=beta prior_a=1 prior_b=20"))
        .containsEntry("more_demands.estimate", 48.0);
    assertThat(numbers(classical, demands("0/69"), target))
        .containsEntry("more_demands.estimate", 0.0);
  }

  @Test
  void aClassicalZeroIsNeverHandedOver() {
    Result none = run(classical, demands("0/10 0/30"), "");
    assertThat(none.handOvers()).isEmpty();
    assertThat(none.warnings()).singleElement().asString().contains("Jeffreys", "component.bayes");
    Result some = run(classical, demands("0/10 2/30"), "per_unit=true");
    assertThat(some.handOvers())
        .extracting(value -> value.subject().orElse("") + ((EventValue) value).law())
        .containsExactly("" + new Law.Point(0.05), "U2" + new Law.Point(2 / 30.0));
    assertThat(some.warnings()).singleElement().asString().contains("for U1.", "Jeffreys");
  }

  @Test
  void handsOverARateForThePoolAndForEachUnit() {
    Result result = run(bayes, rates("0/10 40/30"), "");
    List<EventValue> values = result.handOvers().stream().map(EventValue.class::cast).toList();
    assertThat(values)
        .extracting(EventValue::law)
        .containsExactly(new Law.Gamma(40.5, 40), new Law.Gamma(0.5, 10), new Law.Gamma(40.5, 30));
    assertThat(values).allMatch(value -> value.rateBasis().equals(Optional.of(Basis.TIME)));
    assertThat(result.warnings()).singleElement().asString().contains("units differ", "eb.gamma");
  }

  @ParameterizedTest
  @CsvSource({
    "0.5,0.5",
    "0.2,0.32426",
    "0.1,0.34237",
    "0.01,0.48483",
    "1e-4,0.49985",
    "0.99e-4,0.49985",
    "0.8,1.29704"
  })
  void theConstrainedPriorHasItsKnownShape(double mean, double a) {
    Conjugate law = ConjugatePrior.constrained(Family.BETA, mean).law();
    assertClose("a", law.a(), a, 2e-5);
    assertClose("mean", law.mean(), mean, 1e-12);
  }

  /** The twin is the midpoint rule in log p. */
  @ParameterizedTest
  @CsvSource({
    "false,0,50,0.3,10",
    "false,12,12,0.01,3",
    "false,900,1000,1e-6,3",
    "false,3,1e9,1e-3,30",
    "true,0,2,0.5,100",
    "true,5000,10,1e-4,2"
  })
  void theLognormalPosteriorMatchesPlainIntegration(
      boolean timed, int k, double n, double median, double factor) {
    double sigma = Math.log(factor) / 1.6448536269514722;
    double top = timed ? 10 : 0;
    double step = 5e-5;
    double[] u = IntStream.range(0, 800_000).mapToDouble(i -> top - (i + 0.5) * step).toArray();
    double[] mass =
        Logs.shares(
            Arrays.stream(u)
                .map(
                    x ->
                        -Math.pow((x - Math.log(median)) / sigma, 2) / 2
                            + k * x
                            + (timed ? -n * Math.exp(x) : (n - k) * Math.log1p(-Math.exp(x))))
                .toArray());
    double mean = IntStream.range(0, u.length).mapToDouble(i -> mass[i] * Math.exp(u[i])).sum();
    double variance =
        IntStream.range(0, u.length)
            .mapToDouble(i -> mass[i] * Math.pow(Math.exp(u[i]) - mean, 2))
            .sum();
    int node = 0;
    double above = 0;
    while (above + mass[node] < 0.05) {
      above += mass[node++];
    }
    Result result =
        run(
            bayes,
            timed ? rates(k + "/" + n) : demands(k + "/" + n),
            "prior=lognormal prior_median=" + median + " error_factor=" + factor);
    Map<String, Double> found = Numbers.of(result);
    String name = timed ? "lambda" : "p";
    assertClose("mean", found.get(name + ".mean"), mean, 1e-6);
    assertClose("sd", found.get(name + ".sd"), Math.sqrt(variance), 1e-6);
    assertClose(
        "upper",
        found.get(name + ".upper"),
        Math.exp(top - step * (node + (0.05 - above) / mass[node])),
        1e-6);
    JointSampler sampler = ((EventValue) result.handOvers().get(0)).sampler().orElseThrow();
    RandomGenerator random = new SplittableRandom(1);
    assertThat(
            IntStream.range(0, 4000)
                .filter(i -> sampler.draw(random)[0] > found.get(name + ".upper"))
                .count())
        .isBetween(150L, 250L);
    assertThat(result.plots(Progress.NONE)).hasSize(2);
  }

  @Test
  void theExactPoolabilityTestMatchesEnumeration() {
    // Of 495 ways to place the failures, (4,0,0) has 5, (0,0,4) has 1, and (1,3,0), (0,3,1) have 9.
    String settings = "draws=40000";
    Estimator test = new ComponentPoolability();
    assertThat(numbers(test, demands("4/5 0/3 0/4"), settings).get("poolability_exact.p_value"))
        .isCloseTo((5 + 1 + 9) / 495.0, within(0.003));
    assertThat(numbers(test, rates("4/1 0/2"), settings).get("poolability_exact.p_value"))
        .isCloseTo(1 / 81.0, within(0.002));
  }
}
