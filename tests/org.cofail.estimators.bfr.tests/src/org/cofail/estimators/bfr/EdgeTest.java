package org.cofail.estimators.bfr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.numbers.combinatorics.BinomialCoefficientDouble;
import org.apache.commons.numbers.gamma.RegularizedBeta;
import org.cofail.estimation.Estimator;
import org.cofail.estimation.NoEstimateException;
import org.cofail.estimation.Progress;
import org.cofail.estimation.RefusalException;
import org.cofail.estimation.handover.Window;
import org.cofail.estimation.option.Options;
import org.cofail.estimation.result.Result;
import org.cofail.estimation.table.CcfEvents;
import org.cofail.estimation.table.Table;
import org.cofail.numerics.Logs;
import org.cofail.testkit.Numbers;
import org.cofail.testkit.Typed;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EdgeTest {
  private static final String HEADER = "source,group_size,time,failed,events,cause";

  private static Result run(Estimator estimator, String settings, String rows) {
    return estimator.estimate(
        Typed.table(CcfEvents.KIND, HEADER, rows.split(" ")), Typed.settings(settings));
  }

  @Test
  void shocksThatFailOneMemberEachPutPAtZero() {
    for (String rows :
        List.of(
            "A,3,10,1,2,shock A,3,10,1,4,independent", "A,4,5,1,2,shock B,2,5,1,4,independent")) {
      Result result = run(new BfrMle(), "mission_time=1 fail_at=2 target_size=3", rows);
      Map<String, Double> found = Numbers.of(result);
      assertThat(found)
          .containsEntry("p.estimate", 0.0)
          .containsEntry("mu.estimate", Double.POSITIVE_INFINITY)
          .containsEntry("lambda_plus.estimate", 0.0)
          .containsEntry("mu_p[2].estimate", 0.0);
      Numbers.assertClose("total", found.get("total_rate.estimate"), 0.2, 1e-12);
      double down = -Math.expm1(-0.2);
      Numbers.assertClose(
          "vote", found.get("vote_probability.estimate"), down * down * (3 - 2 * down), 1e-12);
      assertThat(result.warnings()).anyMatch(warning -> warning.contains("p is put at 0"));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"A,3,10,3,2, A,3,10,1,6,", "A,3,5,3,2, B,4,5,1,6,"})
  void shocksThatFailEveryMemberPutPAtOne(String rows) {
    Map<String, Double> found = Numbers.of(run(new BfrMle(), "", rows));
    assertThat(found).containsEntry("p.estimate", 1.0).containsEntry("basic_rate[2].estimate", 0.0);
    Numbers.assertClose("mu", found.get("mu.estimate"), 0.2, 1e-6);
  }

  @Test
  void withoutAnyFailureThereAreNoFactors() {
    assertThat(Numbers.of(run(new BfrMle(), "", "A,3,10,0,0,")))
        .containsEntry("total_rate.estimate", 0.0)
        .doesNotContainKeys(
            "alpha[1].estimate", "beta_factor.estimate", "p.estimate", "mu.estimate");
  }

  @Test
  void anEstimateOutsideItsIntervalIsKeptAndFlagged() {
    assertThat(run(new BfrMle(), "", "A,4,10,2,40, A,4,10,1,1,").warnings())
        .anyMatch(warning -> warning.contains("outside its own interval"));
  }

  @Test
  void ratesPerDemandGiveProbabilitiesForOneDemand() {
    Table table =
        Typed.table(
            CcfEvents.KIND,
            "source,group_size,demands,failed,events",
            "A,3,1000,1,9",
            "A,3,1000,2,2",
            "A,3,1000,3,1");
    Map<String, Double> found = Numbers.of(new BfrMle().estimate(table, Map.of()));
    assertThat(found.get("basic_probability[3].estimate"))
        .isCloseTo(-Math.expm1(-0.001), within(1e-15));
  }

  /** 3 of 4 pumps by 2000 hours, as a Markov chain and SCRAM give it. */
  @Test
  void theVoteMeetsAnIndependentValue() {
    Result result =
        run(
            new BfrMle(),
            "target_size=4 mission_time=2000 fail_at=3",
            "A,2,400000,1,14, A,2,400000,2,1, B,3,300000,1,11, B,3,300000,2,2, C,4,250000,1,9, C,4,250000,2,3, C,4,250000,3,1,"
                + " D,8,100000,1,12, D,8,100000,3,1, D,8,100000,5,1,");
    assertThat(Numbers.of(result).get("vote_probability.estimate"))
        .isCloseTo(0.00928516, within(5e-9));
  }

  /** All m down, by inclusion and exclusion, which is accurate while the answer is large. */
  @ParameterizedTest
  @ValueSource(doubles = {2, 399, 401, 1e4, 1e9, 1e13, 1e16})
  void theVoteHoldsForAnyNumberOfShocks(double shocks) {
    Table table = Typed.table(CcfEvents.KIND, HEADER, "A,3,10,0,0,");
    double p = 0.8 / shocks;
    Shock shock =
        new Shock(new Records(table, Options.parse(BfrOptions.OF_FITS, Map.of())), Logs.logit(p));
    double expected =
        IntStream.rangeClosed(0, 3)
            .mapToDouble(
                up ->
                    Math.pow(-1, up)
                        * BinomialCoefficientDouble.value(3, up)
                        * Math.exp(-0.1 * up + shocks * Math.expm1(up * Math.log1p(-p))))
            .sum();
    Numbers.assertClose(
        "vote",
        new Vote(3, 3, new Window(Window.Kind.MISSION, 1))
            .probability(new Parameters(0.1, Math.log(0.8), shock, 0)),
        expected,
        1e-9);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 5, 177, 500})
  void withoutShocksTheVoteIsABinomialTail(int size) {
    Table table = Typed.table(CcfEvents.KIND, HEADER, "A,3,10,0,0,");
    Shock any = new Shock(new Records(table, Options.parse(BfrOptions.OF_FITS, Map.of())), 0);
    for (int failAt = 1; failAt <= size; failAt++) {
      Vote vote = new Vote(failAt, size, new Window(Window.Kind.MISSION, 1));
      for (double lambda : new double[] {0, 1e-20, 1e-4, 0.1, 0.7, 3, 20, 800}) {
        double tail = RegularizedBeta.value(-Math.expm1(-lambda), failAt, size - failAt + 1);
        assertThat(vote.probability(new Parameters(lambda, Double.NEGATIVE_INFINITY, any, 0)))
            .isCloseTo(tail, within(1e-11 * tail + Double.MIN_NORMAL));
      }
    }
  }

  @Test
  void theMatchedPriorOfThreeMembersHasItsClosedForm() {
    Records records =
        new Records(
            Typed.table(CcfEvents.KIND, HEADER, "A,3,10,1,1,"),
            Options.parse(BfrOptions.OF_FITS, Map.of()));
    assertThat(new Jeffreys(records).summary(0).matched().a())
        .isCloseTo(1.5 * (1 - 1 / Math.sqrt(3)), within(1e-9));
  }

  @Test
  void pairsNeedAStatedPriorOfP() {
    assertThatThrownBy(() -> run(new BfrBayes(), "", "A,2,10,1,8, A,2,10,2,1,"))
        .isInstanceOf(NoEstimateException.class);
    assertThat(
            Numbers.of(run(new BfrBayes(), "p_prior=beta", "A,2,10,1,8, A,2,10,2,1,"))
                .get("lambda_plus.mean"))
        .isBetween(0.1, 0.15);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "bfr.mle|level=0.9|A,1,10,1,2,|t.csv:2: column group_size: found '1', expected 2 or more",
        "bfr.mle|level=0.9|A,3,10,0,2,|t.csv:2: column events: found '2', expected 0",
        "bfr.mle|level=0.9|A,3,10,2,1.5,|t.csv:2: column events: found '1.5', expected a whole number",
        "bfr.mle|singles=known|A,3,10,1,2,|t.csv:2: column cause: found an empty cell",
        "bfr.mle|assumed_size=3|A,5,10,4,2,|t.csv:2: column failed: found '4', expected at most assumed_size, 3",
        "bfr.mle|fail_at=2|A,3,10,2,2,|option fail_at needs mission_time",
        "bfr.mle|fail_at=4 mission_time=1|A,3,10,2,2,|option fail_at: found 4",
        "bfr.mle|interval=fisher|A,3,10,3,2,|the shocks alone put p at 1",
        "bfr.bayes|interval=hpd sided=upper|A,3,10,2,2,|option interval=hpd is two-sided",
        "bfr.bayes|given_p=0.1|A,3,10,1,2,shock|option given_p is for unknown singles",
        "bfr.bayes|shock_prior_a=0|A,3,10,2,2,|option shock_prior_a: found '0'"
      })
  void refusalsNameTheirCause(String id, String settings, String rows, String message) {
    assertThatThrownBy(
            () -> run(id.equals("bfr.mle") ? new BfrMle() : new BfrBayes(), settings, rows))
        .isInstanceOf(RefusalException.class)
        .hasMessageStartingWith(message);
  }

  /** Lopsided records, under each way of forming intervals. A NaN anywhere would throw. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "A,3,10,0,0,",
        "A,4,10,4,3,",
        "A,4,10,2,1,",
        "A,177,10,177,1,",
        "A,500,1e9,2,3, A,500,1e9,1,40,",
        "A,2,1e-6,2,1, B,9,1e6,1,1,",
        "A,4,10,1,9000, A,4,10,2,700, A,4,10,3,2,",
        "A,4,10,4,1,lethal",
        "A,4,10,1,5,shock",
        "A,6,1e7,1,300000, A,6,1e7,2,40000, A,6,1e7,4,20000,"
      })
  void extremeRecordsGiveOrderedLimits(String rows) {
    for (Result result :
        List.of(
            run(new BfrMle(), "singles=unknown", rows),
            run(new BfrBayes(), "singles=unknown", rows),
            run(new BfrBayes(), "interval=hpd", rows))) {
      Map<String, Double> found = Numbers.of(result);
      for (String name : List.of("p", "lambda", "mu", "lambda_1", "lambda_plus", "mu_p[2]")) {
        double median = found.getOrDefault(name + ".median", found.get(name + ".lower"));
        assertThat(List.of(0.0, found.get(name + ".lower"), median, found.get(name + ".upper")))
            .as(name)
            .isSorted();
      }
      assertThat(result.plots(Progress.NONE)).isNotEmpty();
    }
  }
}
