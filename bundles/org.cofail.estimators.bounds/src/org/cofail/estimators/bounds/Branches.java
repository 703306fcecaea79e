package org.cofail.estimators.bounds;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cofail.estimation.Messages;
import org.cofail.estimation.plot.Axis;
import org.cofail.estimation.plot.Plot;
import org.cofail.estimation.plot.Series;
import org.cofail.estimation.table.Row;
import org.cofail.estimation.table.Table;

/** The rows of a poisson-counts table, by factor. Disjoint branches add up to one Poisson count. */
final class Branches {
  private final Map<String, List<Row>> byFactor = new LinkedHashMap<>();

  Branches(Table table) {
    for (Row row : table.rows()) {
      List<Row> rows = byFactor.computeIfAbsent(row.get(Tables.FACTOR), name -> new ArrayList<>());
      rows.add(row);
      Row first = rows.get(0);
      String same = "the same as on line " + first.line() + ", which has the same factor";
      if (!row.get(Tables.SCALE).equals(first.get(Tables.SCALE))) {
        throw row.invalid(Tables.SCALE, same);
      }
      if (Tables.power(row) != Tables.power(first)) {
        throw row.invalid(Tables.POWER, same);
      }
    }
  }

  List<Factor> factors() {
    return byFactor.values().stream().map(Branches::factor).toList();
  }

  private static Factor factor(List<Row> rows) {
    double events = rows.stream().mapToDouble(row -> row.get(Tables.EVENTS)).sum();
    return new Factor(events, rows.get(0).get(Tables.SCALE), Tables.power(rows.get(0)));
  }

  /** The limits of each factor on its own. */
  Map<String, Bound> bounds(boolean fixedFirstStage) {
    Map<String, Bound> bounds = new LinkedHashMap<>();
    byFactor.forEach(
        (name, rows) -> {
          Factor factor = factor(rows);
          bounds.put(
              name,
              fixedFirstStage
                  ? Bound.binomial(factor.count(), factor.size() - factor.count())
                  : Bound.poisson(factor.count(), factor.size()));
        });
    return bounds;
  }

  /** Each factor's first stage, fanning out to its counts. The table has no stages in between. */
  Plot diagram() {
    List<String> leaves = new ArrayList<>();
    List<Series> series = new ArrayList<>();
    byFactor.forEach(
        (name, rows) -> {
          double root = leaves.size() + (rows.size() - 1) / 2.0;
          List<double[]> path = new ArrayList<>();
          for (int i = 0; i < rows.size(); i++) {
            path.add(new double[] {0, root});
            path.add(new double[] {1, leaves.size()});
            leaves.add(name + ", branch " + (i + 1) + ": " + rows.get(i).get(Tables.EVENTS));
          }
          String label = name + ", scale " + Messages.number(factor(rows).size());
          series.add(Plots.through(label, Series.Style.LINE, path));
        });
    return new Plot(
        "branches",
        "Counted branches of the test",
        Axis.of("Stage", List.of("First sample", "Counted")),
        Axis.of("Branch and count", leaves),
        series);
  }
}
