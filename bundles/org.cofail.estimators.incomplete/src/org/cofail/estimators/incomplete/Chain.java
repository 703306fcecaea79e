package org.cofail.estimators.incomplete;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.cofail.estimation.Progress;
import org.cofail.estimation.plot.Axis;
import org.cofail.estimation.plot.Plot;
import org.cofail.estimation.plot.Series;
import org.cofail.estimation.result.Result;
import org.cofail.numerics.Sample;

/**
 * The tally of a Markov chain over hidden counts. Estimates mix the exact posteriors given the
 * counts, which is less noisy than drawing the parameters too.
 */
final class Chain implements HiddenCounts {
  /** A chain's transition. */
  @FunctionalInterface
  interface Step {
    /** Moves on, and returns the counts; the array may be reused. */
    int[] next(RandomGenerator random);
  }

  private static final int BATCHES = 30;
  private static final int MOST_KEPT = 20_000;
  private static final int MOST_KEPT_COUNTS = 4_000_000;
  private static final int TRACED = 500;
  private static final double LARGEST_ERROR = 0.005;

  private final int draws;
  private final long seed;
  private final int[][] tallies;
  private final double[][] batchSums;
  private final int[] batchSizes = new int[BATCHES];
  private final int thinning;
  private final List<int[]> kept = new ArrayList<>();

  /** Discards a tenth as many steps as it then keeps. Count i runs from 0 to {@code largest[i]}. */
  Chain(int[] largest, Step step, int draws, long seed, Progress progress) {
    this.draws = draws;
    this.seed = seed;
    tallies = Arrays.stream(largest).mapToObj(most -> new int[most + 1]).toArray(int[][]::new);
    batchSums = new double[BATCHES][largest.length];
    thinning = 1 + (draws - 1) / Math.min(MOST_KEPT, MOST_KEPT_COUNTS / largest.length);
    RandomGenerator random = new SplittableRandom(seed);
    int discarded = draws / 10;
    for (int draw = -discarded; draw < draws; draw++) {
      if (draw % 16 == 0) {
        progress.report((draw + discarded) / (double) (draws + discarded));
      }
      int[] counts = step.next(random);
      if (draw >= 0) {
        tally(draw, counts);
      }
    }
  }

  private void tally(int draw, int[] counts) {
    int batch = (int) ((long) draw * BATCHES / draws);
    batchSizes[batch]++;
    for (int cell = 0; cell < counts.length; cell++) {
      tallies[cell][counts[cell]]++;
      batchSums[batch][cell] += counts[cell];
    }
    if (draw % thinning == 0) {
      kept.add(counts.clone());
    }
  }

  @Override
  public double[] chances(int cell) {
    return Vectors.of(tallies[cell].length, v -> tallies[cell][v] / (double) draws);
  }

  @Override
  public int[] draw(RandomGenerator random) {
    return kept.get(random.nextInt(kept.size()));
  }

  /**
   * Says that the result is sampled, and warns if a batch-means standard error is large.
   *
   * @param alphas the alpha factors for given mean counts
   */
  void describe(Result.Builder result, UnaryOperator<double[]> alphas) {
    String sampled = "sampled, " + draws + " draws with seed " + seed;
    if (draws < BATCHES) {
      result
          .condition("Posterior", sampled)
          .warn("There are too few draws to judge the sampling error; raise draws.");
      return;
    }
    double[][] batches = new double[BATCHES][];
    Arrays.setAll(
        batches,
        b -> alphas.apply(Vectors.of(tallies.length, cell -> batchSums[b][cell] / batchSizes[b])));
    double error =
        IntStream.range(0, batches[0].length)
            .mapToDouble(
                i -> new Sample(Vectors.of(BATCHES, b -> batches[b][i])).sd() / Math.sqrt(BATCHES))
            .max()
            .orElseThrow();
    String shown = String.format(Locale.ROOT, "%.2g", error);
    result.condition("Posterior", sampled + "; standard error of an alpha factor up to " + shown);
    if (error > LARGEST_ERROR) {
      result.warn(
          "Successive draws are correlated, and an alpha factor has a standard error of "
              + shown
              + "; raise draws.");
    }
  }

  /** The course of the counts that have a label. */
  Plot trace(Map<Integer, String> labels) {
    int stride = 1 + (kept.size() - 1) / TRACED;
    int points = 1 + (kept.size() - 1) / stride;
    double[] x = Vectors.of(points, i -> 1.0 + i * stride * thinning);
    List<Series> series = new ArrayList<>();
    labels.forEach(
        (cell, label) ->
            series.add(
                Series.of(
                    label,
                    Series.Style.LINE,
                    x,
                    Vectors.of(points, i -> kept.get(i * stride)[cell]))));
    return new Plot("trace", "Sampled counts", Axis.linear("Draw"), Axis.linear("Events"), series);
  }
}
