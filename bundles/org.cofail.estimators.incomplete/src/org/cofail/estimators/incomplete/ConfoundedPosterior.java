package org.cofail.estimators.incomplete;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.cofail.estimation.Messages;
import org.cofail.estimation.NoEstimateException;
import org.cofail.estimation.Progress;
import org.cofail.estimation.handover.JointSampler;
import org.cofail.estimation.handover.Law;
import org.cofail.estimation.result.Quantity;
import org.cofail.numerics.Draws;
import org.cofail.numerics.Logs;
import org.cofail.numerics.Marginal;
import org.cofail.numerics.Mixture;

/**
 * The posterior of section 2.3.2, without sampling: a mixture over the numbers i of single failures
 * and j of whole-group losses that came from non-lethal shocks. Given both, the three rates are
 * independent gammas and p is a modified beta. The weights follow from (2.3.3):
 *
 * <pre>W_ij ~ C(n_1, i) C(n_m, j) (integral of the kernel of p) prod Gamma(A) / B^A</pre>
 *
 * The product runs over the three rates, whose posterior shapes A depend on i and j.
 */
final class ConfoundedPosterior {
  private static final double MOST_OF_ONE_ORDER = 100_000;
  private static final double MOST_TERMS = 4_000_000;
  private static final double LIGHTEST = 1e-22;

  private final int size;
  private final int singles;
  private final int totals;

  /** The posteriors of the rates when no doubtful event is theirs. */
  private final PriorPair independent;

  private final PriorPair shock;
  private final PriorPair lethal;
  private final ModifiedBetas betas;
  private final ModifiedBetas.Parts[] parts;
  private final double[] nodeWeights;

  /** For the term i (totals + 1) + j: the node nearest its mode, its density there, its weight. */
  private final int[] peakNodes;

  private final double[] heights;
  private final double[] weights;

  /** At each node: the mass, and its products with the conditional moments of the rates. */
  private final double[] mass;

  private final double[] byShock;
  private final double[] byShockSquared;
  private final double[] byShockAndIndependent;
  private final double[] byShockAndLethal;

  ConfoundedPosterior(ConfoundedCounts records, ConfoundedPriors priors, Progress progress) {
    size = records.size;
    double[] certain = records.counts();
    singles = records.complete ? 0 : takeDoubtful(certain, 1);
    totals = records.complete ? 0 : takeDoubtful(certain, size);
    Limits.atMost(
        (singles + 1.0) * (totals + 1.0),
        MOST_TERMS,
        "ways to share out the single failures and the losses of the group",
        "use bfr-confounded.mle");
    independent = updated(priors.independent(), records.independent, records.exposure);
    shock = updated(priors.shock(), Vectors.sum(certain), records.exposure);
    lethal = updated(priors.lethal(), records.lethal, records.exposure);
    betas = new ModifiedBetas(priors.p(), certain, singles, totals);
    int nodes = betas.grid.size();
    parts =
        IntStream.range(0, nodes)
            .mapToObj(node -> betas.parts(betas.grid.at(node)))
            .toArray(ModifiedBetas.Parts[]::new);
    nodeWeights = Vectors.of(nodes, betas.grid::weight);
    peakNodes = new int[(singles + 1) * (totals + 1)];
    heights = new double[peakNodes.length];
    weights = new double[peakNodes.length];
    mass = new double[nodes];
    byShock = new double[nodes];
    byShockSquared = new double[nodes];
    byShockAndIndependent = new double[nodes];
    byShockAndLethal = new double[nodes];
    integrate(logPeaks(), progress);
  }

  private static int takeDoubtful(double[] counts, int order) {
    double count = counts[order];
    if (Math.abs(count - Math.rint(count)) > 1e-9) {
      throw new NoEstimateException(
          "the events of order "
              + order
              + " add up to "
              + Messages.number(count)
              + ", but only whole events can be shared out between causes; use bfr-confounded.mle");
    }
    Limits.atMost(count, MOST_OF_ONE_ORDER, "events of order " + order, "use bfr-confounded.mle");
    counts[order] = 0;
    return (int) Math.rint(count);
  }

  private static PriorPair updated(PriorPair prior, double events, double exposure) {
    return new PriorPair(prior.a() + events, prior.b() + exposure);
  }

  /** The log of each term's integrand at its mode, found by climbing from its neighbour's. */
  private double[] logPeaks() {
    double[] ofSingles = logSplits(independent, singles);
    double[] ofTotals = logSplits(lethal, totals);
    double[] ofShocks = Vectors.logRising(shock.a(), singles + totals);
    double[] logs = new double[peakNodes.length];
    for (int term = 0; term < logs.length; term++) {
      int i = term / (totals + 1);
      int j = term % (totals + 1);
      int node = term == 0 ? 0 : peakNodes[j == 0 ? term - totals - 1 : term - 1];
      while (node + 1 < parts.length && parts[node + 1].at(i, j) > parts[node].at(i, j)) {
        node++;
      }
      while (node > 0 && parts[node - 1].at(i, j) > parts[node].at(i, j)) {
        node--;
      }
      peakNodes[term] = node;
      logs[term] = ofSingles[i] + ofTotals[j] + ofShocks[i + j] + parts[node].at(i, j);
    }
    return logs;
  }

  /** The factor of W for giving v of n events to the shocks, and the rest to another rate. */
  private double[] logSplits(PriorPair other, int n) {
    double[] rising = Vectors.logRising(other.a(), n);
    double[] factorials = Vectors.logFactorials(n);
    double logRatio = Math.log(other.b() / shock.b());
    return Vectors.of(n + 1, v -> rising[n - v] - factorials[v] - factorials[n - v] + v * logRatio);
  }

  private void integrate(double[] logPeaks, Progress progress) {
    double best = Arrays.stream(logPeaks).max().orElseThrow();
    // An integral lies between its peak times the least weight of a node, and times their sum.
    double least =
        LIGHTEST * Arrays.stream(nodeWeights).min().orElseThrow() / Vectors.sum(nodeWeights);
    for (int term = 0; term < logPeaks.length; term++) {
      if (term % 1024 == 0) {
        progress.report(term / (double) logPeaks.length);
      }
      double scale = Math.exp(logPeaks[term] - best);
      if (scale >= least) {
        weights[term] = accumulate(term, scale, -1) + accumulate(term, scale, 1);
        heights[term] = scale / weights[term];
      }
    }
    double total = Vectors.sum(weights);
    for (double[] sums :
        List.of(weights, mass, byShock, byShockSquared, byShockAndIndependent, byShockAndLethal)) {
      Arrays.setAll(sums, index -> sums[index] / total);
    }
  }

  /** Adds one side of a term to the nodes, as far out as the second moments of U_k need it. */
  private double accumulate(int term, double scale, int direction) {
    int i = term / (totals + 1);
    int j = term % (totals + 1);
    double shockMean = (shock.a() + (i + j)) / shock.b();
    double shockSquare = shockMean * (shockMean + 1 / shock.b());
    double withIndependent = shockMean * (independent.a() + (singles - i)) / independent.b();
    double withLethal = shockMean * (lethal.a() + (totals - j)) / lethal.b();
    double peak = parts[peakNodes[term]].at(i, j);
    double tiltedPeak = Double.NEGATIVE_INFINITY;
    double sum = 0;
    int first = peakNodes[term] + Math.min(0, direction);
    for (int node = first; node >= 0 && node < parts.length; node += direction) {
      double log = parts[node].at(i, j) - peak;
      double tilted = log + 2 * (direction < 0 ? parts[node].single() : parts[node].total());
      if (tilted > tiltedPeak) {
        tiltedPeak = tilted;
      } else if (tilted < tiltedPeak - ModifiedBetas.DROP) {
        break;
      }
      double here = scale * nodeWeights[node] * Math.exp(log);
      sum += here;
      mass[node] += here;
      byShock[node] += here * shockMean;
      byShockSquared[node] += here * shockSquare;
      byShockAndIndependent[node] += here * withIndependent;
      byShockAndLethal[node] += here * withLethal;
    }
    return sum;
  }

  /** The law of lambda_group. */
  Mixture independentRate() {
    return rate(independent, singles, (i, j) -> singles - i);
  }

  /** The law of lambda_shock. */
  Mixture shockRate() {
    return rate(shock, singles + totals, (i, j) -> i + j);
  }

  /** The law of omega. */
  Mixture lethalRate() {
    return rate(lethal, totals, (i, j) -> totals - j);
  }

  private Mixture rate(PriorPair base, int most, IntBinaryOperator events) {
    double[] chances = new double[most + 1];
    for (int term = 0; term < weights.length; term++) {
      chances[events.applyAsInt(term / (totals + 1), term % (totals + 1))] += weights[term];
    }
    return Mixtures.rate(chances, base.a(), base.b());
  }

  Marginal lawOfP() {
    return new PanelLaw(betas.grid, mass).fromLogit();
  }

  /** The row with the mean and the standard deviation of p. */
  Quantity momentsOfP(Quantity row) {
    double[] p = Vectors.of(mass.length, node -> Math.exp(Logs.logistic(betas.grid.at(node))));
    double mean = Vectors.sum(Vectors.of(p.length, node -> mass[node] * p[node]));
    double variance =
        Vectors.sum(Vectors.of(p.length, node -> mass[node] * Math.pow(p[node] - mean, 2)));
    return row.moments(mean, Math.sqrt(variance));
  }

  /** The mean rates of shocks by order, and for each order the gamma matched to its basic rate. */
  record ByOrder(double[] shockMeans, List<Law> basicRates) {}

  ByOrder byOrder() {
    double[] shockMeans = new double[size + 1];
    double[] squares = new double[size + 1];
    for (int node = 0; node < mass.length; node++) {
      double[] chances = Logs.shares(betas.orders.logChances(betas.grid.at(node)));
      for (int k = 1; k <= size; k++) {
        shockMeans[k] += byShock[node] * chances[k];
        squares[k] += byShockSquared[node] * chances[k] * chances[k];
      }
      squares[1] += 2 * byShockAndIndependent[node] * chances[1];
      squares[size] += 2 * byShockAndLethal[node] * chances[size];
    }
    double[] means = shockMeans.clone();
    for (int k : new int[] {1, size}) {
      Mixture own = k == 1 ? independentRate() : lethalRate();
      means[k] += own.mean();
      squares[k] += own.mean() * own.mean() + own.sd() * own.sd();
    }
    List<Law> laws = new ArrayList<>();
    for (int k = 1; k <= size; k++) {
      double sd = Math.sqrt(Math.max(0, squares[k] - means[k] * means[k]));
      laws.add(Law.matchingGamma(means[k] / betas.orders.sets(k), sd / betas.orders.sets(k)));
    }
    return new ByOrder(shockMeans, laws);
  }

  /** Draws a term, then the four parameters, and returns the basic rates. */
  JointSampler sampler() {
    double[] runningSums = Vectors.runningSums(weights);
    double[] sets = Vectors.of(size + 1, betas.orders::sets);
    return random -> {
      int term = Draws.index(runningSums, random);
      int i = term / (totals + 1);
      int j = term % (totals + 1);
      double[] logs =
          betas.orders.logChances(betas.draw(i, j, peakNodes[term], heights[term], random));
      double shockRate = Draws.gamma(shock.a() + (i + j), random) / shock.b();
      double[] rates =
          Vectors.of(size, index -> shockRate * Math.exp(logs[index + 1]) / sets[index + 1]);
      rates[0] += Draws.gamma(independent.a() + (singles - i), random) / independent.b() / size;
      rates[size - 1] += Draws.gamma(lethal.a() + (totals - j), random) / lethal.b();
      return rates;
    };
  }
}
