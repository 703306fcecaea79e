package org.cofail.estimators.incomplete;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.cofail.estimators.incomplete.Runs.ambiguous;
import static org.cofail.estimators.incomplete.Runs.assertClose;
import static org.cofail.estimators.incomplete.Runs.eventRows;
import static org.cofail.estimators.incomplete.Runs.margins;
import static org.cofail.estimators.incomplete.Runs.numbers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.apache.commons.statistics.distribution.PoissonDistribution;
import org.cofail.estimation.Estimator;
import org.cofail.estimation.NoEstimateException;
import org.cofail.estimation.table.Table;
import org.cofail.numerics.Draws;
import org.cofail.numerics.Sample;
import org.cofail.testkit.Typed;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The simulation studies of Nguyen (2019). Each mean must lie within four standard errors of its
 * target.
 */
class SimulationTest {
  private static final List<String> BFR = List.of("lambda_group", "lambda_shock", "omega", "p");
  private static final List<String> ALPHAS =
      List.of("alpha[1]", "alpha[2]", "alpha[3]", "alpha[4]");
  private static final double[] TRUE_ALPHAS = {0.56, 0.31, 0.11, 0.02};
  private static final double TIME = 120;

  private final SplittableRandom random = new SplittableRandom(2019);

  /** The estimates of each quantity, over the samples that were not refused. */
  private record Study(List<Sample> estimates, int samples, int refusals) {
    /** The targets may be means of {@code theirSamples} samples, rounded to three decimals. */
    void assertMeans(double theirSamples, double... targets) {
      for (int i = 0; i < targets.length; i++) {
        double error = estimates.get(i).sd() * Math.sqrt(1.0 / samples + 1 / theirSamples);
        assertThat(estimates.get(i).mean())
            .as("quantity %d", i)
            .isCloseTo(targets[i], within(4 * error + 0.0005));
      }
    }

    double meanSquaredError(int quantity, double truth) {
      return Math.pow(estimates.get(quantity).mean() - truth, 2)
          + Math.pow(estimates.get(quantity).sd(), 2);
    }
  }

  private static Study study(
      Estimator estimator, String options, List<String> names, int samples, Supplier<Table> data) {
    List<double[]> rows = new ArrayList<>();
    int refusals = 0;
    for (int sample = 0; sample < samples; sample++) {
      try {
        Map<String, Double> found = numbers(estimator, data.get(), options);
        rows.add(names.stream().mapToDouble(name -> found.get(name + ".estimate")).toArray());
      } catch (NoEstimateException none) {
        refusals++;
      }
    }
    List<Sample> estimates =
        IntStream.range(0, names.size())
            .mapToObj(i -> new Sample(rows.stream().mapToDouble(row -> row[i]).toArray()))
            .toList();
    return new Study(estimates, rows.size(), refusals);
  }

  private static double[] parse(String numbers) {
    return Stream.of(numbers.split(" ")).mapToDouble(Double::parseDouble).toArray();
  }

  private int poisson(double mean) {
    return PoissonDistribution.of(mean).inverseCumulativeProbability(random.nextDouble());
  }

  /** The rows of five members' records, for the true lambda_group, lambda_shock, omega and p. */
  private Table bfrRecords(double[] truth, boolean complete) {
    BinomialDistribution orders = BinomialDistribution.of(5, truth[3]);
    List<String> rows = new ArrayList<>();
    rows.add("s,5,120,1," + poisson(TIME * truth[0]) + (complete ? ",independent" : ""));
    rows.add("s,5,120,5," + poisson(TIME * truth[2]) + (complete ? ",lethal" : ""));
    for (int k = 1; k <= 5; k++) {
      int shocks = poisson(TIME * truth[1] * orders.probability(k) / orders.survivalProbability(0));
      rows.add("s,5,120," + k + "," + shocks + (complete ? ",shock" : ""));
    }
    return eventRows(rows.toArray(String[]::new));
  }

  @Test
  void completeRecordsRecoverTheirParameters() {
    double[] truth = {0.125, 0.25, 0.0833, 0.5};
    study(new ConfoundedMle(), "", BFR, 1000, () -> bfrRecords(truth, true))
        .assertMeans(Double.POSITIVE_INFINITY, truth);
  }

  @Test
  void table24ByMaximumLikelihood() {
    Study study =
        study(
            new ConfoundedMle(),
            "",
            BFR,
            1000,
            () -> bfrRecords(parse("0.0833 0.1 0.0556 0.4"), false));
    study.assertMeans(1000, 0.07321, 0.11015, 0.05513, 0.39070);
    assertThat(study.meanSquaredError(2, 0.0556)).isCloseTo(4.5e-4, withinPercentage(25));
  }

  @Test
  void table25OftenHasNoMaximum() {
    Study study =
        study(
            new ConfoundedMle(),
            "",
            BFR,
            1000,
            () -> bfrRecords(parse("0.025 0.0333 0.0167 0.25"), false));
    // No event of order 2 to 4, of which 1.92 are expected.
    assertThat(study.refusals() / 1000.0).isCloseTo(Math.exp(-1.92), within(0.045));
  }

  @ParameterizedTest
  @CsvSource({
    "0.0833 0.1 0.0556 0.4, 0.5 0 0.5 0 0.5 0 0.5 0.5, 0.07167 0.12285 0.05695 0.38897",
    "0.0833 0.1 0.0556 0.4, 25 277.7 25 227.27 25 500 14.99 23.94, 0.08756 0.10729 0.05089 0.39141",
    "0.025 0.0333 0.0167 0.25, 0.5 0 0.5 0 0.5 0 0.5 0.5, 0.02831 0.03892 0.01967 0.33441",
    "0.025 0.0333 0.0167 0.25, 25 1086 25 833 25 1562 19.02 63.67, 0.02314 0.03050 0.01610 0.23261"
  })
  void tables24And25WithPriorsAAndC(String truth, String prior, String printed) {
    String options =
        IntStream.range(0, 8)
            .mapToObj(
                i -> BFR.get(i / 2) + (i % 2 == 0 ? "_prior_a=" : "_prior_b=") + parse(prior)[i])
            .collect(Collectors.joining(" "));
    study(new ConfoundedBayes(), options, BFR, 200, () -> bfrRecords(parse(truth), false))
        .assertMeans(1000, parse(printed));
  }

  /** For each true order, the lists that it may be recorded as, and their chances. */
  private static final Map<String, List<String>> BLURS =
      Map.of(
          "3.9",
              List.of(
                  "1=.5 1;2=.3 1;2;3=.2",
                  "2=.5 1;2=.38 2;3=.09 1;2;3=.03",
                  "3=.5 2;3=.3 1;2;3=.2",
                  "4=1"),
          "3.10",
              List.of("1=1 1;2=1 1;2;3=1", "2=1 1;2=1 2;3=1 1;2;3=1", "3=1 2;3=1 1;2;3=1", "4=1"),
          "3.14", List.of("1=.7 1;2=.3", "2=.5 1;2=.3 2;3=.2", "3=.5 2;3=.3 3;4=.2", "4=.7 3;4=.3"),
          "3.15", List.of("1=1 1;2=1", "2=1 1;2=1 2;3=1", "3=1 2;3=1 3;4=1", "4=1 3;4=1"),
          "fair",
              List.of("1=.7 1;2=.3", "2=.5 1;2=.3 2;3=.2", "3=.5 2;3=.2 3;4=.3", "4=.7 3;4=.3"));

  /** The chance that an event is recorded as each list. */
  private static Map<String, Double> recorded(String table) {
    Map<String, Double> chances = new TreeMap<>();
    for (int k = 0; k < 4; k++) {
      Map<String, String> blur = Typed.settings(BLURS.get(table).get(k));
      double scale = TRUE_ALPHAS[k] / blur.values().stream().mapToDouble(Double::parseDouble).sum();
      blur.forEach(
          (list, weight) -> chances.merge(list, scale * Double.parseDouble(weight), Double::sum));
    }
    return chances;
  }

  @ParameterizedTest
  @CsvSource({
    "3.9, 0.522 0.382 0.077 0.020", "3.10, 0.466 0.435 0.079 0.020",
    "3.14, 0.557 0.323 0.102 0.018", "3.15, 0.499 0.376 0.109 0.016"
  })
  void blurredOrders(String table, String means) {
    Map<String, Double> chances = recorded(table);
    List<String> lists = List.copyOf(chances.keySet());
    double[] sums =
        Vectors.runningSums(chances.values().stream().mapToDouble(Double::doubleValue).toArray());
    Supplier<Table> data =
        () ->
            ambiguous(
                4,
                Stream.generate(() -> lists.get(Draws.index(sums, random)) + ",1")
                    .limit(30)
                    .toArray(String[]::new));
    study(new AmbiguousMle(), "", ALPHAS, 400, data).assertMeans(10_000, parse(means));
  }

  @Test
  void onlyFairBlurringLosesItsBiasInAnInfiniteSample() {
    Function<String, Map<String, Double>> limit =
        table ->
            numbers(
                new AmbiguousMle(),
                ambiguous(
                    4,
                    recorded(table).entrySet().stream()
                        .map(each -> each.getKey() + "," + each.getValue())
                        .toArray(String[]::new)),
                "");
    for (int k = 0; k < 4; k++) {
      assertClose(limit.apply("fair"), ALPHAS.get(k) + ".estimate", TRUE_ALPHAS[k], 1e-10);
    }
    assertThat(limit.apply("3.10").get("alpha[1].estimate")).isCloseTo(0.466, within(0.001));
  }

  @Test
  void table410WithTheDefaultPrior() {
    double[][] means = {{6, 5, 1}, {4, 3, 1}, {4, 1, 2}};
    List<String> names =
        IntStream.range(0, 9).mapToObj(c -> "rate[C" + c % 3 + ":" + (c / 3 + 1) + "]").toList();
    Supplier<Table> data =
        () ->
            margins(
                TIME,
                Stream.of(means)
                    .map(row -> Arrays.stream(row).mapToInt(this::poisson).toArray())
                    .toArray(int[][]::new));
    study(new MarginsBayes(), "", names, 200, data)
        .assertMeans(
            100_000, 0.0612, 0.0353, 0.0160, 0.03622, 0.02781, 0.01482, 0.03155, 0.02432, 0.01481);
  }
}
