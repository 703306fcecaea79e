package org.cofail.estimators.factors;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.cofail.estimators.factors.Inputs.at;
import static org.cofail.estimators.factors.Inputs.factors;
import static org.cofail.estimators.factors.Inputs.run;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.cofail.estimation.Estimator;
import org.cofail.estimation.handover.EventValue;
import org.cofail.estimation.handover.GroupFactors;
import org.cofail.estimation.handover.HandOver;
import org.cofail.estimation.handover.Role;
import org.cofail.estimation.handover.Testing;
import org.cofail.estimation.option.ValueType;
import org.cofail.estimation.result.Result;
import org.cofail.estimation.table.Table;
import org.cofail.testkit.Numbers;
import org.junit.jupiter.api.Test;

class ConversionTest {
  private static final Estimator CONVERT = new AlphaFactorConvert();
  private static final Estimator CONDITIONAL = new AlphaFactorConditional();

  private static Table randomAlphas(int size, SplittableRandom random) {
    double[] alphas =
        Orders.normalised(Orders.of(size, k -> Math.exp(-random.nextDouble(k == 1 ? 1 : 20))));
    return factors("alpha", size, 1, k -> alphas[k]);
  }

  @Test
  void everyModelConvertsBackToTheSameNumbers() {
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < 60; trial++) {
      int size = trial == 0 ? 200 : random.nextInt(2, 12);
      String testing = Inputs.anyTesting(random);
      String withTotal = testing + " total_probability=0.003";
      Table alphas = randomAlphas(size, random);
      Result first = run(CONVERT, alphas, withTotal);
      for (int k = 1; k <= size; k++) {
        Numbers.assertClose(
            "alpha",
            at(first, "alpha", k),
            Double.parseDouble(alphas.rows().get(k - 1).text("value")),
            1e-13);
      }
      assertSame(
          run(CONVERT, factors("basic", size, 1, k -> at(first, "basic_probability", k)), testing),
          first,
          1e-12);
      // A letter within e^-20 of 1 has lost nine digits of its complement.
      assertSame(
          run(CONVERT, factors("mgl", size, 2, k -> at(first, "mgl", k)), withTotal), first, 1e-5);
    }
  }

  private static void assertSame(Result found, Result expected, double relative) {
    Map<String, Double> numbers = Numbers.of(found);
    Numbers.of(expected)
        .forEach(
            (address, value) ->
                Numbers.assertClose(address, numbers.get(address), value, relative));
  }

  @Test
  void theHandOversHoldTheReportedNumbers() {
    for (Table table :
        List.of(
            factors("alpha,3,1,0.9", "alpha,3,3,0.1"),
            factors("mgl,3,2,0.1", "mgl,3,3,0.3"),
            factors("beta,3,3,0.1"),
            factors("beta,3,3,0"),
            factors("basic,3,1,0.01", "basic,3,2,0.001"))) {
      for (Testing testing : Testing.values()) {
        String total =
            table.rows().get(0).text("model").equals("basic") ? "" : " total_probability=0.012";
        Result result =
            run(CONVERT, table, "fail_at=2 testing=" + ValueType.spelling(testing) + total);
        GroupFactors group = (GroupFactors) result.handOvers().get(0);
        assertThat(group.testing()).contains(testing);
        assertThat(group.total().orElseThrow().mean()).isCloseTo(0.012, within(1e-17));
        for (int k = 1; k <= 3; k++) {
          double part =
              group.model() == GroupFactors.Model.ALPHA
                  ? at(result, "alpha", k)
                  : at(result, "fraction", k) * (k == 2 ? 2 : 1);
          assertThat(group.parts()[k - 1]).isCloseTo(part, within(1e-15));
        }
        EventValue loss = (EventValue) result.handOvers().get(1);
        assertThat(loss.role()).isEqualTo(Role.GROUP_LOSS);
        Numbers.assertClose(
            "loss",
            loss.law().mean(),
            3 * at(result, "basic_probability", 2) + at(result, "basic_probability", 3),
            1e-14);
      }
    }
  }

  @Test
  void aLossIsHandedOverOnlyIfItIsAProbability() {
    Table pairs = factors("alpha,6,2,1");
    assertThat(run(CONVERT, pairs, "").handOvers())
        .extracting(HandOver::role)
        .containsExactly(Role.CCF_GROUP);
    Result likely = run(CONVERT, pairs, "fail_at=2 total_probability=0.5");
    assertThat(likely.handOvers()).hasSize(1);
    assertThat(likely.warnings()).singleElement().asString().contains("1.5");
    assertThat(likely.quantity("mgl[3]")).isPresent();
    assertThat(likely.quantity("mgl[4]")).isEmpty();
  }

  @Test
  void alphasThatNearlySumToOneAreScaled() {
    Result result = run(CONVERT, factors("alpha,2,1,0.9", "alpha,2,2,0.099"), "");
    assertThat(result.warnings()).singleElement().asString().contains("0.999");
    Numbers.assertClose("alpha", at(result, "alpha", 1), 0.9 / 0.999, 1e-15);
    assertThat(run(CONVERT, factors("alpha,2,1,0.9", "alpha,2,2,0.100001"), "").warnings())
        .isEmpty();
  }

  @Test
  void eventAssessmentMeetsTheExpandedTree() {
    SplittableRandom random = new SplittableRandom(2);
    for (int trial = 0; trial < 300; trial++) {
      int size = random.nextInt(2, 8);
      int failAt = random.nextInt(1, size + 1);
      int failed = random.nextInt(size + 1);
      int out = random.nextInt(size - failed + 1);
      boolean alone = random.nextBoolean();
      Table table = randomAlphas(size, random);
      String settings =
          Inputs.anyTesting(random) + " total_probability=" + Math.pow(random.nextDouble(), 8);
      Result converted = run(CONVERT, table, settings);
      Result result =
          run(
              CONDITIONAL,
              table,
              settings
                  + " fail_at="
                  + failAt
                  + " failed="
                  + failed
                  + " unavailable="
                  + out
                  + (alone ? " cause=independent" : ""));
      IntToDoubleFunction basic = set -> at(converted, "basic_probability", Integer.bitCount(set));
      int found = (1 << failed) - 1;
      int down = (1 << failed + out) - 1;
      double[] sets = Inputs.failedSets(size, basic);
      Numbers.assertClose(
          "nominal",
          at(result, "nominal"),
          sum(sets, set -> Integer.bitCount(set) >= failAt),
          1e-11);
      double[] given =
          !alone
              ? sets
              : Inputs.failedSets(
                  size,
                  set ->
                      (set & found) != 0 && Integer.bitCount(set) > 1
                          ? 0
                          : basic.applyAsDouble(set));
      Numbers.assertClose(
          "conditional",
          at(result, "conditional"),
          sum(given, set -> (set & found) == found && Integer.bitCount(set | down) >= failAt)
              / sum(given, set -> (set & found) == found),
          1e-11);
      assertThat(result.quantity("conditional_ccf").isPresent())
          .isEqualTo(failed == 1 && out == 0 && !alone);
    }
  }

  private static double sum(double[] sets, IntPredicate counted) {
    return IntStream.range(0, sets.length).filter(counted).mapToDouble(set -> sets[set]).sum();
  }

  @Test
  void aLargeGroupOfIndependentMembersIsBinomial() {
    for (double total : new double[] {1e-4, 0.3, 0.99}) {
      int failAt = total > 0.5 ? 198 : 60;
      Result result =
          run(
              CONDITIONAL,
              factors("beta,200,200,0"),
              "failed=3 fail_at=" + failAt + " total_probability=" + total);
      Numbers.assertClose(
          "nominal",
          at(result, "nominal"),
          BinomialDistribution.of(200, total).survivalProbability(failAt - 1),
          1e-10);
      Numbers.assertClose(
          "conditional",
          at(result, "conditional"),
          BinomialDistribution.of(197, total).survivalProbability(failAt - 4),
          1e-10);
    }
  }
}
