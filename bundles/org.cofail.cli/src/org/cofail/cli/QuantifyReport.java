package org.cofail.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cofail.estimation.Messages;
import org.cofail.faulttree.analysis.Analysis;
import org.cofail.faulttree.analysis.Bounds;
import org.cofail.faulttree.analysis.CutSets;
import org.cofail.faulttree.analysis.GroupImportance;
import org.cofail.faulttree.analysis.Importance;
import org.cofail.faulttree.analysis.Importances;
import org.cofail.faulttree.analysis.Request;
import org.cofail.faulttree.analysis.Uncertainty;
import org.cofail.report.Cell;
import org.cofail.report.PlainText;
import org.cofail.report.Sheet;

/** What {@code quantify} found, and its form for people. */
record QuantifyReport(List<Analysis> tops, Request request) {
  /** The names of the measures, as in JSON and CSV. */
  static final List<String> MEASURES =
      List.of("probability", "birnbaum", "criticality", "diagnostic", "raw", "rrw");

  private static final String FORMULAS =
      """
        P is the top's probability, P1 and P0 the same given the event failed and working, p its own.
        Birnbaum = P1 - P0; criticality = (P - P0)/P; diagnostic = p P1/P; RAW = P1/P; RRW = P/P0.
        "Fussell-Vesely" means criticality in some tools, and diagnostic in others.
      """;

  private static final String GROUP_FORMULAS =
      """
        For a group, P1 has all members failed and P0 none; p is the chance that any is failed, and
        diagnostic is that chance given the top. A share is the part of P that goes without those events.
      """;

  List<String> warnings() {
    return tops.stream().flatMap(top -> top.warnings().stream()).distinct().toList();
  }

  static String file(Analysis top) {
    return top.gate().declaration().place().file().toString();
  }

  /** The measures that have a value: a ratio has none where the top's probability is 0. */
  static Map<String, Double> measures(Importance of) {
    double[] values = {
      of.probability(), of.birnbaum(), of.criticality(), of.diagnostic(), of.raw(), of.rrw()
    };
    Map<String, Double> measures = new LinkedHashMap<>();
    for (int i = 0; i < values.length; i++) {
      if (!Double.isNaN(values[i])) {
        measures.put(MEASURES.get(i), values[i]);
      }
    }
    return measures;
  }

  static Map<String, Double> summary(Uncertainty of) {
    Map<String, Double> summary = new LinkedHashMap<>();
    summary.put("mean", of.mean());
    summary.put("sd", of.sd());
    summary.put("p05", of.quantile(0.05));
    summary.put("median", of.quantile(0.5));
    summary.put("p95", of.quantile(0.95));
    summary.put("standard_error", of.standardError());
    return summary;
  }

  static Cell cell(double value) {
    return Double.isNaN(value) ? Cell.EMPTY : Cell.of(value);
  }

  String text() {
    List<List<Cell>> rows = new ArrayList<>();
    for (Analysis top : tops) {
      rows.add(
          List.of(
              Cell.of(top.gate().id()),
              Cell.of(top.probability()),
              Cell.of(top.exact() ? "exact" : "upper bound"),
              top.bounds().map(Bounds::lower).map(Cell::of).orElse(Cell.EMPTY),
              Cell.of(file(top))));
    }
    StringBuilder text =
        new StringBuilder(
            PlainText.facts(
                Map.of("Mission time", Messages.number(request.missionTime()) + " hours")));
    text.append(table(List.of("top event", "probability", "method", "lower bound", "file"), rows));
    for (Analysis top : tops) {
      String of = " of " + top.gate().id() + (tops.size() > 1 ? " (" + file(top) + ")" : "");
      top.cutSets().ifPresent(found -> text.append(cutSets(of, found)));
      top.importance().ifPresent(found -> text.append(importance(of, found)));
      top.uncertainty().ifPresent(found -> text.append(uncertainty(of, found)));
      if (!top.curve().isEmpty()) {
        text.append("\nProbability" + of + " against mission time\n");
        text.append(
            table(
                List.of("hours", "probability"),
                top.curve().stream()
                    .map(point -> List.of(Cell.of(point.hours()), Cell.of(point.probability())))
                    .toList()));
      }
    }
    return text.toString();
  }

  private static String table(List<String> headers, List<List<Cell>> rows) {
    return rows.isEmpty() ? "" : "\n" + new Sheet(headers, rows).compact().text();
  }

  private static String cutSets(String of, CutSets found) {
    List<List<Cell>> orders = new ArrayList<>();
    for (int order = 1; order <= found.byOrder().size(); order++) {
      if (found.byOrder().get(order - 1).signum() > 0) {
        orders.add(List.of(Cell.of(order), Cell.of(found.byOrder().get(order - 1).toString())));
      }
    }
    List<List<Cell>> listed =
        found.mostProbable().stream()
            .map(
                set ->
                    List.of(
                        Cell.of(set.probability()),
                        Cell.of(
                            set.events().isEmpty()
                                ? "(no failure is needed)"
                                : String.join(", ", set.events()))))
            .toList();
    return "\nMinimal cut sets"
        + of
        + ": "
        + found.count()
        + "\n"
        + table(List.of("order", "cut sets"), orders)
        + table(List.of("probability", "most probable cut sets"), listed);
  }

  private static String importance(String of, Importances found) {
    String text =
        "\nImportance for the probability"
            + of
            + "\n"
            + FORMULAS
            + table(headers("event"), found.events().stream().map(QuantifyReport::row).toList());
    if (found.groups().isEmpty()) {
      return text;
    }
    List<List<Cell>> shares = new ArrayList<>();
    for (GroupImportance group : found.groups()) {
      Cell name = Cell.of(group.importance().id());
      for (int order = 1; order <= group.sharesByOrder().size(); order++) {
        if (group.sharesByOrder().get(order - 1) != 0) {
          shares.add(
              List.of(
                  name,
                  Cell.of(Integer.toString(order)),
                  cell(group.sharesByOrder().get(order - 1))));
        }
      }
      shares.add(List.of(name, Cell.of("2 or more"), cell(group.commonCauseShare())));
    }
    return text
        + "\n"
        + GROUP_FORMULAS
        + table(
            headers("CCF group"),
            found.groups().stream().map(group -> row(group.importance())).toList())
        + table(List.of("CCF group", "events of order", "share"), shares);
  }

  private static List<String> headers(String subject) {
    return List.of(subject, "p", "Birnbaum", "criticality", "diagnostic", "RAW", "RRW");
  }

  private static List<Cell> row(Importance importance) {
    Map<String, Double> measures = measures(importance);
    List<Cell> row = new ArrayList<>(List.of(Cell.of(importance.id())));
    MEASURES.forEach(name -> row.add(cell(measures.getOrDefault(name, Double.NaN))));
    return row;
  }

  private String uncertainty(String of, Uncertainty found) {
    return "\nUncertainty"
        + of
        + ": "
        + found.trials()
        + " trials, seed "
        + request.sampling().orElseThrow().seed()
        + "\n"
        + table(
            List.of("mean", "sd", "5%", "median", "95%", "standard error of the mean"),
            List.of(summary(found).values().stream().map(QuantifyReport::cell).toList()));
  }
}
