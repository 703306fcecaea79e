package org.cofail.faulttree.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Set;
import org.cofail.faulttree.Model;
import org.cofail.faulttree.PointValues;
import org.cofail.testkit.Numbers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ImportanceTest {
  /** A difference is held to the size of the two numbers that it is the difference of. */
  private static void assertMeets(
      String what, Importance found, BruteForce slow, double[] states, int bits) {
    double top = BruteForce.sum(states, slow::fails);
    double any = BruteForce.sum(states, state -> (state & bits) != 0);
    double failed =
        BruteForce.sum(states, state -> (state & bits) == bits && slow.fails(state))
            / BruteForce.sum(states, state -> (state & bits) == bits);
    double working =
        BruteForce.sum(states, state -> (state & bits) == 0 && slow.fails(state))
            / BruteForce.sum(states, state -> (state & bits) == 0);
    double diagnostic =
        BruteForce.sum(states, state -> (state & bits) != 0 && slow.fails(state)) / top;
    if (Integer.bitCount(bits) > 1) {
      failed = BruteForce.sum(states, state -> slow.fails(state | bits));
    }
    Numbers.assertClose(what, found.probability(), any, 1e-11);
    assertThat(found.birnbaum())
        .as(what)
        .isCloseTo(failed - working, within(1e-11 * (failed + working)));
    if (top > 0) {
      assertThat(found.criticality())
          .as(what)
          .isCloseTo(1 - working / top, within(1e-11 * (1 + working / top)));
      Numbers.assertClose(what + " diagnostic", found.diagnostic(), diagnostic, 1e-9);
      Numbers.assertClose(what + " RAW", found.raw(), failed / top, 1e-9);
      Numbers.assertClose(what + " RRW", found.rrw(), top / working, 1e-9);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"USUAL", "NONE"})
  void randomTreesMeetBruteForce(Expansion expansion) {
    for (int seed = 0; seed < 300; seed++) {
      Model model = Made.random(seed);
      BruteForce slow = new BruteForce(model, model.gate("top"));
      double[] states = slow.states(cause -> true);
      CompiledGate compiled = Made.compile(model, expansion);
      Importances found = compiled.importance(new PointValues(model, 1), () -> {});
      Set<String> under = model.eventsUnder(model.gate("top"));
      assertThat(found.events().stream().map(Importance::id).toList())
          .containsExactlyInAnyOrderElementsOf(
              slow.leaves.stream()
                  .filter(id -> under.contains(id) && !compiled.constantEvents().contains(id))
                  .toList());
      for (Importance event : found.events()) {
        assertMeets(
            "seed " + seed + " " + event.id(), event, slow, states, slow.bits(List.of(event.id())));
      }
      for (GroupImportance group : found.groups()) {
        List<String> members = model.group(group.importance().id()).members();
        String what = "seed " + seed + " group " + group.importance().id();
        assertMeets(
            what,
            group.importance(),
            slow,
            states,
            slow.bits(members.stream().filter(under::contains).toList()));
        assertShare(what, group.commonCauseShare(), slow, slow.bits(members), 2, members.size());
        for (int order = 1; order <= members.size(); order++) {
          assertShare(
              what, group.sharesByOrder().get(order - 1), slow, slow.bits(members), order, order);
        }
      }
    }
  }

  private static void assertShare(
      String what, double found, BruteForce slow, int members, int lowest, int highest) {
    double[] states =
        slow.states(
            cause -> {
              int order = Integer.bitCount(cause.leaves() & members);
              return order < lowest || order > highest;
            });
    double ratio = BruteForce.sum(states, slow::fails) / slow.probability();
    if (Double.isFinite(ratio)) {
      assertThat(found).as(what).isCloseTo(1 - ratio, within(1e-11 * (1 + ratio)));
    }
  }

  @Test
  void anEventThatTheTopAlmostNeedsKeepsTheDigitsOfItsReductionWorth() {
    Model model =
        Made.model(
            Made.basic("a", Made.number(0.1)),
            Made.basic("b", Made.number(1e-19)),
            Made.gate("top", "or", Made.use("a", "b")));
    List<Importance> found =
        Made.analyse(model, Request.at(1).withImportance()).importance().orElseThrow().events();
    Numbers.assertClose("RRW", found.get(0).rrw(), 1e18, 1e-14);
    Numbers.assertClose("criticality", found.get(1).criticality(), 9e-19, 1e-14);
  }
}
