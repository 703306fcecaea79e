package org.cofail.estimators.bfr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.numbers.combinatorics.BinomialCoefficientDouble;
import org.apache.commons.numbers.combinatorics.Factorial;
import org.cofail.estimation.Progress;
import org.cofail.estimation.RefusalException;
import org.cofail.estimation.option.Options;
import org.cofail.estimation.plot.Plot;
import org.cofail.estimation.result.Quantity;
import org.cofail.estimation.result.Result;
import org.cofail.estimation.table.CcfEvents;
import org.cofail.estimation.table.Table;
import org.cofail.estimators.bfr.EqualP.By;
import org.cofail.estimators.bfr.EqualP.ExactLaw;
import org.cofail.estimators.bfr.EqualRates.Counted;
import org.cofail.numerics.Maximum;
import org.cofail.testkit.Numbers;
import org.cofail.testkit.Typed;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DiagnosticsTest {
  private static Table table(String rows) {
    return Typed.table(
        CcfEvents.KIND, "source,group_size,time,failed,events,cause", rows.split(" "));
  }

  private static Result run(String settings, String rows) {
    return new BfrDiagnostics().estimate(table(rows), Typed.settings(settings));
  }

  private static Records records(String rows) {
    return new Records(table(rows), Options.parse(BfrOptions.OF_FITS, Map.of()));
  }

  /** Every list of so many numbers, each from least to its own most, with the given sum. */
  private static List<int[]> outcomes(int[] most, int least, int sum) {
    List<int[]> all = List.of(new int[0]);
    for (int limit : most) {
      all =
          all.stream()
              .flatMap(
                  start ->
                      IntStream.rangeClosed(least, limit)
                          .mapToObj(
                              next ->
                                  IntStream.concat(Arrays.stream(start), IntStream.of(next))
                                      .toArray()))
              .toList();
    }
    return all.stream().filter(each -> Arrays.stream(each).sum() == sum).toList();
  }

  private static double tail(
      List<int[]> outcomes,
      ToDoubleFunction<int[]> weight,
      ToDoubleFunction<int[]> statistic,
      int[] observed) {
    double threshold = statistic.applyAsDouble(observed) - 1e-7;
    return outcomes.stream()
            .filter(each -> statistic.applyAsDouble(each) >= threshold)
            .mapToDouble(weight)
            .sum()
        / outcomes.stream().mapToDouble(weight).sum();
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 4, 5})
  void equalRatesMeetsThePlainMultinomialSum(int seed) {
    RandomGenerator random = new SplittableRandom(seed);
    int[] events = random.ints(4, 0, 6).toArray();
    int[] times = random.ints(4, 1, 4).toArray();
    int total = Arrays.stream(events).sum();
    double[] expected =
        Arrays.stream(times)
            .mapToDouble(time -> (double) total * time / Arrays.stream(times).sum())
            .toArray();
    String rows =
        IntStream.range(0, 4)
            .mapToObj(i -> "S" + i + ",3," + times[i] + ",1," + events[i] + ",")
            .collect(Collectors.joining(" "));
    List<int[]> all = outcomes(new int[] {total, total, total, total}, 0, total);
    ToDoubleFunction<int[]> weight =
        n ->
            IntStream.range(0, 4)
                .mapToDouble(i -> Math.pow(times[i], n[i]) / Factorial.doubleValue(n[i]))
                .reduce(1, (a, b) -> a * b);
    double ratio =
        tail(
            all,
            weight,
            n ->
                IntStream.range(0, 4)
                    .filter(i -> n[i] > 0)
                    .mapToDouble(i -> 2 * n[i] * Math.log(n[i] / expected[i]))
                    .sum(),
            events);
    double pearson =
        tail(
            all,
            weight,
            n ->
                IntStream.range(0, 4)
                    .mapToDouble(i -> Math.pow(n[i] - expected[i], 2) / expected[i])
                    .sum(),
            events);

    Map<String, Double> found = Numbers.of(run("", rows));
    Numbers.assertClose("ratio", found.get("equal_rates.p_value"), ratio, 1e-10);
    Numbers.assertClose("Pearson", found.get("equal_rates_pearson.p_value"), pearson, 1e-10);
    Records records = records(rows);
    assertCountedAndSampled(
        new EqualRates(records, Counted.ALL, () -> MaximumLikelihood.fit(records)).exact(),
        all.size(),
        ratio,
        pearson);
  }

  /** Two sources with two shocks each and one with one, of several sizes, listed shock by shock. */
  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7})
  void equalPMeetsThePlainHypergeometricSum(int seed) {
    RandomGenerator random = new SplittableRandom(seed);
    int least = 1 + seed % 2;
    int[] source = {0, 0, 1, 1, 2};
    int[] sizeOf = random.ints(3, 4, 8).toArray();
    int[] sizes = Arrays.stream(source).map(i -> sizeOf[i]).toArray();
    int[] failed =
        Arrays.stream(sizes)
            .map(size -> seed < 4 ? random.nextInt(least, size) : size - random.nextInt(3))
            .toArray();
    String rows =
        IntStream.range(0, 5)
                .mapToObj(i -> "S" + source[i] + "," + sizes[i] + ",1," + failed[i] + ",1,")
                .collect(Collectors.joining(" "))
                .replace(",1, ", ",1,shock ")
            + "shock S0,"
            + sizes[0]
            + ",1,1,1,"
            + (least == 1 ? "independent" : "");
    List<int[]> all = outcomes(sizes, least, Arrays.stream(failed).sum());
    ToDoubleFunction<int[]> weight =
        n ->
            IntStream.range(0, 5)
                .mapToDouble(i -> BinomialCoefficientDouble.value(sizes[i], n[i]))
                .reduce(1, (a, b) -> a * b);
    double bySource =
        tail(
            all,
            weight,
            n ->
                best(sizes[0], least, 2, n[0] + n[1])
                    + best(sizes[2], least, 2, n[2] + n[3])
                    + best(sizes[4], least, 1, n[4]),
            failed);
    double byEvent =
        tail(
            all,
            weight,
            n -> IntStream.range(0, 5).mapToDouble(i -> best(sizes[i], least, 1, n[i])).sum(),
            failed);

    Numbers.assertClose(
        "by source", Numbers.of(run("", rows)).get("equal_p.p_value"), bySource, 1e-9);
    Numbers.assertClose(
        "by event", Numbers.of(run("p_by=event", rows)).get("equal_p.p_value"), byEvent, 1e-9);
    assertCountedAndSampled(
        EqualP.of(records(rows), By.EVENT).exact(ExactLaw.HYPERGEOMETRIC, Progress.NONE),
        all.size(),
        byEvent);
  }

  /** The highest log likelihood of a unit, by a plain search. */
  private static double best(int size, int least, int shocks, int failed) {
    return Maximum.of(
            x -> {
              double p = 1 / (1 + Math.exp(-x));
              double counted =
                  IntStream.rangeClosed(least, size)
                      .mapToDouble(i -> PlainModel.chance(size, i, p))
                      .sum();
              return failed * Math.log(p)
                  + (size * shocks - failed) * Math.log1p(-p)
                  - shocks * Math.log(counted);
            },
            -30,
            30,
            12)
        .value();
  }

  private static void assertCountedAndSampled(ExactTest test, int outcomes, double... exact) {
    assertThat(test.hasAtMost(outcomes)).isTrue();
    assertThat(test.hasAtMost(outcomes - 1)).isFalse();
    int draws = 50_000;
    double[] sampled = test.sample(draws, 1, Progress.NONE);
    for (int i = 0; i < exact.length; i++) {
      assertThat(sampled[i])
          .isCloseTo(
              exact[i], within(4.5 * Math.sqrt(exact[i] * (1 - exact[i]) / draws) + 2.0 / draws));
    }
  }

  @Test
  void manyOutcomesAreSampledWhateverTheOrderOfTheRows() {
    List<String> rows = new ArrayList<>();
    RandomGenerator random = new SplittableRandom(3);
    for (int i = 0; i < 12; i++) {
      for (int failed = 2; failed <= 4; failed++) {
        rows.add(
            "S"
                + i
                + ",6,"
                + (100 + i % 3)
                + ","
                + failed
                + ","
                + ((900 >> 2 * failed - 4) + random.nextInt(50))
                + ",");
      }
    }
    Result result = run("draws=20000", String.join(" ", rows));
    Collections.reverse(rows);
    Map<String, Double> reversed = Numbers.of(run("draws=20000", String.join(" ", rows)));
    Map<String, Double> found = Numbers.of(result);
    for (String test : List.of("equal_rates", "equal_rates_pearson", "equal_p")) {
      assertThat(found.get(test + ".p_value"))
          .isEqualTo(reversed.get(test + ".p_value"))
          .isCloseTo(found.get(test + "_asymptotic.p_value"), within(0.015));
    }
    assertThat(result.warnings())
        .filteredOn(warning -> warning.contains("20000 were sampled"))
        .hasSize(2);
  }

  @Test
  void thousandsOfNearlyWholeEventsAreEnumerated() {
    // The one survivor is as likely in any of the events, so every outcome ties.
    Result result = run("p_by=event", "A,3,1,3,15000, A,3,1,2,1, A,3,1,1,1,");
    assertThat(Numbers.of(result))
        .containsEntry("equal_p.p_value", 1.0)
        .containsEntry("equal_p_asymptotic.df", 15000.0);
    assertThat(result.warnings()).isEmpty();
  }

  @Test
  void beyondTheLimitOnlyChiSquareIsGiven() {
    Result result = run("", "A,3,1,1,3000000, B,3,1,1,3001000,");
    assertThat(Numbers.of(result))
        .containsKey("equal_rates_asymptotic.p_value")
        .doesNotContainKey("equal_rates.p_value");
    assertThat(result.warnings()).anyMatch(warning -> warning.contains("too many for equal_rates"));
  }

  @ParameterizedTest
  @CsvSource({"all,13,10", "single,10,5", "multiple,3,5", "independent,8,4", "shock,5,6"})
  void sourcesOfSeveralSizesShareEventsByTheirFittedRates(String count, int first, int second) {
    String rows =
        "A,3,10,1,8,independent A,3,10,1,2,shock A,3,10,2,3, A,3,10,3,7,lethal B,6,4,1,4,independent B,6,4,1,1,shock B,6,4,3,5,";
    Map<String, Double> fit = Numbers.of(new BfrMle().estimate(table(rows), Map.of()));
    IntToDoubleFunction rate =
        size -> {
          int from = count.equals("multiple") ? 2 : 1;
          int to = count.equals("independent") ? 0 : count.equals("single") ? 1 : size;
          double alone =
              count.equals("multiple") || count.equals("shock")
                  ? 0
                  : size * fit.get("lambda.estimate");
          return alone
              + fit.get("mu.estimate")
                  * IntStream.rangeClosed(from, to)
                      .mapToDouble(i -> PlainModel.chance(size, i, fit.get("p.estimate")))
                      .sum();
        };
    double share =
        10 * rate.applyAsDouble(3) / (10 * rate.applyAsDouble(3) + 4 * rate.applyAsDouble(6));
    int total = first + second;
    Result result = run("count=" + count, rows);
    Numbers.assertClose(
        "residual",
        Numbers.of(result).get("residual[A].estimate"),
        (first - total * share) / Math.sqrt(total * share * (1 - share)),
        1e-9);
    assertThat(result.warnings().stream().anyMatch(warning -> warning.contains("approximate")))
        .isEqualTo(!count.equals("independent"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "A,4,10,0,0, B,4,10,0,0,||No shock is recorded",
        "A,2,10,2,3, A,2,10,1,1,||No shock is recorded in a group of more than 2",
        "A,4,10,2,3, A,4,10,1,1,|p|The shocks alone put p at 0",
        "A,4,10,4,3,|p|The shocks alone put p at 1"
      })
  void whatCannotBeTestedIsLeftOut(String rows, String only, String warning) {
    Result result = run("", rows);
    assertThat(result.tests()).isEmpty();
    assertThat(result.quantities().stream().map(Quantity::name).findAny())
        .isEqualTo(Optional.ofNullable(only));
    assertThat(result.warnings()).singleElement().asString().startsWith(warning);
  }

  @Test
  void anOutlierWhoseChanceUnderflowsStillCounts() {
    Result result = run("singles=unknown", "A,500,1,2,900, A,500,1,500,1,");
    Map<String, Double> found = Numbers.of(result);
    assertThat(found.get("goodness_of_fit.statistic")).isFinite().isGreaterThan(1000);
    assertThat(found)
        .containsEntry("goodness_of_fit_pearson.p_value", 0.0)
        .containsKey("size_residual[3].estimate")
        .doesNotContainKey("size_residual[500].estimate");
    assertThat(result.plots(Progress.NONE))
        .extracting(Plot::name)
        .containsExactly("residuals_by_multiplicity", "multiplicities");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "count=shock|A,3,10,1,2,|option count=shock needs the cause",
        "count=all|A,3,10,2,0.5,|t.csv:2: column events: found '0.5', expected a whole number",
        "exact_law=multinomial|A,3,10,2,2,|option exact_law=multinomial needs",
        "exact_law=multinomial p_by=event|A,3,10,2,2, B,4,10,3,1,|option exact_law=multinomial needs",
        "count=all|A,3,10,2,2e9,|the diagnostics take at most"
      })
  void refusalsNameTheirCause(String settings, String rows, String message) {
    assertThatThrownBy(() -> run(settings, rows))
        .isInstanceOf(RefusalException.class)
        .hasMessageStartingWith(message);
  }
}
