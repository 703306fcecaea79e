package org.cofail.estimators.incomplete;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.cofail.estimators.incomplete.Runs.assertClose;
import static org.cofail.estimators.incomplete.Runs.assertHandsOverItsAlphas;
import static org.cofail.estimators.incomplete.Runs.assertInvalid;
import static org.cofail.estimators.incomplete.Runs.assertNoEstimate;
import static org.cofail.estimators.incomplete.Runs.impacts;
import static org.cofail.estimators.incomplete.Runs.list;
import static org.cofail.estimators.incomplete.Runs.numbers;
import static org.cofail.estimators.incomplete.Runs.run;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.apache.commons.statistics.distribution.BetaDistribution;
import org.cofail.estimation.Estimator;
import org.cofail.estimation.InvalidInputException;
import org.cofail.estimation.handover.GroupFactors;
import org.cofail.estimation.handover.Law;
import org.cofail.estimation.result.Result;
import org.cofail.estimation.table.Table;
import org.cofail.testkit.Numbers;
import org.cofail.testkit.Typed;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ImpactTest {
  private static final Estimator BAYES = new ImpactBayes();

  /** Every outcome of the events, as the counts of orders 0 to 3 with its probability. */
  private static Map<List<Integer>, Double> outcomes(List<double[]> events) {
    Map<List<Integer>, Double> law = Map.of(List.of(0, 0, 0, 0), 1.0);
    for (double[] chances : events) {
      Map<List<Integer>, Double> next = new HashMap<>();
      law.forEach(
          (counts, probability) -> {
            for (int k = 0; k <= 3; k++) {
              List<Integer> more = new ArrayList<>(counts);
              more.set(k, more.get(k) + 1);
              next.merge(more, probability * chances[k], Double::sum);
            }
          });
      law = next;
    }
    return law;
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6})
  void theMixtureMeetsTheEnumeration(int seed) {
    Random random = new Random(seed);
    List<double[]> events = new ArrayList<>();
    List<String> rows = new ArrayList<>();
    for (int row = 0; row < seed; row++) {
      int sure = 1 + random.nextInt(3);
      double[] chances =
          Vectors.shares(
              Vectors.of(
                  4,
                  k -> k == sure || random.nextBoolean() ? Math.pow(random.nextDouble(), 4) : 0));
      int count = 1 + random.nextInt(seed + 3);
      events.addAll(Collections.nCopies(count, chances));
      rows.add(count + "," + list(chances));
    }
    Result result =
        run(BAYES, impacts(rows.toArray(String[]::new)), "prior=dirichlet prior_values=3,0.7,0.4");
    Map<String, Double> found = Numbers.of(result);
    double[] sums = new double[4];
    outcomes(events)
        .forEach(
            (n, probability) -> {
              int others = n.get(1) + n.get(3);
              BetaDistribution law = BetaDistribution.of(0.7 + n.get(2), 3.4 + others);
              sums[0] += probability * law.getMean();
              sums[1] += probability * law.survivalProbability(found.get("alpha[2].upper"));
              if (others + n.get(2) > 0) {
                sums[2] += probability * n.get(2) / (others + n.get(2));
                sums[3] += probability;
              }
            });
    assertClose(found, "alpha[2].mean", sums[0], 1e-12);
    assertThat(sums[1]).isCloseTo(0.05, within(1e-12));
    assertClose(found, "alpha_mean_ratio[2].estimate", sums[2] / sums[3], 1e-11);
    assertHandsOverItsAlphas(result);
  }

  @Test
  void manyAlikeEventsKeepTheirShares() {
    Table table = impacts("400,0.5,0.4,0.1");
    Map<String, Double> mixed = numbers(BAYES, table, "prior=dirichlet prior_values=4,1");
    assertClose(mixed, "alpha[2].mean", 0.2, 1e-12);
    assertClose(mixed, "alpha_mean_ratio[2].estimate", 0.2, 1e-12);
    assertThat(mixed.get("alpha[2].sd"))
        .isGreaterThan(
            1.3
                * numbers(BAYES, table, "prior=dirichlet prior_values=4,1 method=average")
                    .get("alpha[2].sd"));
  }

  @Test
  void theMatchedDirichletHasTheSameTotalVariance() {
    Result result = run(BAYES, impacts("3,0.1,0.5,0.4", "2,0,1,0"), "");
    Law letter = ((GroupFactors) result.handOvers().get(0)).letters().get(0);
    assertClose(Numbers.of(result), "alpha[2].sd", letter.sd(), 1e-12);
  }

  @Test
  void withoutFailuresThePriorIsReturned() {
    Result result =
        run(BAYES, impacts("3,1,0,0", "0,0,0.5,0.5"), "prior=dirichlet prior_values=3,1");
    assertClose(Numbers.of(result), "alpha[2].mean", 0.25, 1e-14);
    assertThat(Numbers.of(result).keySet()).noneMatch(at -> at.startsWith("alpha_m"));
    assertThat(result.warnings()).anyMatch(warning -> warning.contains("the prior"));
  }

  @Test
  void refusals() {
    assertThat(numbers(BAYES, impacts("1,0.333333,0.333333,0.333333"), ""))
        .containsEntry("alpha_mle[1].estimate", 0.5);
    assertInvalid(BAYES, impacts("1,0,0.5,0.49999"), "", "t.csv:2: columns p0 to p2");
    assertInvalid(
        BAYES,
        Typed.table(ImpactVectors.KIND, "event,events,p1,p2", "e,1,0.5,0.5"),
        "",
        "no column p0");
    assertThatThrownBy(() -> impacts("1.5,0,0.5,0.5")).isInstanceOf(InvalidInputException.class);
    assertThatThrownBy(() -> impacts("1,-0.5,1,0.5")).isInstanceOf(InvalidInputException.class);
    assertNoEstimate(BAYES, impacts("1e9,0,0.5,0.5"), "", "method=average");
    assertClose(
        numbers(BAYES, impacts("1e9,0,0.5,0.5"), "method=average"), "alpha[2].mean", 0.5, 1e-6);
  }
}
