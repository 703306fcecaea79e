package org.cofail.estimators.incomplete;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import org.cofail.estimation.InvalidInputException;
import org.cofail.estimation.Messages;
import org.cofail.estimation.option.CommonOptions;
import org.cofail.estimation.option.ValueType;
import org.cofail.estimation.table.Column;
import org.cofail.estimation.table.Row;
import org.cofail.estimation.table.Table;
import org.cofail.estimation.table.TableKind;
import org.cofail.numerics.Draws;

/** The table kind {@code impact-vectors}, and a checked view of it. */
final class ImpactVectors {
  /** That many independent events, each of order k with the chance at index k. */
  record Impact(double events, double[] chances) {
    boolean isDoubtful() {
      return Arrays.stream(chances).filter(chance -> chance > 0).count() > 1;
    }
  }

  /** The most events of uncertain order whose outcomes are enumerated. */
  static final int MOST_DOUBTFUL = 5000;

  private static final Column<String> EVENT =
      Column.of("event", ValueType.TEXT, "The event's name.");
  private static final Column<Long> EVENTS =
      Column.of("events", ValueType.COUNT, "How many independent events the row stands for.");
  private static final Column<Double> CHANCE =
      Column.of(
              "p",
              ValueType.NON_NEGATIVE,
              "The chance that the event failed that many members; p0 is for none. The last column gives the group size.")
          .numbered();

  static final TableKind KIND =
      TableKind.of(
          "impact-vectors",
          "A row gives an analyst's chances that an event failed 0, 1, 2, ... members of the group. They sum to 1.",
          EVENT,
          EVENTS,
          CHANCE);

  final int size;
  final List<Impact> impacts = new ArrayList<>();

  ImpactVectors(Table table) {
    size = (int) table.headers().stream().filter(CHANCE::accepts).count() - 1;
    for (int k = 0; k <= Math.max(1, size); k++) {
      if (!table.has(CHANCE.number(k))) {
        throw table.invalidHeader(
            "no column p" + k + "; expected p0, p1 and so on up to the group size");
      }
    }
    Limits.atMost(size, CommonOptions.LARGEST_GROUP, "members", "check the header");
    for (Row row : table.rows()) {
      double[] chances = Vectors.of(size + 1, k -> row.get(CHANCE.number(k)));
      double sum = Vectors.sum(chances);
      // The slack lets a sum typed as 0.999999 pass whichever way it is rounded.
      if (Math.abs(sum - 1) > 1e-6 + 1e-14) {
        throw new InvalidInputException(
            table.origin()
                + ":"
                + row.line()
                + ": columns p0 to p"
                + size
                + " miss a sum of 1 by "
                + Messages.number(sum - 1)
                + "; correct them, with the chance of no failure under p0");
      }
      if (row.get(EVENTS) > 0) {
        impacts.add(new Impact(row.get(EVENTS), Vectors.shares(chances)));
      }
    }
    Limits.events(impacts.stream().mapToDouble(Impact::events).sum());
  }

  /** The number of events whose order is in doubt. */
  double doubtful() {
    return impacts.stream().filter(Impact::isDoubtful).mapToDouble(Impact::events).sum();
  }

  /** E_k, at index k - 1. */
  double[] expectedEvents() {
    return Vectors.of(
        size,
        index -> impacts.stream().mapToDouble(each -> each.events * each.chances[index + 1]).sum());
  }

  /**
   * The mean share of each order among the failures, given that there is one (3.4.1). Since 1/n is
   * the integral of t^(n-1) over (0, 1), an event adds p_k times the integral of the other events'
   * generating function. With s = 1 - t that falls as exp(-E s), so the panels halve towards s = 0.
   */
  double[] meanRatios() {
    double[] failing =
        impacts.stream()
            .mapToDouble(each -> Math.min(1, Vectors.sumWithout(each.chances, 0)))
            .toArray();
    int panels = 1 + Math.max(0, Math.getExponent(Vectors.sum(expectedEvents())));
    Gauss grid = new Gauss(Vectors.of(panels + 1, i -> i == 0 ? 0 : Math.scalb(1.0, i - panels)));
    double[] sums = new double[size];
    for (int node = 0; node < grid.size(); node++) {
      double s = grid.at(node);
      double log =
          Vectors.sum(
              Vectors.of(failing.length, e -> impacts.get(e).events * Math.log1p(-failing[e] * s)));
      double all = grid.weight(node) * Math.exp(log);
      for (int e = 0; e < failing.length; e++) {
        Impact impact = impacts.get(e);
        double others = impact.events * all / (1 - failing[e] * s);
        Arrays.setAll(sums, index -> sums[index] + others * impact.chances[index + 1]);
      }
    }
    return Vectors.shares(sums);
  }

  /** Draws how the events turned out, and returns the prior plus their counts. */
  Function<RandomGenerator, double[]> completions(double[] prior) {
    double[] certain = prior.clone();
    List<double[]> runningSums = new ArrayList<>();
    for (Impact impact : impacts) {
      if (impact.isDoubtful()) {
        runningSums.addAll(
            Collections.nCopies((int) impact.events, Vectors.runningSums(impact.chances)));
      } else {
        Arrays.setAll(certain, index -> certain[index] + impact.events * impact.chances[index + 1]);
      }
    }
    return random -> {
      double[] parameters = certain.clone();
      for (double[] sums : runningSums) {
        int order = Draws.index(sums, random);
        if (order > 0) {
          parameters[order - 1]++;
        }
      }
      return parameters;
    };
  }
}
