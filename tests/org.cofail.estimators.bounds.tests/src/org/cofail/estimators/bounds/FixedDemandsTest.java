package org.cofail.estimators.bounds;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.BetaDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The bounds for fixed demands, against every outcome and against a plain search. */
class FixedDemandsTest {
  private record Outcome(int[] failures, double upper) {}

  @Test
  void optimalAndHasJustItsLevel() {
    assertThat(leastCoverage(Records::buehler, "gate=and", q -> q[0] * q[1], 150, 6, 9))
        .isBetween(0.95 - 1e-9, 0.951);
  }

  @Test
  void optimalOrHasJustItsLevel() {
    assertThat(leastCoverage(Records::buehler, "gate=or", FixedDemandsTest::or, 150, 6, 9))
        .isBetween(0.95 - 1e-9, 0.951);
  }

  @Test
  void optimalTreeOfThreeHasJustItsLevel() {
    ToDoubleFunction<double[]> h = q -> or(q[0] * q[1], q[2]);
    assertThat(leastCoverage(Records::buehler, "gate=or(and(a,b),c)", h, 40, 3, 4, 3))
        .isBetween(0.95 - 1e-9, 0.953);
  }

  @Test
  void aRepeatedComponentKeepsTheLevel() {
    ToDoubleFunction<double[]> h = q -> q[0] * or(q[1], q[1]);
    assertThat(leastCoverage(Records::buehler, "gate=or(and(a#1,b),and(a#1,b))", h, 150, 5, 7))
        .isBetween(0.95 - 1e-9, 0.951);
  }

  @Test
  void boxIsConservative() {
    assertThat(leastCoverage(Records::buehler, "gate=and method=box", q -> q[0] * q[1], 150, 6, 9))
        .isBetween(0.97, 0.98);
  }

  @ParameterizedTest
  @CsvSource({"6,9", "20,50"})
  void lindstromMaddenHasItsLevel(int first, int second) {
    assertThat(
            leastCoverage(
                Records::lindstromMadden, "gate=or", FixedDemandsTest::or, 100, first, second))
        .isBetween(0.95 - 1e-9, 0.955);
  }

  private static double or(double... q) {
    return q[0] + q[1] - q[0] * q[1];
  }

  private static double leastCoverage(
      Function<String[], Records> records,
      String settings,
      ToDoubleFunction<double[]> h,
      int steps,
      int... demands) {
    List<Outcome> outcomes = new ArrayList<>();
    for (int[] failures : lattice(demands)) {
      double upper =
          records.apply(rows(failures, demands)).numbers(settings + " level=0.95").get("q.upper");
      outcomes.add(new Outcome(failures, upper));
    }
    double least = 1;
    for (int[] point : lattice(IntStream.of(demands).map(n -> steps).toArray())) {
      double[] q = IntStream.of(point).mapToDouble(i -> i / (double) steps).toArray();
      double truth = h.applyAsDouble(q);
      List<int[]> covering =
          outcomes.stream()
              .filter(each -> each.upper() >= truth * (1 - 1e-12))
              .map(Outcome::failures)
              .toList();
      least = Math.min(least, probability(covering, demands, q));
    }
    return least;
  }

  /** Every q on a grid whose F reaches the tail is a witness that the bound is at least h(q). */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "and",
        "or",
        "or(and(a,a),b)",
        "atleast(2,a,b,b)",
        "or(and(a,b),c)",
        "atleast(2,a,b,c)",
        "and(or(a,b),c,c)"
      })
  void optimalAgreesWithAPlainSearch(String expression) {
    SplittableRandom random = new SplittableRandom(expression.hashCode());
    List<String> names = expression.contains("c") ? List.of("a", "b", "c") : List.of("a", "b");
    int rows = names.size();
    GateFunction gate = new GateFunction(expression, names);
    for (int sample = 0; sample < (rows == 2 ? 6 : 2); sample++) {
      int[] demands = random.ints(rows, 2, rows == 2 ? 25 : 7).toArray();
      int[] failures = IntStream.of(demands).map(n -> random.nextInt(n / 3 + 2)).toArray();
      double observed = score(gate, failures, demands);
      List<int[]> set =
          lattice(demands).stream()
              .filter(y -> score(gate, y, demands) <= observed * (1 + 1e-9))
              .toList();
      int steps = rows == 2 ? 500 : 40;
      double plain = 0;
      for (int[] point : lattice(IntStream.range(1, rows).map(i -> steps).toArray())) {
        double[] q =
            Arrays.copyOf(IntStream.of(point).mapToDouble(i -> i / (double) steps).toArray(), rows);
        if (probability(set, demands, q) >= 0.1) {
          for (double step = 0.5; step > 1e-7; step /= 2) {
            q[rows - 1] += step;
            q[rows - 1] -= probability(set, demands, q) >= 0.1 ? 0 : step;
          }
          plain = Math.max(plain, gate.at(q));
        }
      }
      assertThat(
              Records.buehler(rows(failures, demands)).numbers("gate=" + expression).get("q.upper"))
          .as("%s", List.of(rows(failures, demands)))
          .isBetween(
              plain * (1 - 1e-6),
              Math.min(observed * (1 + 1e-9), plain * (rows == 2 ? 1.01 : 1.05)));
    }
  }

  private static double score(GateFunction gate, int[] failures, int[] demands) {
    double[] q = new double[demands.length];
    Arrays.setAll(
        q,
        i ->
            failures[i] == demands[i]
                ? 1
                : BetaDistribution.of(failures[i] + 1, demands[i] - failures[i])
                    .inverseCumulativeProbability(Math.pow(0.9, 1.0 / q.length)));
    return gate.at(q);
  }

  private static double probability(List<int[]> outcomes, int[] demands, double[] q) {
    double[][] chances = new double[q.length][];
    for (int i = 0; i < q.length; i++) {
      int n = demands[i];
      chances[i] = new double[n + 1];
      chances[i][0] = 1;
      for (int trial = 1; trial <= n; trial++) {
        for (int y = trial; y >= 0; y--) {
          chances[i][y] = chances[i][y] * (1 - q[i]) + (y > 0 ? chances[i][y - 1] * q[i] : 0);
        }
      }
    }
    double sum = 0;
    for (int[] failures : outcomes) {
      double chance = 1;
      for (int i = 0; i < q.length; i++) {
        chance *= chances[i][failures[i]];
      }
      sum += chance;
    }
    return sum;
  }

  private static String[] rows(int[] failures, int[] demands) {
    String[] rows = new String[demands.length];
    Arrays.setAll(rows, i -> (char) ('a' + i) + "," + failures[i] + "," + demands[i]);
    return rows;
  }

  /** Every point with whole coordinates from 0 to these. */
  private static List<int[]> lattice(int[] most) {
    List<int[]> points = new ArrayList<>();
    int count = IntStream.of(most).reduce(1, (product, each) -> product * (each + 1));
    for (int index = 0; index < count; index++) {
      int[] point = new int[most.length];
      for (int i = 0, rest = index; i < most.length; rest /= most[i++] + 1) {
        point[i] = rest % (most[i] + 1);
      }
      points.add(point);
    }
    return points;
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 10, 1000, 10_000_000_000L})
  void anAndWithoutFailuresHasAClosedForm(long n) {
    double each = -Math.expm1(Math.log(0.1) / (2 * n));
    Records.buehler("a,0," + n, "b,0," + n).gives("gate=and", "q.upper", each * each, 1e-8);
  }

  @Test
  void oneRowIsTheGateAtTheClopperPearsonLimit() {
    double u = BetaDistribution.of(3, 48).inverseCumulativeProbability(0.9);
    Records.buehler("a,2,50").gives("gate=atleast(2,a,a,a)", "q.upper", u * u * (3 - 2 * u), 1e-12);
    Records.lindstromMadden("a,2,50").gives("", "q.upper", u, 1e-12);
  }

  @Test
  void aPartThatAlwaysFailedPutsAnOrAtOne() {
    Records.buehler("a,4,4", "b,0,100000000").gives("gate=or", "q.upper", 1, 0);
    Records.lindstromMadden("a,4,4", "b,0,9").gives("", "q.upper", 1, 0);
  }

  @Test
  void statesItsLimits() {
    Records.buehler("a,0,9", "b,0,9", "c,0,9", "d,0,9").hasNoEstimate("gate=or", "method=box");
    Records.buehler("a,9000,100000", "b,9000,100000")
        .hasNoEstimate("gate=or", "outcomes, and the limit is 5e+07");
  }

  @Test
  void namesTheLeastTestedUnit() {
    assertThat(
            Records.lindstromMadden("pump,1,80", "valve,0,30")
                .result("")
                .conditions()
                .get("Least tested"))
        .startsWith("valve;");
  }
}
