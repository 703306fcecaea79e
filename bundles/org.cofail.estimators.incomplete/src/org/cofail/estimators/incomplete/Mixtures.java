package org.cofail.estimators.incomplete;

import java.util.List;
import java.util.stream.IntStream;
import org.cofail.numerics.Mixture;

/** The posteriors that follow from a count that is v with the probability at index v. */
final class Mixtures {
  private Mixtures() {}

  /** Gamma(shape + v, rate). */
  static Mixture rate(double[] chances, double shape, double rate) {
    return Mixture.ofGammas(
        chances, Vectors.of(chances.length, v -> shape + v), Vectors.of(chances.length, v -> rate));
  }

  /** Beta(own + v, others + total - v): the share of v events among a fixed total. */
  static Mixture share(double[] chances, double own, double others, int total) {
    return Mixture.ofBetas(
        chances,
        Vectors.of(chances.length, v -> own + v),
        Vectors.of(chances.length, v -> others + (total - v)));
  }

  static Mixture gamma(double shape, double rate) {
    return rate(new double[] {1}, shape, rate);
  }

  /** The marginals of a Dirichlet law. */
  static List<Mixture> dirichlet(double[] a) {
    return IntStream.range(0, a.length)
        .mapToObj(k -> share(new double[] {1}, a[k], Vectors.sumWithout(a, k), 0))
        .toList();
  }

  static double[] means(List<Mixture> laws) {
    return laws.stream().mapToDouble(Mixture::mean).toArray();
  }
}
