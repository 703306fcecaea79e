package org.cofail.estimators.factors;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.apache.commons.math3.stat.ranking.NaNStrategy;
import org.cofail.estimation.NoEstimateException;
import org.cofail.estimation.Progress;
import org.cofail.estimation.option.Coverage;
import org.cofail.estimation.result.Quantity;
import org.cofail.numerics.Conjugate;
import org.cofail.numerics.Draws;
import org.cofail.numerics.Logs;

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

  /** The exponential of minus this is 0. */
  private static final double UNDERFLOW = 800;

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
    double[] logOrders = Orders.of(size, Math::log);
    Draws.run(
        draws,
        seed,
        progress.part(0, 0.4),
        (i, random) -> {
          double[] drawn = new double[size];
          for (int k = 1; k <= size; k++) {
            drawn[k - 1] = logOrders[k] + Draws.logGamma(a[k], random);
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
        Arrays.setAll(values, i -> logHigher[i] - own[i]);
        letters.add(
            0,
            summary(
                Quantity.of("mgl", k + 1),
                values,
                logit -> 1 / (1 + Math.exp(-logit)),
                exact.letter(k + 1),
                coverage));
      }
      Arrays.setAll(values, i -> own[i] - logTotals[i]);
      shares.add(0, summary(Quantity.of("share", k), values, Math::exp, exact.share(k), coverage));
      if (k > 1) {
        Arrays.parallelSetAll(logHigher, i -> Logs.add(logHigher[i], own[i]));
      }
    }
    return ofShares(letters, shares);
  }

  /** Three quantiles need no sorting, and a rising map can wait until they are found. */
  private static Quantity summary(
      Quantity row,
      double[] logs,
      DoubleUnaryOperator fromLog,
      WeightedMoments.Moments exact,
      Coverage coverage) {
    Arrays.setAll(logs, i -> Math.max(-UNDERFLOW, Math.min(UNDERFLOW, logs[i])));
    Percentile sample =
        new Percentile()
            .withEstimationType(Percentile.EstimationType.R_7)
            .withNaNStrategy(NaNStrategy.FIXED);
    sample.setData(logs);
    DoubleUnaryOperator quantile =
        share -> fromLog.applyAsDouble(sample.evaluate(Math.max(Double.MIN_NORMAL, 100 * share)));
    return row.moments(exact.mean(), exact.sd())
        .with(Quantity.Field.MEDIAN, quantile.applyAsDouble(0.5))
        .limits(
            coverage,
            quantile.applyAsDouble(coverage.tail()),
            quantile.applyAsDouble(1 - coverage.tail()));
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
