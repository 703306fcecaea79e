package org.cofail.faulttree.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.cofail.faulttree.Model;
import org.cofail.faulttree.analysis.BruteForce.Cause;
import org.cofail.faulttree.analysis.CutSets.CutSet;
import org.cofail.testkit.Numbers;
import org.junit.jupiter.api.Test;

class CutSetsTest {
  private static CutSets cutSets(Model model, int listed) {
    return Made.analyse(model, Request.at(1).withCutSets(listed)).cutSets().orElseThrow();
  }

  private static void assertMeets(String what, Model model, Map<List<String>, Double> expected) {
    CutSets found = cutSets(model, 100_000);
    assertThat(found.count()).as(what).isEqualTo(expected.size());
    assertThat(found.mostProbable()).as(what).hasSize(expected.size());
    assertThat(found.mostProbable().stream().map(CutSet::events).collect(Collectors.toSet()))
        .as(what)
        .isEqualTo(expected.keySet());
    found
        .mostProbable()
        .forEach(
            set -> Numbers.assertClose(what, set.probability(), expected.get(set.events()), 1e-11));
    for (int order = 1; order <= found.byOrder().size(); order++) {
      int size = order;
      assertThat(found.byOrder().get(order - 1))
          .as(what)
          .isEqualTo(expected.keySet().stream().filter(set -> set.size() == size).count());
    }
    Numbers.assertClose(
        what, found.rareEventSum(), expected.values().stream().mapToDouble(x -> x).sum(), 1e-11);
    List<Double> best =
        expected.values().stream().sorted(Comparator.reverseOrder()).limit(5).toList();
    List<CutSet> few = cutSets(model, 5).mostProbable();
    assertThat(few).hasSameSizeAs(best);
    for (int i = 0; i < best.size(); i++) {
      Numbers.assertClose(what, few.get(i).probability(), best.get(i), 1e-11);
    }
  }

  @Test
  void randomTreesMeetBruteForce() {
    for (int seed = 0; seed < 400; seed++) {
      Model model = Made.random(seed);
      BruteForce slow = new BruteForce(model, model.gate("top"));
      assertMeets("seed " + seed, model, slow.cutSets(slow.causes));
    }
  }

  @Test
  void aLargeGroupGivesSetsOfMembersWithTheirJointProbability() {
    Model model =
        Made.model(
            Made.group("A", 9, 0.01),
            Made.each(4, i -> Made.basic("s" + i, Made.number(0.002 * (i + 1)))),
            Made.gate(
                "top",
                "atleast min='3'",
                Made.each(8, i -> Made.tag("or", Made.use("A" + i, "s" + i % 4)))));
    BruteForce slow = new BruteForce(model, model.gate("top"));
    double[] states = slow.states(cause -> true);
    Map<List<String>, Double> expected =
        slow.cutSets(
            slow.leaves.stream().map(id -> new Cause(id, slow.bits(List.of(id)), 0.5)).toList());
    expected.replaceAll(
        (set, unused) -> BruteForce.sum(states, state -> (slow.bits(set) & ~state) == 0));
    assertMeets("members", model, expected);
    assertThat(cutSets(model, 0).warnings())
        .singleElement()
        .asString()
        .contains("hold members", "groups A.");
  }

  @Test
  void countsGoBeyondALongAndTiesDoNotSlowTheList() {
    Model model =
        Made.model(
            Made.each(300, i -> Made.basic("e" + i, Made.number(0.1))),
            Made.gate(
                "top",
                "and",
                Made.each(
                    100, i -> Made.tag("or", Made.each(3, j -> Made.use("e" + (3 * i + j)))))));
    CutSets found = cutSets(model, 50);
    assertThat(found.count()).isEqualTo(BigInteger.valueOf(3).pow(100));
    assertThat(found.mostProbable()).hasSize(50).doesNotHaveDuplicates();
  }

  @Test
  void negationsAndConstantsAreNamed() {
    Model model =
        Made.model(
            Made.basic("a", Made.number(0.1)),
            Made.basic("flag", Made.number(1)),
            Made.gate("top", "nand", Made.use("a", "flag")));
    Analysis found = Made.analyse(model, Request.at(1).withCutSets(5));
    assertThat(found.cutSets().orElseThrow().mostProbable())
        .containsExactly(new CutSet(List.of(), 1));
    assertThat(found.warnings()).hasSize(2);
    assertThat(found.warnings().get(0)).endsWith("in no cut set: flag.");
    assertThat(found.warnings().get(1)).contains("hold failures only");
  }
}
