package org.cofail.estimators.factors;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.cofail.estimators.factors.Inputs.at;
import static org.cofail.estimators.factors.Inputs.counts;
import static org.cofail.estimators.factors.Inputs.run;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.cofail.estimation.Estimator;
import org.cofail.estimation.Progress;
import org.cofail.estimation.handover.GroupFactors;
import org.cofail.estimation.handover.Law;
import org.cofail.estimation.handover.Testing;
import org.cofail.estimation.result.Result;
import org.cofail.estimation.table.CcfEvents;
import org.cofail.estimation.table.Table;
import org.cofail.numerics.Draws;
import org.cofail.numerics.Sample;
import org.cofail.testkit.Checkout;
import org.cofail.testkit.Numbers;
import org.cofail.testkit.Typed;
import org.junit.jupiter.api.Test;

class EstimationTest {
  private static final Estimator MLE = new AlphaFactorMle();
  private static final Estimator BAYES = new AlphaFactorBayes();
  private static final Estimator MGL = new MglBayes();

  @Test
  void exactMomentsAndSampledLimitsMeetPlainSampling() {
    SplittableRandom random = new SplittableRandom(1);
    int draws = 20_000;
    for (int trial = 0; trial < 10; trial++) {
      int size = random.nextInt(2, 6);
      double[] events = random.doubles(size, 0, 6).toArray();
      boolean staggered = trial % 3 == 0;
      Map<String, Double> found =
          Numbers.of(
              run(
                  BAYES,
                  counts(events),
                  "prior=jeffreys draws=" + draws + (staggered ? " testing=staggered" : "")));
      Map<String, double[]> plain = new TreeMap<>();
      for (int i = 0; i < draws; i++) {
        double[] g =
            Orders.of(size, k -> (staggered ? 1 : k) * Draws.gamma(events[k - 1] + 0.5, random));
        for (int k = 1; k <= size; k++) {
          plain.computeIfAbsent("fraction[" + k + "]", key -> new double[draws])[i] =
              g[k] / Orders.from(1, g) / Orders.choose(size - 1, k - 1);
          if (k > 1) {
            plain.computeIfAbsent("mgl[" + k + "]", key -> new double[draws])[i] =
                Orders.from(k, g) / Orders.from(k - 1, g);
          }
        }
      }
      plain.forEach(
          (row, values) -> {
            Sample sample = new Sample(values);
            assertThat(found.get(row + ".mean"))
                .as(row)
                .isCloseTo(sample.mean(), within(5 * sample.sd() / Math.sqrt(draws)));
            Numbers.assertClose(row, found.get(row + ".sd"), sample.sd(), 0.05);
            Map.of(".lower", 0.05, ".median", 0.5, ".upper", 0.95)
                .forEach(
                    (field, p) -> {
                      double error = 5 * Math.sqrt(2 * p * (1 - p) / draws);
                      assertThat(found.get(row + field))
                          .as(row + field)
                          .isBetween(sample.quantile(p - error), sample.quantile(p + error));
                    });
          });
    }
  }

  /** For a flat law of alpha_2, the beta factor is 2 alpha_2 / (1 + alpha_2). */
  @Test
  void exactMomentsMeetClosedFormsAndLimits() {
    WeightedMoments.Moments flat = new WeightedMoments(new double[] {0, 1, 1}).letter(2);
    Numbers.assertClose("mean", flat.mean(), 2 - 2 * Math.log(2), 1e-13);
    Numbers.assertClose("sd", flat.sd(), Math.sqrt(2 - 4 * Math.log(2) * Math.log(2)), 1e-13);
    WeightedMoments.Moments narrow = new WeightedMoments(new double[] {0, 4e11, 4e11}).letter(2);
    Numbers.assertClose(
        "sd by the delta method", narrow.sd(), 2 / 2.25 * 0.5 / Math.sqrt(8e11), 1e-10);
    WeightedMoments.Moments allOrNothing =
        new WeightedMoments(new double[] {0, 5, 3e-40, 1e-40}).letter(3);
    Numbers.assertClose("mean", allOrNothing.mean(), 0.25, 1e-13);
    Numbers.assertClose("sd", allOrNothing.sd(), Math.sqrt(0.25 * 0.75), 1e-13);
  }

  @Test
  void maximumLikelihoodIsTheConversionOfItsAlphasAndItsRatesAgree() {
    SplittableRandom random = new SplittableRandom(2);
    for (int trial = 0; trial < 40; trial++) {
      int size = random.nextInt(2, 9);
      String testing = Inputs.anyTesting(random);
      String[] rows =
          IntStream.rangeClosed(1, size)
              .mapToObj(k -> "A," + size + ",900," + k + "," + random.nextInt(1, 20))
              .toArray(String[]::new);
      Result fit =
          run(
              MLE,
              Typed.table(CcfEvents.KIND, "source,group_size,demands,failed,events", rows),
              testing);
      Result converted =
          run(
              new AlphaFactorConvert(),
              Inputs.factors("basic", size, 1, k -> at(fit, "basic_rate", k)),
              testing);
      Numbers.assertClose(
          "total", at(converted, "total_probability"), at(fit, "total_rate"), 1e-13);
      Table timed = Typed.table(CcfEvents.KIND, "source,group_size,time,failed,events", rows);
      for (int k = 1; k <= size; k++) {
        Numbers.assertClose("alpha", at(converted, "alpha", k), at(fit, "alpha", k), 1e-13);
        Numbers.assertClose(
            "fraction", at(converted, "fraction", k), at(fit, "fraction", k), 1e-13);
        Numbers.assertClose(
            "rate in time",
            at(run(MLE, timed, testing), "basic_rate", k),
            at(fit, "events", k) / 900 / Orders.choose(size, k),
            1e-13);
      }
    }
  }

  @Test
  void confidenceLimitsLeaveTheStatedBinomialTail() {
    Map<String, Double> found = Numbers.of(run(MLE, counts(17, 3), "level=0.8"));
    assertThat(BinomialDistribution.of(20, found.get("alpha[2].upper")).cumulativeProbability(3))
        .isCloseTo(0.1, within(1e-12));
    assertThat(BinomialDistribution.of(20, found.get("alpha[2].lower")).survivalProbability(2))
        .isCloseTo(0.1, within(1e-12));
    Result singles = run(MLE, counts(5, 0), "");
    assertThat(Numbers.of(singles))
        .containsEntry("alpha[1].upper", 1.0)
        .containsEntry("alpha[2].lower", 0.0);
    assertThat(singles.warnings())
        .singleElement()
        .asString()
        .contains("order 2", "alpha-factor.bayes");
  }

  @Test
  void staggeredLettersAreTheDirichletUpdateWithMatchingPriors() {
    Table table = counts(40, 3.5, 0, 1);
    String common = "testing=staggered total_probability=0.01 ";
    Result letters = run(MGL, table, common + "prior_a=6,3,1 prior_b=9,3,2");
    Result alphas = run(BAYES, table, common + "prior=dirichlet prior_values=9,3,2,1");
    Map<String, Double> expected = Numbers.of(alphas);
    Numbers.of(letters)
        .forEach(
            (address, value) -> {
              if (!address.startsWith("post_")) {
                Numbers.assertClose(address, expected.get(address), value, 1e-12);
              }
            });
    GroupFactors fromLetters = (GroupFactors) letters.handOvers().get(0);
    GroupFactors fromAlphas = (GroupFactors) alphas.handOvers().get(0);
    assertThat(fromAlphas.letters())
        .isEqualTo(fromLetters.letters())
        .startsWith(new Law.Beta(10.5, 49));
    assertThat(fromLetters.model()).isEqualTo(GroupFactors.Model.MGL);
    assertThat(fromAlphas.testing()).contains(Testing.STAGGERED);
    assertThat(fromAlphas.total()).contains(new Law.Point(0.01));
  }

  @Test
  void theGenericPriorIsThePublishedTableWithItsCredit() throws IOException {
    List<String> lines =
        Files.readAllLines(
            Checkout.root()
                .resolve("bundles/org.cofail.estimators.factors/cases/nrc-2015-prior.csv"));
    assertThat(lines).hasSize(36);
    for (String line : lines.subList(1, lines.size())) {
      String[] cells = line.split(",");
      Result result =
          run(BAYES, counts(new double[Integer.parseInt(cells[0])]), "testing=staggered");
      assertThat(at(result, "post_a[" + cells[1] + "]")).isEqualTo(Double.parseDouble(cells[2]));
      assertThat(result.conditions().get("Prior")).contains("Ma and Kvarfordt");
      assertThat(result.warnings()).singleElement().asString().contains("is the prior");
    }
  }

  @Test
  void weakMethodsAreFlagged() {
    Table table = counts(20, 2);
    assertThat(run(BAYES, table, "prior=uniform draws=1000").warnings())
        .singleElement()
        .asString()
        .contains("overstates");
    assertThat(run(BAYES, table, "draws=100").warnings())
        .singleElement()
        .asString()
        .contains("rough");
    assertThat(run(MGL, table, "").warnings()).singleElement().asString().contains("too narrow");
    assertThat(run(MGL, table, "testing=staggered").warnings()).isEmpty();
  }

  @Test
  void extremeRecordsGiveOrderedLimitsAndPlots() {
    SplittableRandom random = new SplittableRandom(3);
    double[] amounts = {0, 1e-300, 1e-30, 1e-5, 0.3, 1, 1e4, 1e9};
    for (int trial = 0; trial < 60; trial++) {
      int size = random.nextInt(2, 6);
      Table table =
          Typed.table(
              CcfEvents.KIND,
              "source,group_size,time,failed,events",
              IntStream.rangeClosed(1, size)
                  .mapToObj(
                      k ->
                          "A,"
                              + size
                              + ",10,"
                              + k
                              + ","
                              + amounts[random.nextInt(k == size ? 1 : 0, amounts.length)])
                  .toArray(String[]::new));
      String settings =
          Inputs.anyTesting(random) + " target_size=" + (trial < 2 ? 200 : random.nextInt(2, 9));
      String prior = List.of("1e-100", "1e-4", "0.5", "1e12").get(random.nextInt(4));
      for (Result result :
          List.of(
              run(MLE, table, settings),
              run(BAYES, table, settings + " draws=50 prior=dirichlet prior_values=" + prior),
              run(MGL, table, settings + " prior_a=" + prior))) {
        assertThat(result.plots(Progress.NONE)).isNotEmpty();
        Map<String, Double> found = Numbers.of(result);
        found.forEach(
            (address, value) -> {
              assertThat(value).as(address).isFinite().isNotNegative();
              if (address.endsWith(".lower")) {
                assertThat(value)
                    .as(address)
                    .isLessThanOrEqualTo(found.get(address.replace(".lower", ".upper")));
              }
            });
      }
    }
  }
}
