package org.cofail.estimators.incomplete;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.cofail.estimation.Progress;
import org.cofail.numerics.Draws;
import org.cofail.numerics.Logs;

/**
 * The exact law of z, the numbers of ambiguous events that have each order. Its weight is
 *
 * <pre>(the ways to assign the events that give z) prod Gamma(a_k + z_k)</pre>
 *
 * which is the inverse Bayes mixture of (3.4.24) and (3.4.39) for any sets. The ways do not depend
 * on the prior. They are held as logs, since one that underflows can still matter in the end.
 */
final class Assignments {
  static final int MOST_CELLS = 2_000_000;

  private final AmbiguousEvents events;

  /** The order that is left out of a cell's index, because the others determine it. */
  private final int implied;

  private final int[] strides;
  private double[] logWays;

  Assignments(AmbiguousEvents events, Progress progress) {
    this.events = events;
    implied = Vectors.largest(events.possible);
    strides = new int[events.possible.length];
    int cells = 1;
    for (int k = 0; k < strides.length; k++) {
      if (k != implied) {
        strides[k] = cells;
        cells *= events.possible[k] + 1;
      }
    }
    logWays = new double[cells];
    Arrays.fill(logWays, 1, cells, Double.NEGATIVE_INFINITY);
    double[] spare = new double[cells];
    int done = 0;
    for (AmbiguousEvents.Batch batch : events.batches) {
      // All at once where the multinomial has few terms, or meets only the starting cell.
      int step = done == 0 || batch.members().length == 2 ? batch.events() : 1;
      Map<Integer, Double> terms = new LinkedHashMap<>();
      expand(batch.members(), 0, step, 0, 0, Vectors.logFactorials(step), terms);
      for (int added = 0; added < batch.events(); added += step) {
        double[] last = logWays;
        convolve(
            terms,
            spare,
            progress.part(done / (double) events.total, (done + step) / (double) events.total));
        logWays = spare;
        spare = last;
        done += step;
      }
    }
  }

  /** The size of the array that these events need. */
  static double cells(AmbiguousEvents events) {
    int implied = Vectors.largest(events.possible);
    return IntStream.range(0, events.possible.length)
        .mapToDouble(k -> k == implied ? 1 : events.possible[k] + 1)
        .reduce(1, (x, y) -> x * y);
  }

  /** Each way to share events among the members: its shift of the index, and log 1 / prod z_k!. */
  private void expand(
      int[] members,
      int from,
      int left,
      int shift,
      double log,
      double[] factorials,
      Map<Integer, Double> terms) {
    int stride = strides[members[from]];
    if (from == members.length - 1) {
      terms.put(shift + left * stride, log - factorials[left]);
      return;
    }
    for (int taken = 0; taken <= left; taken++) {
      expand(
          members,
          from + 1,
          left - taken,
          shift + taken * stride,
          log - factorials[taken],
          factorials,
          terms);
    }
  }

  private void convolve(Map<Integer, Double> terms, double[] next, Progress progress) {
    int[] shifts = terms.keySet().stream().mapToInt(Integer::intValue).toArray();
    double[] logs = terms.values().stream().mapToDouble(Double::doubleValue).toArray();
    Arrays.fill(next, Double.NEGATIVE_INFINITY);
    for (int cell = 0; cell < logWays.length; cell++) {
      if (cell % 4096 == 0) {
        progress.report(cell / (double) logWays.length);
      }
      if (logWays[cell] > Double.NEGATIVE_INFINITY) {
        for (int i = 0; i < shifts.length; i++) {
          next[cell + shifts[i]] = Logs.add(next[cell + shifts[i]], logWays[cell] + logs[i]);
        }
      }
    }
  }

  private int[] counts(int cell) {
    int[] counts = new int[strides.length];
    counts[implied] = events.total;
    for (int k = 0; k < counts.length; k++) {
      if (k != implied && events.possible[k] > 0) {
        counts[k] = cell / strides[k] % (events.possible[k] + 1);
        counts[implied] -= counts[k];
      }
    }
    return counts;
  }

  /** The posterior for the Dirichlet parameters a, which include the certain events. */
  HiddenCounts posterior(double[] a) {
    int[] reached =
        IntStream.range(0, logWays.length)
            .filter(cell -> logWays[cell] > Double.NEGATIVE_INFINITY)
            .toArray();
    double[][] rising = new double[a.length][];
    Arrays.setAll(rising, k -> Vectors.logRising(a[k], events.possible[k]));
    double[] weights =
        Vectors.of(
            reached.length,
            i -> {
              int[] counts = counts(reached[i]);
              return logWays[reached[i]]
                  + Vectors.sum(Vectors.of(a.length, k -> rising[k][counts[k]]));
            });
    Logs.normalise(weights);
    double[][] chances = new double[a.length][];
    Arrays.setAll(chances, k -> new double[events.possible[k] + 1]);
    for (int i = 0; i < reached.length; i++) {
      int[] counts = counts(reached[i]);
      for (int k = 0; k < a.length; k++) {
        chances[k][counts[k]] += weights[i];
      }
    }
    double[] runningSums = Vectors.runningSums(weights);
    return new HiddenCounts() {
      @Override
      public double[] chances(int cell) {
        return chances[cell];
      }

      @Override
      public int[] draw(RandomGenerator random) {
        return counts(reached[Draws.index(runningSums, random)]);
      }
    };
  }
}
