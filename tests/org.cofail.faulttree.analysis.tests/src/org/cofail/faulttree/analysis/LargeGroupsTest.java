package org.cofail.faulttree.analysis;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.cofail.faulttree.Model;
import org.cofail.faulttree.PointValues;
import org.cofail.faulttree.analysis.diagram.Budget;
import org.cofail.testkit.Numbers;
import org.junit.jupiter.api.Test;

class LargeGroupsTest {
  private static double probability(Model model, Expansion expansion) {
    return Made.compile(model, expansion).probability(new PointValues(model, 1));
  }

  @Test
  void everyTreatmentOfGroupsMeetsBruteForce() {
    for (int seed = 0; seed < 300; seed++) {
      Model model = Made.random(seed);
      double expected = new BruteForce(model, model.gate("top")).probability();
      for (Expansion expansion : Expansion.values()) {
        Numbers.assertClose(
            "seed " + seed + " " + expansion, probability(model, expansion), expected, 1e-11);
      }
    }
  }

  @Test
  void countedGroupsInTheSameTrainsMeetExpandedOnes() {
    Model model =
        Made.model(
            Made.group("A", 8, 1e-3),
            Made.group("B", 9, 1e-4),
            Made.group("C", 7, 1e-2),
            Made.vote(4, 7, "A", "B", "C"));
    Numbers.assertClose(
        "vote", probability(model, Expansion.NONE), probability(model, Expansion.WIDE), 1e-11);
  }

  /**
   * Trains that are lost with either of two like groups are one group, with Q_k = 1 - (1 - Q_k)^2.
   */
  @Test
  void twoInterleavedGroupsOf200AreOneWithTheirHazardsAdded() {
    Model model =
        Made.model(
            Made.group("A", 200, 1e-3), Made.group("B", 200, 1e-3), Made.vote(10, 200, "A", "B"));
    double[] basic = new PointValues(model, 1).basicProbabilities(model.group("A"));
    double[] law =
        FailedCount.law(
            FailedCount.hazards(Arrays.stream(basic).map(q -> q * (2 - q)).toArray(), 200));
    Numbers.assertClose(
        "vote", probability(model, Expansion.USUAL), Arrays.stream(law).skip(10).sum(), 1e-10);
  }

  /** P(the j named work) = exp(-the hazard of the events that touch them), exactly in decimals. */
  @Test
  void theLawOfTheCountMeetsInclusionAndExclusion() {
    int size = 30;
    double[] basic =
        IntStream.range(0, size)
            .mapToDouble(k -> 1e-4 * Math.pow(0.3, k) / FailedCount.choose(size - 1, k))
            .toArray();
    MathContext digits = new MathContext(120);
    List<BigDecimal> onlyWithin = new ArrayList<>();
    for (int free = 0; free <= size; free++) {
      BigDecimal product = BigDecimal.ONE;
      for (int k = 1; k <= size; k++) {
        int touching =
            (int) (FailedCount.choose(size, k) - (k <= free ? FailedCount.choose(free, k) : 0));
        product =
            product.multiply(
                BigDecimal.ONE.subtract(new BigDecimal(basic[k - 1])).pow(touching, digits),
                digits);
      }
      onlyWithin.add(product);
    }
    double[] law = FailedCount.law(FailedCount.hazards(basic, size));
    for (int j = 0; j <= size; j++) {
      BigDecimal sum = BigDecimal.ZERO;
      for (int i = 0; i <= j; i++) {
        sum =
            sum.add(
                onlyWithin
                    .get(i)
                    .multiply(
                        new BigDecimal(FailedCount.choose(j, i) * ((j - i) % 2 == 0 ? 1 : -1))));
      }
      Numbers.assertClose("P_" + j, law[j], sum.doubleValue() * FailedCount.choose(size, j), 1e-11);
    }
  }

  @Test
  void manyGroupsSideBySideDoNotMultiply() {
    IntFunction<String> bank =
        g -> Made.tag("atleast min='5'", Made.each(40, i -> Made.use("G" + g + "-" + i)));
    String groups = Made.each(12, g -> Made.group("G" + g + "-", 40, 1e-3));
    double one =
        probability(Made.model(groups, Made.gate("top", "or", bank.apply(0))), Expansion.USUAL);
    Model all = Made.model(groups, Made.gate("top", "and", Made.each(12, bank)));
    Numbers.assertClose("all", probability(all, Expansion.USUAL), Math.pow(one, 12), 1e-11);
  }

  @Test
  void groupsThatCannotBeFollowedAreNamed() {
    Model model =
        Made.model(
            Made.group("A", 40, 1e-3),
            Made.group("B", 40, 1e-3),
            Made.gate(
                "top",
                "atleast min='20'",
                Made.each(40, i -> Made.tag("xor", Made.use("A" + i, "B" + i)))));
    assertThatThrownBy(
            () ->
                CompiledGate.of(
                    model,
                    model.gate("top"),
                    Expansion.USUAL,
                    new Budget(1 << 15, 1 << 20, () -> {})))
        .isInstanceOf(LimitException.class)
        .hasMessageContaining("large CCF groups: A, B");
  }
}
