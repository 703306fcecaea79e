package org.cofail.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.cofail.faulttree.analysis.Analysis;
import org.cofail.faulttree.analysis.CutSets;
import org.cofail.faulttree.analysis.GroupImportance;
import org.cofail.faulttree.analysis.Importances;
import org.cofail.faulttree.analysis.TimePoint;
import org.cofail.faulttree.report.ResultSheets;
import org.cofail.report.Cell;
import org.cofail.report.Sheet;

/**
 * The result of {@code quantify} as one table. A top has one row; each further number has a row of
 * its own, which repeats the top's columns and adds section, subject, quantity and value.
 */
final class QuantifyCsv {
  private final List<List<Cell>> rows = new ArrayList<>();
  private List<Cell> lead = List.of();

  private QuantifyCsv() {}

  static Sheet of(QuantifyReport report) {
    QuantifyCsv csv = new QuantifyCsv();
    for (Analysis top : report.tops()) {
      csv.add(top, report.request().missionTime());
    }
    return new Sheet(
            List.of(
                "name",
                "file",
                "probability",
                "exact",
                "mission_time",
                "section",
                "subject",
                "quantity",
                "value"),
            csv.rows)
        .compact();
  }

  private void add(Analysis top, double missionTime) {
    lead =
        List.of(
            Cell.of(top.gate().id()),
            Cell.of(QuantifyReport.file(top)),
            Cell.of(top.probability()),
            Cell.of(Boolean.toString(top.exact())),
            Cell.of(missionTime));
    add("", "", "", Cell.EMPTY);
    top.bounds()
        .ifPresent(
            bounds -> {
              add("bounds", "", "lower", Cell.of(bounds.lower()));
              add("bounds", "", "upper", Cell.of(bounds.upper()));
            });
    top.cutSets().ifPresent(this::addCutSets);
    top.importance().ifPresent(this::addImportance);
    top.uncertainty()
        .ifPresent(
            found -> {
              add("uncertainty", "", "trials", Cell.of(Integer.toString(found.trials())));
              addAll("uncertainty", "", QuantifyReport.summary(found));
              add(
                  "uncertainty",
                  "",
                  "clamped_trials",
                  Cell.of(Integer.toString(found.clampedTrials())));
            });
    for (TimePoint point : top.curve()) {
      add(
          "time_curve",
          Double.toString(point.hours()),
          "probability",
          Cell.of(point.probability()));
    }
  }

  private void addCutSets(CutSets found) {
    add("cut_sets", "", "count", Cell.of(found.count().toString()));
    for (int order = 1; order <= found.byOrder().size(); order++) {
      add(
          "cut_sets",
          "",
          "by_order[" + order + "]",
          Cell.of(found.byOrder().get(order - 1).toString()));
    }
    add("cut_sets", "", "rare_event_sum", Cell.of(found.rareEventSum()));
    for (CutSets.CutSet set : found.mostProbable()) {
      add("cut_sets", String.join(";", set.events()), "probability", Cell.of(set.probability()));
    }
  }

  private void addImportance(Importances found) {
    found.events().forEach(each -> addAll("importance", each.id(), QuantifyReport.measures(each)));
    for (GroupImportance group : found.groups()) {
      String id = group.importance().id();
      addAll("groups", id, QuantifyReport.measures(group.importance()));
      add("groups", id, "common_cause_share", ResultSheets.cell(group.commonCauseShare()));
      for (int order = 1; order <= group.sharesByOrder().size(); order++) {
        add(
            "groups",
            id,
            "share_by_order[" + order + "]",
            ResultSheets.cell(group.sharesByOrder().get(order - 1)));
      }
    }
  }

  private void addAll(String section, String subject, Map<String, Double> values) {
    values.forEach((quantity, value) -> add(section, subject, quantity, Cell.of(value)));
  }

  private void add(String section, String subject, String quantity, Cell value) {
    List<Cell> row = new ArrayList<>(lead);
    row.addAll(List.of(Cell.of(section), Cell.of(subject), Cell.of(quantity), value));
    rows.add(row);
  }
}
