package org.cofail.estimators.factors;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.cofail.estimation.NoEstimateException;
import org.cofail.estimation.Progress;
import org.cofail.estimation.option.Coverage;
import org.cofail.estimation.result.Quantity;
import org.cofail.numerics.Conjugate;
import org.cofail.numerics.Draws;
import org.cofail.numerics.Logs;
import org.cofail.numerics.Sample;

/**
 * Summaries of the letters and of Q_k / Q_t, for Dirichlet(a) alpha factors.
 *
 * @param letters from k = 2
 * @param fractions from k = 1
 */
record PosteriorRows(List<Quantity> letters, List<Quantity> fractions) {
  /** Numbers held at once: a column of draws for each order, and a few to work in. */
  private static final int MOST_NUMBERS = 25_000_000;

  private static final int WORKING_COLUMNS = 4;

  /** The summaries of alpha_1..alpha_m, each a beta. */
  static List<Quantity> alphas(double[] a, Coverage coverage) {
    return IntStream.range(1, a.length)
        .mapToObj(
            k ->
                Conjugate.beta(a[k], Orders.except(k, a))
                    .summary(Quantity.of("alpha", k), coverage))
        .toList();
  }

  /** The shares are the alphas, and mgl_k is Beta(a_k + ... + a_m, a_(k-1)). */
  static PosteriorRows staggered(double[] a, Coverage coverage) {
    return ofShares(
        IntStream.range(2, a.length)
            .mapToObj(
                k ->
                    Conjugate.beta(Orders.from(k, a), a[k - 1])
                        .summary(Quantity.of("mgl", k), coverage))
            .toList(),
        alphas(a, coverage));
  }

  /** Means and sds are exact; medians and limits are sampled. */
  static PosteriorRows nonStaggered(
      double[] a, Coverage coverage, int draws, long seed, Progress progress) {
    int size = a.length - 1;
    int mostDraws = MOST_NUMBERS / (size + WORKING_COLUMNS);
    if (draws > mostDraws) {
      throw new NoEstimateException(
          "the limit for a group of "
              + size
              + " is "
              + mostDraws
              + " draws; lower the option draws");
    }
    // Logs of k G_k, since a gamma of small shape is often too small for a double.
    double[][] logs = new double[size][draws];
    double[] logTotals = new double[draws];
    Draws.run(
        draws,
        seed,
        progress.part(0, 0.4),
        (i, random) -> {
          double[] drawn = new double[size];
          for (int k = 1; k <= size; k++) {
            drawn[k - 1] = Math.log(k) + Draws.logGamma(a[k], random);
            logs[k - 1][i] = drawn[k - 1];
          }
          logTotals[i] = Logs.sum(drawn);
        });
    WeightedMoments exact = new WeightedMoments(a);
    List<Quantity> letters = new ArrayList<>();
    List<Quantity> shares = new ArrayList<>();
    double[] logHigher = new double[draws];
    Arrays.fill(logHigher, Double.NEGATIVE_INFINITY);
    double[] values = new double[draws];
    for (int k = size; k >= 1; k--) {
      progress.report(1 - 0.6 * k / size);
      double[] own = logs[k - 1];
      if (k < size) {
        Arrays.setAll(values, i -> 1 / (1 + Math.exp(own[i] - logHigher[i])));
        letters.add(0, summary(Quantity.of("mgl", k + 1), values, exact.letter(k + 1), coverage));
      }
      Arrays.setAll(values, i -> Math.exp(own[i] - logTotals[i]));
      shares.add(0, summary(Quantity.of("share", k), values, exact.share(k), coverage));
      Arrays.setAll(logHigher, i -> Logs.add(logHigher[i], own[i]));
    }
    return ofShares(letters, shares);
  }

  private static Quantity summary(
      Quantity row, double[] draws, WeightedMoments.Moments exact, Coverage coverage) {
    Sample sample = new Sample(draws);
    return row.moments(exact.mean(), exact.sd())
        .with(Quantity.Field.MEDIAN, sample.quantile(0.5))
        .limits(coverage, sample.quantile(coverage.tail()), sample.quantile(1 - coverage.tail()));
  }

  private static PosteriorRows ofShares(List<Quantity> letters, List<Quantity> shares) {
    int size = shares.size();
    return new PosteriorRows(
        letters,
        IntStream.rangeClosed(1, size)
            .mapToObj(
                k ->
                    Scheme.scaled(
                        Quantity.of("fraction", k),
                        shares.get(k - 1),
                        1 / Orders.choose(size - 1, k - 1)))
            .toList());
  }
}
