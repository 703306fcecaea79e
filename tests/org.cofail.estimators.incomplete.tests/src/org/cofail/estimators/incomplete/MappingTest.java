package org.cofail.estimators.incomplete;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cofail.estimators.incomplete.Runs.assertClose;
import static org.cofail.estimators.incomplete.Runs.assertInvalid;
import static org.cofail.estimators.incomplete.Runs.assertNoEstimate;
import static org.cofail.estimators.incomplete.Runs.eventRows;
import static org.cofail.estimators.incomplete.Runs.events;
import static org.cofail.estimators.incomplete.Runs.numbers;
import static org.cofail.estimators.incomplete.Runs.run;

import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import org.apache.commons.numbers.combinatorics.BinomialCoefficientDouble;
import org.cofail.estimation.Estimator;
import org.cofail.estimation.result.Result;
import org.cofail.estimation.table.CcfEvents;
import org.cofail.estimation.table.Table;
import org.cofail.estimation.table.TimeUnit;
import org.cofail.testkit.Numbers;
import org.cofail.testkit.Typed;
import org.junit.jupiter.api.Test;

class MappingTest {
  private static final Estimator MAPPING = new MappingCounts();

  private static double choose(int n, int k) {
    return k < 0 || k > n ? 0 : BinomialCoefficientDouble.value(n, k);
  }

  @Test
  void eachRuleMeetsItsFormula() {
    Random random = new Random(1);
    for (int trial = 0; trial < 200; trial++) {
      int s = 1 + random.nextInt(7);
      int m = 2 + random.nextInt(7);
      double p = trial % 10 == 0 ? 1 : random.nextDouble();
      double q = 1 - p;
      boolean kvam = random.nextBoolean();
      double[] n = Vectors.of(s + 1, i -> 10 * random.nextDouble());
      n[0] = kvam ? Math.pow(q, s) / p * Vectors.meanIndex(n) / s : n[1] * q / (s * p);
      Map<String, Double> found =
          numbers(
              MAPPING,
              events(4, Arrays.copyOfRange(n, 1, s + 1)),
              "target_size=" + m + " rho=0.123 rho_" + s + "=" + p + (kvam ? "" : " up=bfr-indir"));
      for (int j = 1; j <= m; j++) {
        double sum = 0;
        for (int i = 0; i <= s; i++) {
          if (s >= m) {
            sum += n[i] * choose(i, j) * choose(s - i, m - j) / choose(s, m);
          } else if (choose(m - s, j - i) > 0) {
            sum += n[i] * choose(m - s, j - i) * Math.pow(p, j - i) * Math.pow(q, m - s - j + i);
          }
        }
        assertClose(found, "rate[" + j + "].estimate", sum / 4, 1e-12);
      }
    }
  }

  @Test
  void theTableSavedByRatioMapsBackDown() {
    String rule = "up=ratio eta_3=0.8 eta_4=0.84";
    Table mapped =
        run(MAPPING, events(180, 9, 5, 6).withTimeUnit(TimeUnit.MONTHS), "target_size=5 " + rule)
            .tables()
            .get(0);
    assertThat(mapped.timeUnit()).contains(TimeUnit.MONTHS);
    Map<String, Double> back = numbers(MAPPING, mapped, "target_size=3");
    numbers(MAPPING, events(180, 9, 5, 6), "")
        .forEach((at, value) -> assertClose(back, at, value, 1e-13));
  }

  @Test
  void theSavedTableKeepsItsKindOfExposure() {
    Table demands =
        Typed.table(CcfEvents.KIND, "source,group_size,demands,failed,events", "s,3,50,2,3");
    assertThat(run(MAPPING, demands, "target_size=2").tables().get(0).rateUnit())
        .isEqualTo("per demand");
    Result bare =
        run(
            MAPPING,
            Typed.table(CcfEvents.KIND, "source,group_size,failed,events", "s,3,2,3"),
            "target_size=2");
    assertThat(Numbers.of(bare))
        .containsEntry("events[2].estimate", 1.0)
        .doesNotContainKey("time.estimate");
    assertThat(bare.tables().get(0).rows().get(1).cells()).containsExactly("s", "2", "2", "1");
  }

  @Test
  void onlyTheBinomialRulesWarnOfShocks() {
    assertThat(run(MAPPING, events(1, 9, 1), "target_size=3 rho=0.5").warnings())
        .anyMatch(warning -> warning.contains("impact-vector.map"));
    assertThat(run(MAPPING, events(1, 9, 1), "target_size=3 up=ratio eta=0.5").warnings())
        .noneMatch(warning -> warning.contains("impact-vector.map"));
  }

  @Test
  void aCountThatRatioBringsToZeroIsNotTakenForANegativeOne() {
    // M_4 = 0.8 * 3, M_3 = 4 (3 - M_4) and M_2 = (4 * 1.8 - 3 M_3) / 2 = 0.
    String rule = "target_size=4 up=ratio eta=0.8";
    Map<String, Double> found = numbers(MAPPING, events(1, 0, 1.8, 3), rule);
    assertThat(found)
        .containsEntry("events[1].estimate", 0.0)
        .containsEntry("events[2].estimate", 0.0);
    assertClose(found, "events[3].estimate", 2.4, 1e-13);
    assertNoEstimate(MAPPING, events(1, 0, 1.800001, 3), rule, "negative count");
  }

  @Test
  void refusals() {
    assertInvalid(MAPPING, eventRows("s,2,1,1,1,", "t,3,1,1,1,"), "", "target_size");
    assertInvalid(MAPPING, events(1, 9, 1), "target_size=3 rho_3=0.5", "rho_2 or rho");
    assertInvalid(MAPPING, events(1, 9, 1), "target_size=3 rho=0", "above 0");
    assertInvalid(MAPPING, events(1, 9, 1), "target_size=4 up=ratio eta_2=0.5", "eta_3 or eta");
    assertNoEstimate(MAPPING, events(1, 1, 9), "target_size=3 up=ratio eta=0.1", "negative count");
  }
}
