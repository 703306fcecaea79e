package org.cofail.estimators.incomplete;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.cofail.estimation.table.CcfEvents;
import org.cofail.numerics.CountDraws;
import org.cofail.numerics.Logs;

/** The events of more than one possible order, in whole numbers, and a Gibbs sampler for them. */
final class AmbiguousEvents {
  private static final int MOST_EVENTS = 100_000;

  /** That many events, whose order less 1 is one of the members. */
  record Batch(int[] members, int events) {}

  final List<Batch> batches = new ArrayList<>();
  final int total;

  /** M_k, the number of events that may be of order k, at index k - 1. */
  final int[] possible;

  AmbiguousEvents(AmbiguousCounts records) {
    Limits.atMost(
        records.ambiguous().stream().mapToDouble(AmbiguousCounts.OrderSet::events).sum(),
        MOST_EVENTS,
        "ambiguous events",
        "use alpha-ambiguous.mle");
    possible = new int[records.size];
    for (AmbiguousCounts.OrderSet set : records.ambiguous()) {
      int events = (int) Math.rint(set.events());
      if (Math.abs(set.events() - events) > 1e-9) {
        throw set.row()
            .invalid(
                CcfEvents.EVENTS,
                "a whole total for a list of several orders; alpha-ambiguous.mle takes fractions");
      }
      batches.add(new Batch(set.members(), events));
      Arrays.stream(set.members()).forEach(k -> possible[k] += events);
    }
    total = batches.stream().mapToInt(Batch::events).sum();
  }

  /** Draws alpha from Dirichlet(a + z), then z by splitting each batch in proportion to alpha. */
  Chain.Step gibbs(double[] a) {
    int[] assigned = new int[a.length];
    assign(new double[a.length], assigned, new SplittableRandom(0));
    return random -> {
      assign(
          AlphaLaws.logGammas(Vectors.of(a.length, k -> a[k] + assigned[k]), random),
          assigned,
          random);
      return assigned;
    };
  }

  private void assign(double[] logAlphas, int[] assigned, RandomGenerator random) {
    Arrays.fill(assigned, 0);
    for (Batch batch : batches) {
      int[] members = batch.members;
      double[] chances = Logs.shares(Vectors.of(members.length, i -> logAlphas[members[i]]));
      double[] upTo = Vectors.runningSums(chances);
      int left = batch.events;
      for (int i = members.length - 1; i > 0 && left > 0; i--) {
        int taken = (int) CountDraws.binomial(left, chances[i] / upTo[i], random);
        assigned[members[i]] += taken;
        left -= taken;
      }
      assigned[members[0]] += left;
    }
  }
}
