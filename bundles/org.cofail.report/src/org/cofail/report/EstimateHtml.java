package org.cofail.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.cofail.estimation.Progress;
import org.cofail.estimation.RefusalException;
import org.cofail.estimation.fill.Fill;
import org.cofail.estimation.plot.Plot;

/** One estimate with its data, method, source, diagnostics and plots: a page, or part of one. */
public final class EstimateHtml {
  private static final int MOST_RECORDS = 200;

  private final EstimateReport report;
  private final Map<String, String> facts;
  private final List<String> warnings;
  private final List<Plot> plots;

  private EstimateHtml(
      EstimateReport report, Map<String, String> facts, List<String> warnings, Progress progress) {
    this.report = report;
    this.facts = new LinkedHashMap<>(facts);
    this.warnings = new ArrayList<>(warnings);
    this.facts.put("Method", report.estimator().purpose());
    this.facts.put("Source", report.estimator().source());
    this.facts.put(
        "Options",
        report.settings().isEmpty()
            ? "none"
            : report.settings().entrySet().stream()
                .map(Object::toString)
                .collect(Collectors.joining(", ")));
    List<Plot> drawn = List.of();
    try {
      drawn = report.result().plots(progress);
    } catch (RefusalException refusal) {
      this.warnings.add("There are no plots: " + refusal.getMessage());
    }
    plots = drawn;
  }

  /** Works out the plots, which can take as long as the estimate did. */
  public static EstimateHtml of(EstimateReport report, Progress progress) {
    return new EstimateHtml(report, report.facts(), report.warnings(), progress);
  }

  /** The same for the estimate behind a fill, with the fill's own conditions and warnings. */
  public static EstimateHtml of(Fill fill, Progress progress) {
    return new EstimateHtml(
        EstimateReport.of(fill), EstimateReport.factsOf(fill), fill.warnings(), progress);
  }

  /** A page that needs no other file. */
  public String page() {
    return Html.page(report.estimator().label(), section(2));
  }

  /**
   * What goes under a heading of the caller's.
   *
   * @param level of the headings inside it: 2 for {@code h2}
   */
  public String section(int level) {
    return Html.facts(facts)
        + Html.warnings(warnings)
        + part(level, "Estimate", table(report.quantities(false)) + meanings())
        + part(level, "Tests", table(report.tests(true)))
        + part(level, "Plots", Html.figures(plots))
        + part(level, "Records, as read", records());
  }

  /** Once for each name, since a column of them leaves a printed page no room for the numbers. */
  private String meanings() {
    Map<String, String> meanings = new LinkedHashMap<>();
    report
        .result()
        .quantities()
        .forEach(
            row ->
                report
                    .estimator()
                    .output(row.name())
                    .ifPresent(output -> meanings.put(output.name(), output.meaning())));
    return meanings.isEmpty() ? "" : "<div class=\"note\">\n" + Html.facts(meanings) + "</div>\n";
  }

  private String records() {
    Sheet all = TableSheet.of(report.table(), MOST_RECORDS);
    int count = report.table().rows().size();
    return table(all)
        + (count > MOST_RECORDS
            ? Html.note("These are the first " + MOST_RECORDS + " of " + count + " rows.")
            : "");
  }

  private static String table(Sheet sheet) {
    return sheet.rows().isEmpty() ? "" : sheet.html();
  }

  private static String part(int level, String heading, String html) {
    return html.isEmpty() ? "" : Html.element("h" + level, heading) + html;
  }
}
