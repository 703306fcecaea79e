package org.cofail.estimators.factors;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cofail.estimators.factors.Inputs.at;
import static org.cofail.estimators.factors.Inputs.coded;
import static org.cofail.estimators.factors.Inputs.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cofail.estimation.Estimator;
import org.cofail.estimation.Progress;
import org.cofail.estimation.plot.Plot;
import org.cofail.estimation.plot.Series;
import org.cofail.estimation.result.Result;
import org.cofail.estimation.table.CcfEvents;
import org.cofail.estimation.table.Table;
import org.cofail.estimation.table.TimeUnit;
import org.cofail.testkit.Numbers;
import org.cofail.testkit.Typed;
import org.junit.jupiter.api.Test;

class MappingTest {
  private static final Estimator MAP = new ImpactVectorMap();

  /** The first n members of a group in random order are a random subgroup. */
  @Test
  void aCodedShockMappedDownMeetsEnumeration() {
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < 60; trial++) {
      int size = random.nextInt(2, 8);
      int target = random.nextInt(2, size + 1);
      double[] p = random.doubles(size).toArray();
      double shared = random.nextDouble();
      double[] sets =
          Inputs.failedSets(
              size, set -> Integer.bitCount(set) == 1 ? p[Integer.numberOfTrailingZeros(set)] : 0);
      int[] subgroups =
          IntStream.range(0, sets.length).filter(set -> Integer.bitCount(set) == target).toArray();
      double[] expected = new double[target + 1];
      for (int subgroup : subgroups) {
        for (int set = 0; set < sets.length; set++) {
          expected[Integer.bitCount(set & subgroup)] += 0.5 * shared * sets[set] / subgroups.length;
          expected[1] +=
              (1 - 0.5 * shared) * Integer.bitCount(set & subgroup) * sets[set] / subgroups.length;
        }
      }
      String codes = Arrays.stream(p).mapToObj(Double::toString).collect(Collectors.joining(";"));
      Result result =
          run(
              MAP,
              coded("e," + size + ",shock,3," + codes + ",0.5," + shared + ",0.2,"),
              "target_size=" + target);
      for (int k = 1; k <= target; k++) {
        Numbers.assertClose(
            "order " + k, at(result, "impact[e:" + k + "]"), 0.6 * expected[k], 1e-12);
      }
    }
  }

  @Test
  void theMappedTableGivesTheNextEstimatorTheSameDigits() {
    SplittableRandom random = new SplittableRandom(2);
    for (int trial = 0; trial < 30; trial++) {
      Table table =
          trial % 3 == 0
              ? coded(
                  "i,,independent,30.5,,,,0.7,",
                  "s,3,shock,2,1;0.5;0.1,0.5,,,",
                  "l,5,lethal,,,,,0.1,")
              : randomSources(random, trial % 3 == 1);
      String size = "target_size=" + random.nextInt(2, 9);
      Table mapped = run(MAP, table, size).tables().get(0);
      assertThat(mapped.rateUnit()).isEqualTo(table.rateUnit());
      String testing = Inputs.anyTesting(random);
      for (Estimator next : List.of(new AlphaFactorMle(), new AlphaFactorBayes(), new MglBayes())) {
        String settings = testing + (next.description().takes("draws") ? " draws=50" : "");
        Map<String, Double> direct = Numbers.of(run(next, table, size + " " + settings));
        direct
            .keySet()
            .removeIf(address -> address.startsWith("impact[") || address.startsWith("rho["));
        assertThat(Numbers.of(run(next, mapped, settings))).isEqualTo(direct);
      }
    }
  }

  private static Table randomSources(SplittableRandom random, boolean timed) {
    List<String> rows = new ArrayList<>(List.of("quiet,4,77,0,0,"));
    for (int source = 0; source < 3; source++) {
      int size = random.nextInt(1, 9);
      String start = source + "," + size + "," + random.nextDouble(100, 1000) + ",";
      rows.add(start + size + "," + random.nextInt(2) + ",lethal");
      for (int k = 1; k <= size; k++) {
        rows.add(start + k + "," + random.nextInt(1, 5) + (random.nextBoolean() ? ",shock" : ","));
      }
    }
    Table table =
        Typed.table(
            CcfEvents.KIND,
            "source,group_size," + (timed ? "time" : "demands") + ",failed,events,cause",
            rows.toArray(String[]::new));
    return timed ? table.withTimeUnit(TimeUnit.MONTHS) : table;
  }

  @Test
  void aLethalShockStaysLethalInTheMappedTable() {
    Table mapped = run(MAP, coded("l,2,lethal,,,,,,"), "target_size=3").tables().get(0);
    assertThat(at(run(MAP, mapped, "target_size=6"), "events", 6)).isEqualTo(1);
  }

  @Test
  void rhoComesFromTheRowThenTheOptionThenTheCappedEstimate() {
    Table table =
        coded("own,2,shock,,1;1,,,,0.9", "other,2,shock,,1;1,,,,", "alone,1,shock,,1,,,,");
    assertThat(Numbers.of(run(MAP, table, "target_size=3")))
        .containsEntry("rho[own].estimate", 0.9)
        .containsEntry("rho[other].estimate", 0.5)
        .containsEntry("rho[alone].estimate", 0.0)
        .containsEntry("impact[alone:1].estimate", 3.0);
    assertThat(at(run(MAP, table, "target_size=3 rho_max=0.7"), "rho[other]")).isEqualTo(0.7);
    Result fixed = run(MAP, table, "target_size=3 rho=0.8");
    assertThat(at(fixed, "impact[own:3]")).isEqualTo(0.9);
    assertThat(at(fixed, "impact[other:3]")).isEqualTo(0.8);
    assertThat(run(MAP, table, "target_size=2").quantity("rho[own]")).isEmpty();
  }

  @Test
  void aBlankSizeIsTheMeanByEventsWhateverTheirApplicability() {
    Table table = coded("i,,independent,10,,,,,", "s,2,shock,3,1;1,,,0.1,", "l,4,lethal,,,,,,");
    assertThat(at(run(MAP, table, "target_size=5"), "independent_events")).isEqualTo(20);
  }

  @Test
  void warnsOnlyOfWhatWasDone() {
    Table table = Inputs.counts(9, 2, 1);
    assertThat(run(MAP, table, "").warnings()).isEmpty();
    assertThat(run(MAP, table, "target_size=2").warnings())
        .singleElement()
        .asString()
        .contains("too narrow");
    assertThat(run(MAP, table, "target_size=4").warnings())
        .hasSize(2)
        .anyMatch(text -> text.contains("mapped up"));
    assertThat(run(MAP, Inputs.counts(9, 0.5), "").warnings())
        .singleElement()
        .asString()
        .contains("fractional");
    assertThat(run(MAP, coded("s,2,shock,,1;0.5,,,,"), "").warnings())
        .singleElement()
        .asString()
        .contains("fractional");
    assertThat(run(MAP, coded("l,2,lethal,,,,,,0.5"), "").warnings())
        .singleElement()
        .asString()
        .contains("ignored");
  }

  @Test
  void thePlotsAddUpToTheCounts() {
    Result result =
        run(
            MAP,
            Inputs.counts(IntStream.range(1, 13).asDoubleStream().toArray()),
            "target_size=14 rho=0.25");
    List<Plot> plots = result.plots(Progress.NONE);
    for (int k = 1; k <= 14; k++) {
      int index = k - 1;
      Numbers.assertClose(
          "stack",
          plots.get(0).series().stream().mapToDouble(series -> series.y()[index]).sum(),
          at(result, "ccf_events", k),
          1e-12);
    }
    Series againstRho = plots.get(plots.size() - 1).series().get(0);
    assertThat(againstRho.y()[Arrays.binarySearch(againstRho.x(), 0.25)])
        .isEqualTo(at(result, "events", 14));
    assertThat(plots)
        .extracting(Plot::name)
        .containsOnly("events_by_report", "mapping", "rho_sensitivity");
  }
}
