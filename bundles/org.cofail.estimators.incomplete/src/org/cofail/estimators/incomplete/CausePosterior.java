package org.cofail.estimators.incomplete;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.cofail.estimation.Progress;
import org.cofail.estimation.handover.GroupFactors;
import org.cofail.numerics.Draws;
import org.cofail.numerics.Logs;
import org.cofail.numerics.Mixture;
import org.cofail.numerics.Sample;

/** The posterior of the rates by order and cause (4.3.9), and of their shares. */
final class CausePosterior {
  private static final int DRAWS_FOR_SPREAD = 4000;

  final Margins margins;
  final HiddenCounts hidden;

  /** By cell: the mean count, and its share of its cause's rate. */
  final double[] counts;

  final double[] alphas;
  private final CellPriors priors;
  private final double[] meanRates;

  CausePosterior(Margins margins, CellPriors priors, HiddenCounts hidden) {
    this.margins = margins;
    this.priors = priors;
    this.hidden = hidden;
    counts = Vectors.of(margins.cells(), cell -> Vectors.meanIndex(hidden.chances(cell)));
    meanRates = priors.meanRates(counts);
    alphas = priors.alphas(counts);
  }

  Mixture rate(int cell) {
    return Mixtures.rate(hidden.chances(cell), priors.shapes[cell], priors.rates[cell]);
  }

  /** The laws of a cause's alpha factors, by order; empty unless its cells have the same B. */
  List<Mixture> alphaLaws(int cause) {
    if (!CellPriors.areEqual(priors.ofCause(priors.rates, cause))) {
      return List.of();
    }
    double[] a = priors.ofCause(priors.shapes, cause);
    int total = margins.pooled.byCause()[cause];
    return IntStream.range(0, a.length)
        .mapToObj(
            k ->
                Mixtures.share(
                    hidden.chances(margins.cell(k, cause)), a[k], Vectors.sumWithout(a, k), total))
        .toList();
  }

  double causeShare(int cause) {
    return Vectors.sum(priors.ofCause(meanRates, cause)) / Vectors.sum(meanRates);
  }

  /** The alpha factors of all causes together (4.2.7). */
  double[] overall() {
    return Vectors.shares(Vectors.of(margins.size, k -> Vectors.sum(priors.ofOrder(meanRates, k))));
  }

  /**
   * The overall factors. With one B they are Dirichlet, whatever the table. Otherwise the spread of
   * the matched law is measured on draws.
   */
  GroupFactors handOver(long seed, Progress progress) {
    if (CellPriors.areEqual(priors.rates)) {
      double[] a =
          Vectors.of(
              margins.size,
              k -> Vectors.sum(priors.ofOrder(priors.shapes, k)) + margins.pooled.byOrder()[k]);
      return AlphaLaws.handOver(Mixtures.dirichlet(a), random -> a);
    }
    double[][] drawn = new double[DRAWS_FOR_SPREAD][];
    Draws.run(
        drawn.length,
        seed,
        progress,
        (i, random) -> drawn[i] = Logs.shares(logRatesByOrder(random)));
    double[] sds =
        Vectors.of(margins.size, k -> new Sample(Vectors.of(drawn.length, i -> drawn[i][k])).sd());
    return AlphaLaws.matched(overall(), Arrays.stream(sds).map(sd -> sd * sd).sum())
        .withSampler(random -> AlphaLaws.letters(logRatesByOrder(random)));
  }

  private double[] logRatesByOrder(RandomGenerator random) {
    int[] table = hidden.draw(random);
    double[] logs =
        AlphaLaws.logGammas(
            Vectors.of(table.length, cell -> priors.shapes[cell] + table[cell]), random);
    Arrays.setAll(logs, cell -> logs[cell] - Math.log(priors.rates[cell]));
    return Vectors.of(margins.size, k -> Logs.sum(priors.ofOrder(logs, k)));
  }
}
