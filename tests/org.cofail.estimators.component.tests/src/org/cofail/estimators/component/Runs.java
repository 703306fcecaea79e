package org.cofail.estimators.component;

import java.util.Map;
import java.util.stream.IntStream;
import org.cofail.estimation.Estimator;
import org.cofail.estimation.result.Result;
import org.cofail.estimation.table.Table;
import org.cofail.estimation.table.UnitRecords;
import org.cofail.testkit.Numbers;
import org.cofail.testkit.Typed;

/** Runs estimators on made-up records, written as "1/20 0/35" for the units U1, U2. */
final class Runs {
  static final String VARIED = "0/40 9/60 1/300 14/150 2/90 0/25 30/210 3/400";

  private Runs() {}

  static Table demands(String records) {
    return Typed.table(UnitRecords.DEMANDS_KIND, "unit,failures,demands,group", rows(records));
  }

  static Table rates(String records) {
    return Typed.table(UnitRecords.RATES_KIND, "unit,failures,time,group", rows(records));
  }

  static Result run(Estimator estimator, Table table, String settings) {
    return estimator.estimate(table, Typed.settings(settings));
  }

  static Map<String, Double> numbers(Estimator estimator, Table table, String settings) {
    return Numbers.of(run(estimator, table, settings));
  }

  static Estimator estimator(String id) {
    return new ComponentContractTest()
        .estimators().stream()
            .filter(each -> each.description().id().equals(id))
            .findFirst()
            .orElseThrow();
  }

  private static String[] rows(String records) {
    String[] units = records.split(" ");
    return IntStream.range(0, units.length)
        .mapToObj(i -> "U" + (i + 1) + "," + units[i].replace('/', ','))
        .toArray(String[]::new);
  }
}
