package org.cofail.estimators.incomplete;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.cofail.estimators.incomplete.Runs.assertClose;
import static org.cofail.estimators.incomplete.Runs.assertHandsOverItsAlphas;
import static org.cofail.estimators.incomplete.Runs.assertInvalid;
import static org.cofail.estimators.incomplete.Runs.assertNoEstimate;
import static org.cofail.estimators.incomplete.Runs.list;
import static org.cofail.estimators.incomplete.Runs.marginRows;
import static org.cofail.estimators.incomplete.Runs.margins;
import static org.cofail.estimators.incomplete.Runs.numbers;
import static org.cofail.estimators.incomplete.Runs.run;
import static org.cofail.estimators.incomplete.Runs.samples;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.gamma.LogGamma;
import org.cofail.estimation.Estimator;
import org.cofail.estimation.InvalidInputException;
import org.cofail.estimation.Progress;
import org.cofail.estimation.option.Options;
import org.cofail.estimation.result.Result;
import org.cofail.estimation.table.Table;
import org.cofail.numerics.Sample;
import org.cofail.testkit.Numbers;
import org.cofail.testkit.Typed;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MarginsTest {
  private static final Estimator BAYES = new MarginsBayes();

  /** Every table with the margins of this one, row by row. */
  private static List<int[]> tablesLike(int[][] n) {
    int[] rows = Stream.of(n).mapToInt(row -> Arrays.stream(row).sum()).toArray();
    int[] columns =
        IntStream.range(0, n[0].length)
            .map(j -> Stream.of(n).mapToInt(row -> row[j]).sum())
            .toArray();
    List<int[]> found = new ArrayList<>();
    fill(new int[rows.length * columns.length], 0, rows, columns, found);
    return found;
  }

  private static void fill(int[] cells, int cell, int[] rows, int[] columns, List<int[]> found) {
    if (cell == cells.length) {
      found.add(cells.clone());
      return;
    }
    int k = cell / columns.length;
    int j = cell % columns.length;
    for (int v = j == columns.length - 1 ? rows[k] : 0; v <= Math.min(rows[k], columns[j]); v++) {
      cells[cell] = v;
      rows[k] -= v;
      columns[j] -= v;
      fill(cells, cell + 1, rows, columns, found);
      rows[k] += v;
      columns[j] += v;
    }
  }

  /** The mean counts over all pairs of two sources' tables. */
  private static double[] plainMeans(
      int[][] first, int[][] second, double[] a, double[] b, double time) {
    double[] sums = new double[a.length];
    double total = 0;
    for (int[] x : tablesLike(first)) {
      for (int[] y : tablesLike(second)) {
        double weight =
            Math.exp(
                Vectors.sum(
                    Vectors.of(
                        a.length,
                        c ->
                            LogGamma.value(a[c] + x[c] + y[c])
                                - (x[c] + y[c]) * Math.log(b[c] + time)
                                - LogGamma.value(x[c] + 1)
                                - LogGamma.value(y[c] + 1))));
        total += weight;
        Arrays.setAll(sums, c -> sums[c] + weight * (x[c] + y[c]));
      }
    }
    double norm = total;
    return Vectors.of(a.length, c -> sums[c] / norm);
  }

  private static int[][] randomTable(Random random, int size, int causes, int bound) {
    return Stream.generate(() -> random.ints(causes, 0, bound).toArray())
        .limit(size)
        .toArray(int[][]::new);
  }

  private static void assertMeans(
      Map<String, Double> found, double[] means, int causes, double tolerance) {
    for (int c = 0; c < means.length; c++) {
      String at = "expected_events[C" + c % causes + ":" + (c / causes + 1) + "].estimate";
      assertThat(found.get(at)).as(at).isCloseTo(means[c], within(tolerance));
    }
  }

  @ParameterizedTest
  @CsvSource({"2,2", "2,5", "3,3", "4,2", "3,4"})
  void exactMeetsTheEnumerationAndTheSampler(int size, int causes) {
    Random random = new Random(10 * size + causes);
    int[][] n = randomTable(random, size, causes, 4);
    double[] a = Vectors.of(size * causes, c -> 0.5 + 2 * random.nextDouble());
    double[] b = Vectors.of(size * causes, c -> 5 * random.nextDouble());
    String prior = "prior_a=" + list(a) + " prior_b=" + list(b);
    double[] means = plainMeans(n, new int[size][causes], a, b, 4);
    Result exact = run(BAYES, margins(4, n), prior);
    assertMeans(Numbers.of(exact), means, causes, 1e-10);
    assertMeans(numbers(BAYES, margins(4, n), prior + " method=sample"), means, causes, 0.04);
    assertThat(Numbers.of(exact))
        .containsKey("alpha[C0:1].estimate")
        .doesNotContainKey("alpha[C0:1].sd");
    HiddenCounts tables = exactTables(margins(4, n), prior);
    List<Sample> drawn =
        samples(
            generator -> Arrays.stream(tables.draw(generator)).asDoubleStream().toArray(), 10_000);
    assertThat(drawn.stream().mapToDouble(Sample::mean).toArray())
        .containsExactly(means, within(0.06));
    List<Sample> alphas = assertHandsOverItsAlphas(exact);
    assertThat(alphas.get(0).mean())
        .isCloseTo(Numbers.of(exact).get("alpha[1].estimate"), within(0.01));
  }

  private static HiddenCounts exactTables(Table table, String prior) {
    Margins margins = new Margins(table);
    CellPriors priors =
        new CellPriors(Options.parse(CellPriors.OPTIONS, Typed.settings(prior)), margins);
    return new ExactTables(margins, priors.logWeights(), Progress.NONE);
  }

  @Test
  void separateSourcesMeetTheirEnumeration() {
    int[][] first = {{4, 0, 1}, {0, 1, 0}};
    int[][] second = {{1, 0, 2}, {0, 4, 1}};
    double[] a = Vectors.of(6, c -> 0.5);
    Result result = run(BAYES, margins(2, first, second), "pool=false");
    assertMeans(Numbers.of(result), plainMeans(first, second, a, new double[6], 4), 3, 0.06);
    assertThat(result.warnings()).noneMatch(warning -> warning.contains("One pair"));
    assertHandsOverItsAlphas(result);
    assertThat(run(BAYES, margins(2, first, second), "").warnings())
        .singleElement()
        .asString()
        .contains("One pair", "pool=false");
    assertNoEstimate(BAYES, margins(2, first, second), "pool=false method=exact", "method=sample");
  }

  @Test
  void aListOfPriorsFollowsTheCausesAsTheyFirstAppear() {
    Map<String, Double> found =
        numbers(
            BAYES,
            marginRows("s,2,1,cause,wear,0", "s,2,1,cause,design,0"),
            "prior_mean=1,2,3,4 prior_cv=0.5");
    assertClose(found, "rate[wear:1].mean", 4 / (4.0 + 1), 1e-14);
    assertClose(found, "rate[design:1].mean", 4 / (2.0 + 1), 1e-14);
    assertClose(found, "rate[design:2].mean", 4 / (1.0 + 1), 1e-14);
  }

  @Test
  void autoSamplesBeyondTheLimitAndSaysSo() {
    Table table = margins(1, new int[][] {{90, 90}, {40, 40}, {40, 40}});
    assertThat(run(BAYES, table, "draws=100").warnings())
        .anyMatch(warning -> warning.contains("is sampled"))
        .anyMatch(warning -> warning.contains("standard error"));
    assertNoEstimate(BAYES, table, "method=exact", "the limit is 5000");
  }

  @Test
  void separateSourcesAreSampledHoweverFewTheirTables() {
    int[][] counts = {{1, 0}, {0, 1}};
    assertThat(run(BAYES, margins(1, counts, counts), "pool=false draws=100").warnings())
        .anyMatch(warning -> warning.contains("no exact method for several sources"))
        .noneMatch(warning -> warning.contains("too many"));
  }

  @Test
  void refusals() {
    String a = "s,2,1,cause,a,1";
    String b = "s,2,1,cause,b,1";
    assertInvalid(BAYES, marginRows(a, "s,2,1,order,1,1"), "", "two causes");
    assertInvalid(
        BAYES,
        marginRows(a, b, "s,2,1,order,1,1", "t,2,1,order,1,1"),
        "",
        "1 events by order and 2 by cause");
    assertInvalid(BAYES, marginRows(a, b, "s,2,1,order,3,2"), "", "t.csv:4: column label");
    assertInvalid(BAYES, marginRows(a, b, "s,3,1,order,1,2"), "", "column group_size");
    assertInvalid(BAYES, marginRows(a, b, "s,2,5,order,1,2"), "", "column time");
    assertInvalid(BAYES, marginRows(a, b, "s,2,1,order,1,2"), "prior_a=1,2", "expected 1 or 4");
    assertInvalid(
        BAYES,
        marginRows(a, b, "s,2,1,order,1,2"),
        "prior_b=1 prior_mean=1 prior_cv=1",
        "not both");
    assertThatThrownBy(() -> marginRows("s,2,1,order,1,1.5"))
        .isInstanceOf(InvalidInputException.class);
  }
}
