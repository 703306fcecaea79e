package org.cofail.estimators.incomplete;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.cofail.testkit.Typed.settings;
import static org.cofail.testkit.Typed.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cofail.estimation.Estimator;
import org.cofail.estimation.InvalidInputException;
import org.cofail.estimation.NoEstimateException;
import org.cofail.estimation.handover.GroupFactors;
import org.cofail.estimation.handover.JointSampler;
import org.cofail.estimation.handover.Law;
import org.cofail.estimation.result.Result;
import org.cofail.estimation.table.CcfEvents;
import org.cofail.estimation.table.Table;
import org.cofail.numerics.Sample;
import org.cofail.testkit.Numbers;

/** Made-up tables, and short ways to run an estimator on them. */
final class Runs {
  private Runs() {}

  static Table eventRows(String... rows) {
    return table(CcfEvents.KIND, "source,group_size,time,failed,events,cause", rows);
  }

  /** One source, with the counts of orders 1, 2 and so on. */
  static Table events(double time, double... counts) {
    return eventRows(
        IntStream.range(0, counts.length)
            .mapToObj(i -> "s," + counts.length + "," + time + "," + (i + 1) + "," + counts[i])
            .toArray(String[]::new));
  }

  /** Rows of "events,p0,p1,...". */
  static Table impacts(String... rows) {
    String header =
        IntStream.range(0, rows[0].split(",").length - 1)
            .mapToObj(k -> ",p" + k)
            .collect(Collectors.joining());
    return table(
        ImpactVectors.KIND,
        "event,events" + header,
        Stream.of(rows).map(row -> "e," + row).toArray(String[]::new));
  }

  /** Rows of "orders,events". */
  static Table ambiguous(int size, String... rows) {
    return table(
        AmbiguousCounts.KIND,
        "group_size,orders,events",
        Stream.of(rows).map(row -> size + "," + row).toArray(String[]::new));
  }

  static Table marginRows(String... rows) {
    return table(Margins.KIND, "source,group_size,time,margin,label,events", rows);
  }

  /**
   * The margins of each source's table of counts by order and cause; the causes are C0, C1, ....
   */
  static Table margins(double time, int[][]... tables) {
    List<String> rows = new ArrayList<>();
    for (int s = 0; s < tables.length; s++) {
      int[][] n = tables[s];
      for (int k = 0; k < n.length; k++) {
        for (int j = 0; j < n[k].length; j++) {
          String start = "s" + s + "," + n.length + "," + time;
          rows.add(start + ",order," + (k + 1) + "," + n[k][j]);
          rows.add(start + ",cause,C" + j + "," + n[k][j]);
        }
      }
    }
    return marginRows(rows.toArray(String[]::new));
  }

  static Result run(Estimator estimator, Table table, String options) {
    return estimator.estimate(table, settings(options));
  }

  static Map<String, Double> numbers(Estimator estimator, Table table, String options) {
    return Numbers.of(run(estimator, table, options));
  }

  static void assertClose(Map<String, Double> found, String at, double expected, double relative) {
    Numbers.assertClose(at, found.get(at), expected, relative);
  }

  static void assertInvalid(Estimator estimator, Table table, String options, String words) {
    assertThatThrownBy(() -> run(estimator, table, options))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(words);
  }

  static void assertNoEstimate(Estimator estimator, Table table, String options, String words) {
    assertThatThrownBy(() -> run(estimator, table, options))
        .isInstanceOf(NoEstimateException.class)
        .hasMessageContaining(words);
  }

  static String list(double... values) {
    return Arrays.stream(values).mapToObj(Double::toString).collect(Collectors.joining(","));
  }

  /** The draws of each of a sampler's numbers. */
  static List<Sample> samples(JointSampler sampler, int count) {
    SplittableRandom random = new SplittableRandom(7);
    double[][] draws =
        Stream.generate(() -> sampler.draw(random)).limit(count).toArray(double[][]::new);
    return IntStream.range(0, draws[0].length)
        .mapToObj(k -> new Sample(Vectors.of(count, i -> draws[i][k])))
        .toList();
  }

  /**
   * Checks that a hand-over and its sampler have the reported alpha factors, and returns the draws.
   */
  static List<Sample> assertHandsOverItsAlphas(Result result) {
    GroupFactors factors = (GroupFactors) result.handOvers().get(0);
    assertThat(factors.testing()).isEmpty();
    List<Sample> drawn =
        samples(
            random -> {
              double[] letters = factors.sampler().orElseThrow().draw(random);
              return GroupFactors.ofLetters(
                      factors.model(), Arrays.stream(letters).mapToObj(Law.Point::new).toList())
                  .parts();
            },
            20_000);
    Map<String, Double> found = Numbers.of(result);
    for (int k = 0; k < factors.size(); k++) {
      String at = "alpha[" + (k + 1) + "]";
      assertClose(found, at + ".estimate", factors.parts()[k], 1e-9);
      if (found.containsKey(at + ".sd")) {
        assertThat(drawn.get(k).mean())
            .isCloseTo(factors.parts()[k], within(0.035 * found.get(at + ".sd")));
        assertClose(found, at + ".sd", drawn.get(k).sd(), 0.05);
      }
    }
    return drawn;
  }
}
