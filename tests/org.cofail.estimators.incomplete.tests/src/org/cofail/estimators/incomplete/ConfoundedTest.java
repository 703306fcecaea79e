package org.cofail.estimators.incomplete;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.cofail.estimators.incomplete.Runs.assertClose;
import static org.cofail.estimators.incomplete.Runs.assertInvalid;
import static org.cofail.estimators.incomplete.Runs.assertNoEstimate;
import static org.cofail.estimators.incomplete.Runs.eventRows;
import static org.cofail.estimators.incomplete.Runs.events;
import static org.cofail.estimators.incomplete.Runs.numbers;
import static org.cofail.estimators.incomplete.Runs.run;
import static org.cofail.estimators.incomplete.Runs.samples;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.combinatorics.LogBinomialCoefficient;
import org.apache.commons.numbers.gamma.LogGamma;
import org.cofail.estimation.Estimator;
import org.cofail.estimation.handover.GroupRates;
import org.cofail.estimation.handover.Law;
import org.cofail.estimation.result.Result;
import org.cofail.estimation.table.Table;
import org.cofail.numerics.Logs;
import org.cofail.numerics.Sample;
import org.cofail.testkit.Numbers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConfoundedTest {
  private static final Estimator MLE = new ConfoundedMle();
  private static final Estimator BAYES = new ConfoundedBayes();

  @Test
  void emMeetsTheDirectSolution() {
    Random random = new Random(1);
    int onBoundary = 0;
    for (int trial = 0; trial < 60; trial++) {
      double[] counts =
          Vectors.of(
              4 + random.nextInt(4),
              k -> k == 1 ? 1 + 9 * random.nextDouble() : random.nextInt(12));
      Result direct = run(MLE, events(10, counts), "");
      Result em = run(MLE, events(10, counts), "method=em");
      Map<String, Double> found = Numbers.of(em);
      Numbers.of(direct).forEach((at, value) -> assertClose(found, at, value, 1e-6));
      assertThat(em.warnings()).isEqualTo(direct.warnings());
      onBoundary += direct.warnings().isEmpty() ? 0 : 1;
    }
    assertThat(onBoundary).isBetween(10, 50);
  }

  /** The sum over i, j and a fine even grid in logit p, with the default priors of the rates. */
  private static double plainIntegral(
      int[] n, double a, double b, double upTo, DoubleBinaryOperator ofShockRateAndP) {
    int m = n.length;
    double sum = 0;
    int steps = 4000;
    double step = (upTo + 60) / steps;
    for (int i = 0; i <= n[0]; i++) {
      for (int j = 0; j <= n[m - 1]; j++) {
        int shocks = i + j + IntStream.range(1, m - 1).map(k -> n[k]).sum();
        int failures = i + m * j + IntStream.range(1, m - 1).map(k -> (k + 1) * n[k]).sum();
        double log =
            LogBinomialCoefficient.value(n[0], i)
                + LogBinomialCoefficient.value(n[m - 1], j)
                + i * Math.log(m)
                + LogGamma.value(0.5 + n[0] - i)
                + LogGamma.value(0.5 + shocks)
                + LogGamma.value(0.5 + n[m - 1] - j);
        for (int node = 0; node <= steps; node++) {
          double x = node * step - 60;
          double logP = -Math.log1p(Math.exp(-x));
          double logQ = -Math.log1p(Math.exp(x));
          double kernel =
              (a + failures) * logP
                  + (b + m * shocks - failures) * logQ
                  - shocks * Math.log(-Math.expm1(m * logQ));
          int simpson = node == 0 || node == steps ? 1 : 2 + 2 * (node % 2);
          sum +=
              simpson
                  * step
                  * Math.exp(log + kernel)
                  * ofShockRateAndP.applyAsDouble(0.5 + shocks, Math.exp(logP));
        }
      }
    }
    return sum;
  }

  @ParameterizedTest
  @CsvSource({
    "3 2, 0.5, 0.5",
    "4 0 0 1, 0.5, 2",
    "0 0 0, 1, 3",
    "6 3 1 0 2, 2, 9",
    "5 1 0 0 0 0 0 0 0 0 0 0, 0.5, 30"
  })
  void thePosteriorMeetsThePlainSum(String counts, double a, double b) {
    int[] n = Stream.of(counts.split(" ")).mapToInt(Integer::parseInt).toArray();
    int m = n.length;
    Map<String, Double> found =
        numbers(BAYES, events(1, Vectors.of(m, k -> n[k])), "p_prior_a=" + a + " p_prior_b=" + b);
    double total = plainIntegral(n, a, b, 60, (rate, p) -> 1);
    assertClose(found, "p.mean", plainIntegral(n, a, b, 60, (rate, p) -> p) / total, 1e-8);
    assertClose(
        found, "lambda_shock.mean", plainIntegral(n, a, b, 60, (rate, p) -> rate) / total, 1e-8);
    assertThat(plainIntegral(n, a, b, Logs.logit(found.get("p.lower")), (rate, p) -> 1) / total)
        .isCloseTo(0.05, within(1e-7));
    int k = m - 1;
    double shocks =
        plainIntegral(
                n,
                a,
                b,
                60,
                (rate, p) -> rate * Math.pow(p, k) * (1 - p) / -Math.expm1(m * Math.log1p(-p)))
            / total;
    assertClose(
        found,
        "basic_rate[" + k + "].mean",
        shocks + (k == 1 ? found.get("lambda.mean") : 0),
        1e-8);
  }

  @Test
  void theSamplerHasTheMomentsOfTheMatchedGammas() {
    for (Table table : List.of(events(180, 11, 10, 7, 6), events(5, 4, 1), events(5, 9, 0, 0))) {
      GroupRates rates =
          (GroupRates)
              run(BAYES, table, "omega_prior_mean=0.01 omega_prior_cv=0.8").handOvers().get(0);
      List<Sample> drawn = samples(rates.sampler().orElseThrow(), 40_000);
      for (int k = 0; k < rates.size(); k++) {
        Law law = rates.basicRates().get(k);
        assertThat(drawn.get(k).mean()).isCloseTo(law.mean(), within(0.02 * law.sd()));
        assertThat(drawn.get(k).sd()).isCloseTo(law.sd(), withinPercentage(5));
      }
    }
  }

  @Test
  void withManyEventsThePosteriorMeetsTheMaximum() {
    for (Table table :
        List.of(
            events(180, 1100, 1000, 700, 600),
            eventRows(
                "s,3,1,1,4e9,independent",
                "s,3,1,1,3e9,shock",
                "s,3,1,2,1e9,shock",
                "s,3,1,3,1e9,lethal"))) {
      Map<String, Double> bayes = numbers(BAYES, table, "");
      numbers(MLE, table, "").forEach((at, value) -> assertClose(bayes, at, value, 0.01));
    }
  }

  @Test
  void aGuessWithItsCvIsThePairThatItStandsFor() {
    Table table = events(180, 11, 10, 7, 6);
    Map<String, Double> found =
        numbers(
            BAYES,
            table,
            "omega_prior_mean=0.01 omega_prior_cv=0.5 p_prior_mean=0.2 p_prior_cv=0.5");
    numbers(BAYES, table, "omega_prior_a=4 omega_prior_b=400 p_prior_a=3 p_prior_b=12")
        .forEach((at, value) -> assertClose(found, at, value, 1e-10));
  }

  @Test
  void shocksOfOneExtremeOrderPutPOnTheBoundary() {
    Result low = run(MLE, eventRows("s,3,10,1,6,shock", "s,3,10,1,3,independent"), "");
    assertClose(Numbers.of(low), "basic_rate[1].estimate", 0.3, 1e-14);
    assertThat(low.warnings()).anyMatch(warning -> warning.contains("p is put at 0"));
    Result high = run(MLE, eventRows("s,3,10,3,2,shock", "t,3,10,0,0,"), "");
    assertThat(Numbers.of(high))
        .containsEntry("p.estimate", 1.0)
        .containsEntry("basic_rate[3].estimate", 0.1);
  }

  @Test
  void unidentifiedRecordsAreRefusedOrLeftToThePrior() {
    for (Table table : List.of(events(1, 9, 5, 6), events(1, 9, 0, 0, 2), events(1, 0, 0, 0, 0))) {
      assertNoEstimate(MLE, table, "", "not identifiable");
      assertThat(run(BAYES, table, "").warnings())
          .anyMatch(warning -> warning.contains("prior decides"));
    }
  }

  @Test
  void refusals() {
    assertNoEstimate(MLE, eventRows("s,4,1,1,3,independent"), "", "no non-lethal shock");
    assertInvalid(
        MLE, eventRows("s,4,1,1,3,independent", "s,4,1,2,1,"), "", "t.csv:3: column cause");
    assertInvalid(BAYES, eventRows("s,4,1,1,3,", "t,3,1,2,1,"), "", "t.csv:3: column group_size");
    assertInvalid(BAYES, events(1, 3), "", "at least 2");
    assertNoEstimate(BAYES, events(1, 1.5, 1, 1), "", "whole events");
    assertNoEstimate(BAYES, events(1, 9000, 1, 9000), "", "the limit is");
    assertInvalid(
        BAYES, events(1, 1, 1), "omega_prior_a=1 omega_prior_mean=1 omega_prior_cv=1", "not both");
    assertInvalid(BAYES, events(1, 1, 1), "p_prior_mean=0.2", "go together");
    assertInvalid(BAYES, events(1, 1, 1), "p_prior_mean=0.5 p_prior_cv=1", "that wide");
  }
}
