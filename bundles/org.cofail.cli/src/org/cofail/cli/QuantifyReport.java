package org.cofail.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cofail.estimation.Messages;
import org.cofail.faulttree.analysis.Analysis;
import org.cofail.faulttree.analysis.Bounds;
import org.cofail.faulttree.analysis.CutSets;
import org.cofail.faulttree.analysis.Importance;
import org.cofail.faulttree.analysis.Importances;
import org.cofail.faulttree.analysis.Request;
import org.cofail.faulttree.analysis.Uncertainty;
import org.cofail.faulttree.report.ResultSheets;
import org.cofail.fill.Origin;
import org.cofail.report.Cell;
import org.cofail.report.PlainText;
import org.cofail.report.Sheet;

/**
 * What {@code quantify} found, and its form for people.
 *
 * @param joint the fills that were drawn from their estimators' posteriors
 * @param notes warnings about the fills
 */
record QuantifyReport(
    List<Analysis> tops, Request request, List<Origin> joint, List<String> notes) {
  /** The names of the measures, as in JSON and CSV. */
  static final List<String> MEASURES =
      List.of("probability", "birnbaum", "criticality", "diagnostic", "raw", "rrw");

  List<String> warnings() {
    return Stream.concat(notes.stream(), tops.stream().flatMap(top -> top.warnings().stream()))
        .distinct()
        .toList();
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
    joint.forEach(
        origin ->
            text.append(
                "\nDrawn from the joint posterior of "
                    + origin.summary()
                    + ": "
                    + origin.label()
                    + "\n"));
    return text.toString();
  }

  private static String table(List<String> headers, List<List<Cell>> rows) {
    return table(new Sheet(headers, rows));
  }

  private static String table(Sheet sheet) {
    return sheet.rows().isEmpty() ? "" : "\n" + sheet.compact().text();
  }

  private static String cutSets(String of, CutSets found) {
    List<List<Cell>> listed =
        found.mostProbable().stream()
            .map(set -> List.of(Cell.of(set.probability()), Cell.of(ResultSheets.events(set))))
            .toList();
    return "\nMinimal cut sets"
        + of
        + ": "
        + found.count()
        + "\n"
        + table(ResultSheets.orders(found))
        + table(List.of("probability", "most probable cut sets"), listed);
  }

  private static String importance(String of, Importances found) {
    String text =
        "\nImportance for the probability"
            + of
            + "\n"
            + ResultSheets.FORMULAS
            + table(ResultSheets.importance("event", found.events()));
    return found.groups().isEmpty()
        ? text
        : text
            + "\n"
            + ResultSheets.GROUP_FORMULAS
            + table(ResultSheets.groups(found.groups()))
            + table(ResultSheets.shares(found.groups()));
  }

  private String uncertainty(String of, Uncertainty found) {
    return "\nUncertainty"
        + of
        + ": "
        + found.trials()
        + " trials, seed "
        + request.sampling().orElseThrow().seed()
        + "\n"
        + table(ResultSheets.uncertainty(found));
  }
}
