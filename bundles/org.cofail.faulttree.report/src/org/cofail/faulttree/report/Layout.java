package org.cofail.faulttree.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.OptionalDouble;
import org.cofail.estimation.Messages;
import org.cofail.faulttree.Model;
import org.cofail.report.Cell;
import org.cofail.report.Html;
import org.cofail.report.Sheet;

/** The headings and tables of a report. Every text that is passed in stays text. */
final class Layout {
  private Layout() {}

  /** A heading that a link can lead to. */
  static String heading(int level, String anchor, String text) {
    return "<h" + level + " id=\"" + anchor + "\">" + Html.escape(text) + "</h" + level + ">\n";
  }

  static String link(String anchor, String text) {
    return "<a href=\"#" + anchor + "\">" + Html.escape(text) + "</a>";
  }

  /** In words and bold type, so that it shows on a black-and-white print. */
  static String stale(String text) {
    return "<p class=\"stale\"><b>STALE.</b> " + Html.escape(text) + "</p>\n";
  }

  /** An event's id with its label; a common-cause event has none. */
  static String withLabel(Model model, String id) {
    String label = model.events().containsKey(id) ? model.labelOf(model.events().get(id)) : "";
    return label.isEmpty() ? id : id + " (" + label + ")";
  }

  static String table(Sheet sheet) {
    return sheet.rows().isEmpty() ? "" : sheet.compact().html();
  }

  static String table(List<String> headers, List<List<Cell>> rows) {
    return table(new Sheet(headers, rows));
  }

  /** Nothing if there is no content. */
  static String part(int level, String heading, String html) {
    return html.isEmpty() ? "" : Html.element("h" + level, heading) + html;
  }

  /** Three digits, and more where fewer would show a share under 1 as 100%. */
  static Cell percent(double share) {
    if (!Double.isFinite(share)) {
      return Cell.EMPTY;
    }
    double percent = 100 * share;
    double rounded = BigDecimal.valueOf(percent).round(new MathContext(3)).doubleValue();
    return new Cell(
        Messages.number(rounded == 100 ? percent : rounded) + "%", OptionalDouble.of(percent));
  }
}
