package org.cofail.estimators.bounds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cofail.estimation.Progress;
import org.cofail.estimation.handover.GateBound;
import org.cofail.estimation.plot.Plot;
import org.cofail.estimation.plot.Series;
import org.cofail.estimation.result.Quantity;
import org.cofail.estimation.result.Result;
import org.cofail.testkit.Numbers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Sampling plans, refusals, warnings, hand-overs and pictures. */
class EdgeTest {
  private static final String[] SERIES = {"a,3,212,failure", "b,2,340,failure"};
  private static final String[] PARALLEL = {"a,3,103,success", "b,5,105,success"};
  private static final String[] FIXED = {"a,3,100", "b,5,100"};

  @Test
  void thePlanIsNeverAssumed() {
    String advice = "system-bounds.buehler or system-bounds.lindstrom-madden";
    Records.inverse(FIXED).isInvalid("gate=or", advice);
    Records.of(new InverseBound(), "unit,failures,demands", FIXED).isInvalid("gate=and", advice);
    Records.compare(FIXED).isInvalid("", advice);
    Records.leftover("a,3").isInvalid("gate=or", advice);
    Records.rateDifference("a,1,5", "b,1,5").isInvalid("", "system-bounds.rates");
    Records.inverse("a,3,212,failure", "b,2,340").isInvalid("gate=or", "t.csv:3: column stop");
    Records.buehler("a,3,100", "b,2,340,failure").isInvalid("gate=or", "system-bounds.inverse");
    Records.lindstromMadden(SERIES).isInvalid("", "system-bounds.inverse");
    Records.rates(SERIES).isInvalid("", "column stop");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Stop", "STOP"})
  void aStopColumnIsSeenInAnyCase(String header) {
    Records.of(new BuehlerBound(), "unit,failures,demands," + header, SERIES)
        .isInvalid("gate=or", "system-bounds.inverse");
    assertThat(Records.of(new RateDifference(), "unit,failures,time," + header, SERIES).numbers(""))
        .isEqualTo(Records.rateDifference(SERIES).numbers(""));
  }

  @Test
  void thePlanMustSuitTheGate() {
    Records.inverse(PARALLEL).isInvalid("gate=or", "expected failure");
    Records.inverse(PARALLEL).isInvalid("gate=and method=gamma", "expected failure");
    Records.inverse(SERIES).isInvalid("gate=and", "method=gamma");
    Records.leftover("a,3,failure").isInvalid("gate=and", "expected success");
    Records.compare(SERIES).isInvalid("measure=effectiveness", "expected success");
    Records.compare(PARALLEL).isInvalid("measure=density", "expected failure");
    Records.compare(SERIES[0], PARALLEL[1]).isInvalid("", "the same plan");
    Records.rateDifference(PARALLEL).isInvalid("", "expected failure");
  }

  @Test
  void onlyBuehlerTakesAnExpression() {
    for (Records records :
        List.of(
            Records.inverse(SERIES),
            Records.leftover("a,1,failure"),
            Records.lindstromMadden(FIXED),
            Records.rates(FIXED))) {
      records.isInvalid("gate=or(a,b,b)", "option gate");
    }
    Records.lindstromMadden(FIXED).isInvalid("gate=and", "option gate");
    Records.rates(FIXED).isInvalid("gate=and", "option gate");
  }

  @Test
  void refusesOptionsThatDoNotSuit() {
    Records.inverse(SERIES).isInvalid("gate=or method=poisson", "method=exact");
    Records.inverse(SERIES).isInvalid("gate=or method=gamma", "gate=and");
    Records.inverse(SERIES).isInvalid("gate=and method=gamma u=0.5", "option u");
    Records.inverse(SERIES).isInvalid("gate=and method=gamma null=0.5", "option null");
    Records.inverse(SERIES).isInvalid("gate=or null=1", "option null");
    Records.inverse(SERIES).hasNoEstimate("gate=or sided=upper level=1e-20", "raise level");
    Records.buehler(FIXED).isInvalid("gate=or sided=two", "sided=upper");
    Records.lindstromMadden(FIXED).isInvalid("sided=lower", "sided=upper");
    Records.compare(SERIES).isInvalid("measure=density method=poisson", "method=exact");
    Records.compare(PARALLEL).isInvalid("measure=effectiveness method=gamma", "method=exact");
    Records.compare(SERIES).isInvalid("volume=2", "option volume");
    Records.compare(SERIES).isInvalid("measure=growth", "initial");
    Records.growth("a,1,2", "b,1,2").isInvalid("", "measure=growth");
  }

  @Test
  void refusesRowsThatDoNotSuit() {
    Records.inverse("a,0,9,failure").isInvalid("gate=or", "ended with a failure");
    Records.inverse("a,9,9,success").isInvalid("gate=and", "ended with a success");
    Records.inverse("a,1,9,failure,-1").isInvalid("gate=or", "gate=general");
    Records.inverse("a,1,9,failure,-1").isInvalid("gate=general", "every power is negative");
    Records.inverse("a,1,9,failure,2", SERIES[1])
        .isInvalid("gate=and method=gamma", "column power");
    Records.inverse("a,2,2,failure", SERIES[1])
        .hasNoEstimate("gate=and method=gamma", "only failures");
    Records.buehler("a,1,9,,2").isInvalid("gate=or", "column power");
    Records.rates("a,1,10", "b,1,11").isInvalid("", "t.csv:3: column time");
    Records.compound("f,10,1", "f,11,1").isInvalid("", "column scale");
    Records.compound("f,10,1,1", "f,10,1,2").isInvalid("", "column power");
    Records.compound("f,10,1,1", "g,10,1,-1").isInvalid("", "target=general");
    Records.compound("f,10,1", "g,10,1").isInvalid("first_stage=fixed", "one factor");
    Records.compound("f,10,6", "f,10,5").isInvalid("first_stage=fixed", "11 events");
    Records.compound("f,10.5,6").isInvalid("first_stage=fixed", "whole number");
    Records.compare(SERIES[0]).isInvalid("", "two rows, not 1");
    Records.compare("a,1,9,failure,2", SERIES[1]).isInvalid("", "column power");
    Records.growth("a,0,2", "b,1,2").isInvalid("measure=growth", "column initial");
    Records.growth("a,3,2", "b,1,2").isInvalid("measure=growth", "column final");
    Records.rateDifference("a,0,5,failure", SERIES[1]).isInvalid("", "column failures");
  }

  @Test
  void statesTheLimitOfADirectSum() {
    Records.compare("a,1,1000000000000,failure", "b,1,1000000000000,failure")
        .hasNoEstimate("", "method=gamma");
  }

  @Test
  void dataWithoutInformationGiveNoEstimateAndOpenLimits() {
    Result result = Records.compare("a,0,5,success", "b,0,7,success").result("");
    assertThat(Numbers.of(result))
        .doesNotContainKey("ratio.estimate")
        .containsEntry("ratio.lower", 0.0)
        .containsEntry("ratio.upper", Double.POSITIVE_INFINITY)
        .containsEntry("change.lower", Double.NEGATIVE_INFINITY)
        .containsEntry("two_sided.p_value", 1.0);
    assertThat(result.warnings()).anyMatch(text -> text.contains("say nothing"));
    assertThat(result.plots(Progress.NONE))
        .noneMatch(plot -> plot.name().equals("conditional_law"));
  }

  @Test
  void onlyProbabilitiesAreCapped() {
    Records many = Records.compound("f,10,12");
    assertThat(many.numbers("")).containsEntry("q.estimate", 1.0).containsEntry("q.upper", 1.0);
    assertThat(many.numbers("target=success")).containsEntry("q.lower", 0.0);
    many.gives("target=general", "theta.estimate", 1.2, 1e-14);
    Records.inverse("a,9,10,success").gives("gate=general method=poisson", "theta.upper", 1, 0);
    Records.inverse("a,1,3,failure", "b,1,2,failure")
        .gives("gate=and method=gamma", "q.upper", 1, 0);
    Records.inverse("a,2,5,success", "b,0,5,success,-1")
        .gives("gate=general", "theta.estimate", Double.POSITIVE_INFINITY, 0);
  }

  @Test
  void warns() {
    assertWarns(Records.inverse(SERIES), "gate=or");
    assertWarns(Records.inverse(SERIES), "gate=or u=0.5", "randomised");
    assertWarns(Records.inverse(PARALLEL), "gate=and method=poisson", "common-cause");
    assertWarns(Records.inverse("a,6,100,success"), "gate=general method=poisson", "rare failures");
    assertWarns(
        Records.inverse("a,6,100,failure", SERIES[1]),
        "gate=and method=gamma",
        "rare failures",
        "common-cause");
    assertWarns(Records.compare("a,6,100,failure", SERIES[1]), "method=gamma", "rare failures");
    assertWarns(
        Records.leftover("a,1,success"),
        "gate=and method=printed",
        "coverage is wrong",
        "common-cause");
    assertWarns(Records.buehler(FIXED), "gate=or");
    assertWarns(Records.buehler(FIXED), "gate=or(a,atleast(2,b,b,b))", "common-cause");
    assertWarns(Records.compound("f,10,1", "g,10,1"), "", "common-cause");
  }

  private static void assertWarns(Records records, String settings, String... phrases) {
    List<String> warnings = records.result(settings).warnings();
    assertThat(warnings).hasSameSizeAs(phrases);
    for (int i = 0; i < phrases.length; i++) {
      assertThat(warnings.get(i)).contains(phrases[i]);
    }
  }

  @Test
  void saysWhichRatioItIs() {
    assertThat(Records.compare(SERIES).result("").conditions().get("Ratio"))
        .startsWith("success probability of a");
    assertThat(Records.compare(PARALLEL).result("").conditions().get("Ratio"))
        .startsWith("failure probability of a");
    assertThat(Records.compare(SERIES).result("method=gamma").conditions().get("Ratio"))
        .startsWith("failure");
  }

  @Test
  void handsOverQAndNothingElse() {
    for (Result result :
        List.of(
            Records.inverse(SERIES).result("gate=or"),
            Records.inverse(SERIES).result("gate=and method=gamma sided=lower"),
            Records.compound("f,10,1").result(""),
            Records.leftover("a,4,failure").result("gate=or"),
            Records.rates(FIXED).result("mission_time=2"),
            Records.buehler(FIXED).result("gate=and"),
            Records.lindstromMadden(FIXED).result(""))) {
      assertThat(result.handOvers()).hasSize(1);
      GateBound bound = (GateBound) result.handOvers().get(0);
      Quantity q = result.quantity("q").orElseThrow();
      assertThat(List.of(bound.estimate(), bound.lower(), bound.upper()))
          .containsExactly(
              q.get(Quantity.Field.ESTIMATE),
              q.get(Quantity.Field.LOWER),
              q.get(Quantity.Field.UPPER));
      assertThat(result.conditions())
          .containsEntry("Method", bound.method())
          .containsEntry("Sampling plan", bound.plan());
    }
    assertThat(Records.rates(FIXED).result("").handOvers()).isEmpty();
    assertThat(Records.inverse(SERIES).result("gate=general").handOvers()).isEmpty();
  }

  @Test
  void theLawAtEachLimitHasItsTailAtTheObservedValue() {
    Plot plot = plot(Records.inverse(PARALLEL).result("gate=and"), "conditional_law");
    for (int side = 0; side < 2; side++) {
      double[] t = plot.series().get(side).x();
      double[] chance = plot.series().get(side).y();
      int sign = side == 0 ? 1 : -1;
      double tail =
          IntStream.range(0, t.length)
              .filter(i -> sign * t[i] >= 0)
              .mapToDouble(i -> chance[i])
              .sum();
      assertThat(tail).isCloseTo(0.05, within(1e-4));
    }
  }

  @Test
  void theBuehlerPicturesShowTheBound() {
    Result result = Records.buehler(FIXED).result("gate=and");
    double upper = Numbers.of(result).get("q.upper");
    List<Series> curves = plot(result, "confidence_region").series();
    assertThat(products(curves.get(0)).max().orElseThrow())
        .isBetween(0.999 * upper, upper * (1 + 1e-9));
    assertThat(products(curves.get(1)).boxed())
        .isNotEmpty()
        .allMatch(h -> Math.abs(h / upper - 1) < 1e-9);
    assertThat(plot(result, "q_by_level").series().get(0).y()).isSorted().contains(upper);
    assertThat(plot(result, "components").series().get(0).y())
        .containsExactly(0.03, 0.05, 0.03 * 0.05);
  }

  @Test
  void drawsTheRunsAndTheBranches() {
    Result runs =
        Records.leftover("a,1,failure", "b,4,failure", "a,2,failure", "b,3,failure")
            .result("gate=or");
    assertThat(plot(runs, "sequences").series().get(1).x()).containsExactly(2, 5);
    assertThat(plot(Records.compound("f,10,1", "f,10,3").result(""), "branches").y().categories())
        .containsExactly("f, branch 1: 1", "f, branch 2: 3");
  }

  private static DoubleStream products(Series series) {
    return IntStream.range(0, series.x().length).mapToDouble(i -> series.x()[i] * series.y()[i]);
  }

  private static Plot plot(Result result, String name) {
    return result.plots(Progress.NONE).stream()
        .filter(plot -> plot.name().equals(name))
        .findFirst()
        .orElseThrow();
  }
}
