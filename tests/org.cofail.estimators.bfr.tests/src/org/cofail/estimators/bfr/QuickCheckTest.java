package org.cofail.estimators.bfr;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.cofail.estimation.Estimator;
import org.cofail.estimation.option.Options;
import org.cofail.estimation.result.Result;
import org.cofail.estimation.table.CcfEvents;
import org.cofail.estimation.table.Table;
import org.cofail.testkit.Typed;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuickCheckTest {
  private static final String REJECTED = "The records reject the binomial failure rate model";

  private static Table table(String... rows) {
    return Typed.table(CcfEvents.KIND, "source,group_size,time,failed,events", rows);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "A,177,41,1,1 A,177,41,2,2 A,177,41,96,1 B,177,61,3,1 C,185,30,0,0|the sources differ in p; the numbers that shocks fail are not binomial",
        "A,4,10,1,12 B,4,10,0,0|the sources differ in their rate of events",
        "A,4,10,1,400 B,4,10,1,600 C,8,10,1,1000|the sources differ in their rate of events",
        "A,4,10,1,400 A,4,10,2,12 B,4,10,1,400|the sources differ in their rate of multiple failures",
        "A,5,10,1,400 A,5,10,2,60 A,5,10,3,2 A,5,10,5,40|the numbers that shocks fail are not binomial",
        "A,12,10,1,90 A,12,10,2,9 A,12,10,12,1|the numbers that shocks fail are not binomial"
      })
  void bothFitsWarnOfMisfit(String rows, String findings) {
    for (Estimator estimator : List.of(new BfrMle(), new BfrBayes())) {
      assertThat(estimator.estimate(table(rows.split(" ")), Map.of()).warnings())
          .anyMatch(
              warning -> warning.startsWith(REJECTED) && warning.contains(": " + findings + "."));
    }
  }

  @Test
  void fractionalCountsAreFittedButNotChecked() {
    Result result = new BfrBayes().estimate(table("A,4,10,1,12.5", "B,4,10,0,0"), Map.of());
    assertThat(result.conditions().get("Model check")).startsWith("not run");
    assertThat(result.warnings()).noneMatch(warning -> warning.startsWith(REJECTED));
  }

  /** Records drawn from the model itself, from sparse to plentiful. */
  @ParameterizedTest
  @CsvSource({"3,4,0,0.3,2", "8,177,0,0.02,1", "30,4,2,0.3,2", "6,6,1,0.4,40", "12,20,0,0.5,3"})
  void falseAlarmsAreRare(int sources, int size, int sizeStep, double p, double shocks) {
    RandomGenerator random = new SplittableRandom(sources);
    int tables = 400;
    int alarms = 0;
    for (int trial = 0; trial < tables; trial++) {
      List<String> rows = new ArrayList<>();
      for (int source = 0; source < sources; source++) {
        int members = size + sizeStep * (source % 2);
        int time = 1 + source % 3;
        for (int failed = 1; failed <= Math.min(members, 20); failed++) {
          double mean =
              time
                  * shocks
                  * (PlainModel.chance(members, failed, p)
                      + (failed == 1 ? (double) members / size : 0));
          int events = 0;
          for (double clock = random.nextExponential();
              clock < mean;
              clock += random.nextExponential()) {
            events++;
          }
          if (events > 0 || failed == 1) {
            rows.add("S" + source + "," + members + "," + time + "," + failed + "," + events);
          }
        }
      }
      Records records =
          new Records(
              table(rows.toArray(String[]::new)), Options.parse(BfrOptions.OF_FITS, Map.of()));
      Result.Builder result = Result.builder();
      QuickCheck.report(result, records, () -> MaximumLikelihood.fit(records));
      alarms += result.build().warnings().size();
    }
    assertThat(alarms).isLessThanOrEqualTo(tables / 20);
  }
}
