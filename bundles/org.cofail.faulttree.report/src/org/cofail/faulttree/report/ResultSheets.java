package org.cofail.faulttree.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.cofail.faulttree.analysis.CutSets;
import org.cofail.faulttree.analysis.GroupImportance;
import org.cofail.faulttree.analysis.Importance;
import org.cofail.faulttree.analysis.Uncertainty;
import org.cofail.report.Cell;
import org.cofail.report.Sheet;

/** The tables of a gate's results, for people. */
public final class ResultSheets {
  /** What the measures of importance are. */
  public static final String FORMULAS =
      """
      P is the top's probability, P1 and P0 the same given the event failed and working, p its own.
      Birnbaum = P1 - P0; criticality = (P - P0)/P; diagnostic = p P1/P; RAW = P1/P; RRW = P/P0.
      "Fussell-Vesely" means criticality in some tools, and diagnostic in others.
      """;

  /** What they are for a group. */
  public static final String GROUP_FORMULAS =
      """
      For a group, P1 has all members failed and P0 none; p is the chance that any is failed, and
      diagnostic is that chance given the top. A share is the part of P that goes without those events.
      """;

  private ResultSheets() {}

  /** A number; nothing for a ratio that has no value, as where the top's probability is 0. */
  public static Cell cell(double value) {
    return Double.isNaN(value) ? Cell.EMPTY : Cell.of(value);
  }

  /** How many minimal cut sets there are of each order that has any. */
  public static Sheet orders(CutSets found) {
    List<List<Cell>> rows = new ArrayList<>();
    for (int order = 1; order <= found.byOrder().size(); order++) {
      if (found.byOrder().get(order - 1).signum() > 0) {
        rows.add(List.of(Cell.of(order), Cell.of(found.byOrder().get(order - 1).toString())));
      }
    }
    return new Sheet(List.of("order", "cut sets"), rows);
  }

  /** The events of a cut set. */
  public static String events(CutSets.CutSet set) {
    return set.events().isEmpty() ? "(no failure is needed)" : String.join(", ", set.events());
  }

  /** The measures of events or groups, whose names stand under the header {@code subject}. */
  public static Sheet importance(String subject, List<Importance> all) {
    return new Sheet(
        List.of(subject, "p", "Birnbaum", "criticality", "diagnostic", "RAW", "RRW"),
        all.stream()
            .map(
                of ->
                    List.of(
                        Cell.of(of.id()),
                        cell(of.probability()),
                        cell(of.birnbaum()),
                        cell(of.criticality()),
                        cell(of.diagnostic()),
                        cell(of.raw()),
                        cell(of.rrw())))
            .toList());
  }

  /** The measures of whole groups. */
  public static Sheet groups(List<GroupImportance> groups) {
    return importance("CCF group", groups.stream().map(GroupImportance::importance).toList());
  }

  /** Each group's share of the top event: by order, and of common cause as a whole. */
  public static Sheet shares(List<GroupImportance> groups) {
    List<List<Cell>> rows = new ArrayList<>();
    for (GroupImportance group : groups) {
      Cell name = Cell.of(group.importance().id());
      for (int order = 1; order <= group.sharesByOrder().size(); order++) {
        double share = group.sharesByOrder().get(order - 1);
        if (share != 0) {
          rows.add(List.of(name, Cell.of(Integer.toString(order)), cell(share)));
        }
      }
      rows.add(List.of(name, Cell.of("2 or more"), cell(group.commonCauseShare())));
    }
    return new Sheet(List.of("CCF group", "events of order", "share"), rows);
  }

  /** One row that sums up the trials. */
  public static Sheet uncertainty(Uncertainty of) {
    return new Sheet(
        List.of("mean", "sd", "5%", "median", "95%", "standard error of the mean"),
        List.of(
            DoubleStream.of(
                    of.mean(),
                    of.sd(),
                    of.quantile(0.05),
                    of.quantile(0.5),
                    of.quantile(0.95),
                    of.standardError())
                .mapToObj(ResultSheets::cell)
                .toList()));
  }
}
