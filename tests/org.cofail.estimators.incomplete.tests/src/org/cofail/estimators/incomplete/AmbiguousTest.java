package org.cofail.estimators.incomplete;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.cofail.estimators.incomplete.Runs.ambiguous;
import static org.cofail.estimators.incomplete.Runs.assertClose;
import static org.cofail.estimators.incomplete.Runs.assertHandsOverItsAlphas;
import static org.cofail.estimators.incomplete.Runs.assertInvalid;
import static org.cofail.estimators.incomplete.Runs.assertNoEstimate;
import static org.cofail.estimators.incomplete.Runs.list;
import static org.cofail.estimators.incomplete.Runs.numbers;
import static org.cofail.estimators.incomplete.Runs.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.cofail.estimation.Estimator;
import org.cofail.estimation.result.Result;
import org.cofail.estimation.table.Table;
import org.cofail.testkit.Numbers;
import org.cofail.testkit.Typed;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AmbiguousTest {
  private static final Estimator MLE = new AmbiguousMle();
  private static final Estimator BAYES = new AmbiguousBayes();

  /** The sum over all assignments of the events, each weighted as in a Polya urn. */
  private static double plainSum(List<int[]> events, double[] a, ToDoubleFunction<double[]> value) {
    if (events.isEmpty()) {
      return value.applyAsDouble(a);
    }
    double sum = 0;
    for (int order : events.get(0)) {
      double[] more = a.clone();
      more[order - 1]++;
      sum += a[order - 1] * plainSum(events.subList(1, events.size()), more, value);
    }
    return sum;
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6})
  void exactMeetsTheEnumerationAndTheSampler(int seed) {
    Random random = new Random(seed);
    int size = 3 + seed % 3;
    double[] a = Vectors.of(size, k -> 0.4 + 2 * random.nextDouble());
    List<int[]> events = new ArrayList<>();
    List<String> rows = new ArrayList<>();
    for (int row = 0; row < 4; row++) {
      int[] orders = random.ints(3, 1, size + 1).distinct().toArray();
      int count = 1 + random.nextInt(3);
      events.addAll(Collections.nCopies(count, orders));
      rows.add(
          Arrays.stream(orders).mapToObj(Integer::toString).collect(Collectors.joining(";"))
              + ","
              + count);
    }
    Table table = ambiguous(size, rows.toArray(String[]::new));
    String prior = "prior=dirichlet prior_values=" + list(a);
    Result exact = run(BAYES, table, prior + " method=exact");
    double total = plainSum(events, a, each -> 1);
    assertClose(
        Numbers.of(exact),
        "alpha[2].mean",
        plainSum(events, a, each -> each[1] / Vectors.sum(each)) / total,
        1e-11);
    Result sampled = run(BAYES, table, prior + " method=sample draws=60000");
    Map<String, Double> found = Numbers.of(sampled);
    Numbers.of(exact)
        .forEach((at, value) -> assertThat(found.get(at)).as(at).isCloseTo(value, within(0.01)));
    assertHandsOverItsAlphas(exact);
  }

  @Test
  void nestedListsFollowTheirTree() {
    Table table = ambiguous(4, "1,50", "2,30", "3,10", "4,5", "1;2,60", "2;1,40", "1;2;3,70");
    double mle = 260.0 / 265 * 180 / 190 * 30 / 80;
    assertClose(numbers(MLE, table, ""), "alpha[2].estimate", mle, 1e-11);
    double mean = 263.0 / 269 * 182 / 193 * 31 / 82;
    assertClose(numbers(BAYES, table, "prior=uniform"), "alpha[2].mean", mean, 1e-11);
    Result sampled = run(BAYES, table, "prior=uniform method=sample draws=40000");
    assertClose(Numbers.of(sampled), "alpha[2].mean", mean, 0.01);
    assertHandsOverItsAlphas(sampled);
  }

  @Test
  void assignmentsThatOnlyLaterEventsFavourAreKept() {
    Table table = ambiguous(3, "1,1000", "3,1000", "1;2,1400", "2;3,1400");
    Map<String, Double> found = numbers(BAYES, table, "prior=jeffreys method=exact");
    assertClose(found, "alpha[2].mean", numbers(MLE, table, "").get("alpha[2].estimate"), 0.01);
    assertClose(found, "alpha[1].mean", found.get("alpha[3].mean"), 1e-9);
  }

  @Test
  void autoSamplesBeyondTheLimitAndSaysSo() {
    Table table = ambiguous(4, "1,9", "1;2;3;4,200");
    assertThat(run(BAYES, table, "prior=jeffreys draws=300").warnings())
        .anyMatch(warning -> warning.contains("is sampled"))
        .anyMatch(warning -> warning.contains("standard error"))
        .anyMatch(warning -> warning.contains("same for every order"));
    assertNoEstimate(BAYES, table, "method=exact", "method=sample");
  }

  @Test
  void certainCountsNeedNoAssumption() {
    Result result = run(MLE, ambiguous(3, "1,4.5", "2,1.5", "2;3,0"), "");
    assertThat(Numbers.of(result)).containsEntry("alpha[3].estimate", 0.0);
    assertClose(Numbers.of(result), "alpha[1].estimate", 0.75, 1e-14);
    assertThat(result.warnings()).singleElement().asString().contains("is 0 for alpha[3]");
  }

  @Test
  void refusals() {
    assertNoEstimate(MLE, ambiguous(3, "1,0"), "", "no events");
    assertNoEstimate(MLE, ambiguous(4, "1;2,3", "3;4,3", "1;3,3", "2;4,3"), "", "not identifiable");
    assertInvalid(MLE, ambiguous(3, "1,2", "3;4,1"), "", "t.csv:3: column orders");
    assertInvalid(BAYES, ambiguous(3, "1,2.5", "2;3,1.5"), "", "t.csv:3: column events");
    assertInvalid(
        MLE,
        Typed.table(AmbiguousCounts.KIND, "group_size,orders,events", "3,1,1", "4,1,1"),
        "",
        "column group_size");
  }
}
