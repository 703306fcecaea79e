package org.cofail.estimators.incomplete;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.cofail.estimation.NoEstimateException;
import org.cofail.estimation.Progress;
import org.cofail.numerics.Logs;

/** A maximum likelihood fit (section 2.3.1). Only EM can fail to converge. */
record ConfoundedFit(double p, CauseSplit events, boolean converged) {
  static final int MOST_STEPS = 100_000;
  private static final double TOLERANCE = 1e-12;

  /** With known causes, only p needs solving for. */
  static ConfoundedFit complete(ConfoundedCounts records) {
    double[] counts = records.counts();
    double shocks = Vectors.sum(counts);
    if (shocks == 0) {
      throw new NoEstimateException(
          "no non-lethal shock is recorded, so p has no estimate; use bfr-confounded.bayes");
    }
    ShockOrders orders = new ShockOrders(records.size);
    OptionalDouble x = orders.fit(counts, 1, records.size, 0);
    if (x.isEmpty()) {
      return new ConfoundedFit(
          counts[1] > 0 ? 0 : 1, new CauseSplit(records.independent, counts, records.lethal), true);
    }
    double[] expected = scaled(orders.logChances(x.getAsDouble()), shocks);
    return at(x.getAsDouble(), new CauseSplit(records.independent, expected, records.lethal), true);
  }

  /**
   * A positive lambda or omega fits its own order exactly, which leaves the binomial to the other
   * orders. So the maximum is the best of four fits: with each of the two rates free, or 0.
   */
  static ConfoundedFit direct(double[] counts) {
    int size = counts.length - 1;
    Optional<ConfoundedFit> interior = onRange(counts, 2, size - 1);
    return interior.orElseGet(
        () ->
            Stream.of(
                    onRange(counts, 2, size),
                    onRange(counts, 1, size - 1),
                    onRange(counts, 1, size))
                .flatMap(Optional::stream)
                .max(Comparator.comparingDouble(fit -> fit.logLikelihood(counts)))
                .orElseThrow());
  }

  private static Optional<ConfoundedFit> onRange(double[] counts, int low, int high) {
    int size = counts.length - 1;
    ShockOrders orders = new ShockOrders(size);
    OptionalDouble x = orders.fit(counts, low, high, 0);
    if (x.isEmpty()) {
      return Optional.empty();
    }
    double[] shocks =
        scaled(
            orders.logChances(x.getAsDouble(), low, high),
            Arrays.stream(counts, low, high + 1).sum());
    double independent = low == 1 ? 0 : excess(counts[1], shocks[1]);
    double lethal = high == size ? 0 : excess(counts[size], shocks[size]);
    boolean impossible = independent < 0 || lethal < 0;
    return impossible
        ? Optional.empty()
        : Optional.of(at(x.getAsDouble(), new CauseSplit(independent, shocks, lethal), true));
  }

  /** The thesis's iteration: share out orders 1 and m between their causes, and fit again. */
  static ConfoundedFit byEm(double[] counts, Progress progress) {
    int size = counts.length - 1;
    ShockOrders orders = new ShockOrders(size);
    double total = Vectors.sum(counts);
    double x = 0;
    ConfoundedFit fit =
        at(x, new CauseSplit(total / 3, scaled(orders.logChances(x), total / 3), total / 3), false);
    for (int step = 0; step < MOST_STEPS; step++) {
      progress.report(step / (double) MOST_STEPS);
      CauseSplit last = fit.events;
      double[] shocks = counts.clone();
      shocks[1] = part(counts[1], last.shocks()[1], last.independent());
      shocks[size] = part(counts[size], last.shocks()[size], last.lethal());
      x = orders.fit(shocks, 1, size, x).orElseThrow();
      CauseSplit split =
          new CauseSplit(
              part(counts[1], last.independent(), last.shocks()[1]),
              scaled(orders.logChances(x), Vectors.sum(shocks)),
              part(counts[size], last.lethal(), last.shocks()[size]));
      ConfoundedFit next = at(x, split, false);
      if (next.distance(fit, total) < TOLERANCE) {
        // A rate only tends to 0, which is its limit where the shocks alone fill its order.
        double independent = excess(counts[1], split.shocks()[1]) > 0 ? split.independent() : 0;
        double lethal = excess(counts[size], split.shocks()[size]) > 0 ? split.lethal() : 0;
        return at(x, new CauseSplit(independent, split.shocks(), lethal), true);
      }
      fit = next;
    }
    return fit;
  }

  private double distance(ConfoundedFit other, double total) {
    double ends =
        Math.max(
            Math.abs(events.independent() - other.events.independent()),
            Math.abs(events.lethal() - other.events.lethal()));
    double shocks = Math.abs(Vectors.sum(events.shocks()) - Vectors.sum(other.events.shocks()));
    return Math.max(Math.abs(p - other.p), Math.max(ends, shocks) / total);
  }

  private double logLikelihood(double[] counts) {
    double sum = 0;
    for (int k = 1; k < counts.length; k++) {
      sum += Logs.power(Math.log(events.expected(k)), counts[k]) - events.expected(k);
    }
    return sum;
  }

  /** What the shocks leave unexplained; 0 where that is only rounding. */
  private static double excess(double count, double shocks) {
    return Math.abs(count - shocks) <= TOLERANCE * count ? 0 : count - shocks;
  }

  private static double part(double count, double own, double other) {
    return own == 0 ? 0 : count * (own / (own + other));
  }

  private static double[] scaled(double[] logChances, double events) {
    return Vectors.of(logChances.length, k -> events * Math.exp(logChances[k]));
  }

  private static ConfoundedFit at(double x, CauseSplit events, boolean converged) {
    return new ConfoundedFit(Math.exp(Logs.logistic(x)), events, converged);
  }
}
