package org.cofail.faulttree.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleConsumer;
import org.cofail.faulttree.Model;
import org.cofail.faulttree.analysis.diagram.Budget;
import org.cofail.faulttree.analysis.diagram.Diagram;
import org.cofail.faulttree.xml.ModelException;
import org.cofail.testkit.Numbers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AnalyserTest {
  @Test
  void aGateUnderConstructionIsNeitherTrueNorFalse() {
    for (String unfinished :
        List.of(
            Made.gate("g", "or"),
            Made.gate("g", "and"),
            Made.gate("g", "atleast min='2'", Made.use("a")))) {
      Model model =
          Made.model(
              Made.gate("top", "or", Made.use("a", "g")),
              Made.basic("a", Made.number(0.1)),
              "\n",
              unfinished);
      assertThatThrownBy(() -> Made.analyse(model, Request.at(1)))
          .isInstanceOf(ModelException.class)
          .hasMessageStartingWith("m.xml:2: the gate 'g' ");
    }
  }

  private static Analysis analyse(Budget budget, Model model, Request request) {
    return new Analyser(checkpoint -> budget)
        .analyse(model, model.gate("top"), request, fraction -> {});
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void boundsEncloseTheExactValue(boolean negations) {
    for (int seed = 0; seed < 8; seed++) {
      Model model = Made.tangle(seed, 40, 60, negations);
      double exact = Made.analyse(model, Request.at(1)).probability();
      Analysis found =
          analyse(new Budget(1 << 12, 1 << 19, () -> {}), model, Request.at(1).withImportance());
      Bounds bounds = found.bounds().orElseThrow();
      assertThat(exact).isStrictlyBetween(bounds.lower(), bounds.upper());
      assertThat(found.probability()).isEqualTo(bounds.upper());
      Bounds coarse =
          analyse(new Budget(1 << 12, 1 << 13, () -> {}), model, Request.at(1))
              .bounds()
              .orElseThrow();
      assertThat(exact).isBetween(coarse.lower(), coarse.upper());
      assertThat(bounds.upper() - bounds.lower()).isLessThan(coarse.upper() - coarse.lower());
      assertThat(found.importance()).isEmpty();
      assertThat(found.warnings()).singleElement().asString().contains("not exact", "are left out");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"or", "xor"})
  void groupsWithTooManyCountsGiveBounds(String train) {
    Model model =
        Made.model(
            Made.group("A", 24, 1e-3),
            Made.group("B", 24, 2e-3),
            Made.group("C", 24, 1e-4),
            Made.gate(
                "top",
                "atleast min='10'",
                Made.each(24, i -> Made.tag(train, Made.use("A" + i, "B" + i, "C" + i)))));
    double exact = Made.analyse(model, Request.at(1)).probability();

    Analysis found = analyse(new Budget(1 << 18, 1 << 23, () -> {}), model, Request.at(1));

    Bounds bounds = found.bounds().orElseThrow();
    assertThat(exact).isStrictlyBetween(bounds.lower(), bounds.upper());
    assertThat(bounds.upper()).isLessThan(1.1 * bounds.lower());
    assertThat(found.warnings()).singleElement().asString().contains("A, B, C", "not exact");
  }

  /** Every budget gives the exact value, bounds that hold it, or a refusal. */
  @Test
  void noBudgetGivesAWrongAnswer() {
    int bounded = 0;
    for (int seed = 0; seed < 40; seed++) {
      Model model = Made.tangleWithGroups(seed);
      double exact = Made.analyse(model, Request.at(1)).probability();
      for (int nodes = 1 << 10; nodes <= 1 << 16; nodes *= 4) {
        try {
          Analysis found = analyse(new Budget(nodes, 8L * nodes, () -> {}), model, Request.at(1));
          double lower = found.bounds().map(Bounds::lower).orElse(found.probability());
          assertThat(exact)
              .as("seed %d, %d nodes", seed, nodes)
              .isBetween(lower * (1 - 1e-12), found.probability() * (1 + 1e-12));
          bounded += found.exact() ? 0 : 1;
        } catch (LimitException refused) {
          assertThat(nodes).as("seed %d", seed).isEqualTo(1 << 10);
        }
      }
    }
    assertThat(bounded).isGreaterThan(40);
  }

  @Test
  void aSmallTableIsCollectedAndGivesTheSameValue() {
    Model model = Made.tangle(1, 36, 90, true);
    Analysis found = analyse(new Budget(1 << 16, 1 << 26, () -> {}), model, Request.at(1));
    assertThat(found.exact()).isTrue();
    Numbers.assertClose(
        "top", found.probability(), Made.analyse(model, Request.at(1)).probability(), 1e-12);
  }

  @Test
  void withoutRoomForBoundsItRefuses() {
    Model model = Made.tangle(0, 45, 80, false);
    assertThatThrownBy(() -> analyse(new Budget(64, 100, () -> {}), model, Request.at(1)))
        .isInstanceOf(LimitException.class)
        .hasMessageStartingWith("m.xml:1: the gate 'top' has no exact diagram within 64 nodes");
  }

  @Test
  void aRaceCanBeCancelledMidway() {
    Model model = Made.tangle(0, 200, 400, false);
    AtomicInteger calls = new AtomicInteger();
    DoubleConsumer cancel =
        fraction -> {
          if (calls.incrementAndGet() > 30) {
            throw new CancellationException();
          }
        };
    assertThatThrownBy(
            () -> new Analyser().analyse(model, model.gate("top"), Request.at(1), cancel))
        .isInstanceOf(CancellationException.class);
  }

  private static Model pair(double first) {
    return Made.model(
        Made.basic("a", Made.number(first)),
        Made.basic("b", Made.tag("exponential", Made.number(0.01), "<system-mission-time/>")),
        Made.gate("top", "or", Made.use("a", "b")));
  }

  @Test
  void onlyAnEditOfTheLogicCompilesAgain() {
    Analyser analyser = new Analyser();
    List<List<Diagram>> diagrams = new ArrayList<>();
    for (double first : new double[] {0.1, 0.2, 0, 0.3}) {
      Model model = pair(first);
      double found =
          analyser.analyse(model, model.gate("top"), Request.at(10), fraction -> {}).probability();
      Numbers.assertClose("top", found, 1 - (1 - first) * Math.exp(-0.1), 1e-14);
      diagrams.add(analyser.last().orElseThrow().program().diagrams());
    }
    assertThat(diagrams.get(1)).isSameAs(diagrams.get(0));
    assertThat(diagrams.get(2)).isNotSameAs(diagrams.get(1));
  }

  @Test
  void theCurveRunsFromZeroToTheMissionTime() {
    List<TimePoint> curve = Made.analyse(pair(0.1), Request.at(100).withCurve(4)).curve();
    assertThat(curve.stream().map(TimePoint::hours).toList())
        .containsExactly(0.0, 25.0, 50.0, 75.0, 100.0);
    curve.forEach(
        point ->
            Numbers.assertClose(
                "top", point.probability(), 1 - 0.9 * Math.exp(-0.01 * point.hours()), 1e-14));
  }

  @Test
  void aCappedGroupTotalIsNamed() {
    Model model =
        Made.model(
            Made.group("A", "beta-factor", 2, Made.of("min", 1.5, 1), List.of(Made.number(0.1))),
            Made.vote(2, 2, "A"));
    assertThat(Made.analyse(model, Request.at(1)).warnings())
        .singleElement()
        .asString()
        .contains("are too low");
  }
}
