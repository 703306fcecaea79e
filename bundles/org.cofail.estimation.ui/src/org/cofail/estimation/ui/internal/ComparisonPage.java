package org.cofail.estimation.ui.internal;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cofail.estimation.Estimator;
import org.cofail.estimation.Progress;
import org.cofail.estimation.fill.Comparison;
import org.cofail.estimation.fill.ComparisonRequest;
import org.cofail.estimation.fill.Fill;
import org.cofail.estimation.fill.FillTarget;
import org.cofail.estimation.handover.GroupFactors;
import org.cofail.estimation.handover.Testing;
import org.cofail.estimation.option.CommonOptions;
import org.cofail.estimation.option.Option;
import org.cofail.estimation.ui.widgets.SheetTable;
import org.cofail.report.ComparisonPlots;
import org.cofail.report.ComparisonSheet;
import org.cofail.report.EstimatorHelp;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** Every estimator side by side. The selected row is what Finish applies. */
final class ComparisonPage extends HelpedPage {
  /** These describe the equipment and not the method, so every estimator gets them. */
  private static final List<String> SHARED =
      Stream.of(
              CommonOptions.MISSION_TIME,
              CommonOptions.TEST_INTERVAL,
              CommonOptions.TOTAL_PROBABILITY,
              CommonOptions.FAIL_AT)
          .map(Option::key)
          .toList();

  private final FillTarget target;
  private Optional<Form> form = Optional.empty();
  private Optional<Comparison.Row> selected = Optional.empty();

  ComparisonPage(FillTarget target) {
    super("comparison", "Comparison");
    this.target = target;
    setDescription(
        "Each estimator runs with your options for it, or with its defaults. Select the one to apply.");
  }

  /** Never called on the UI thread. */
  Comparison compare(
      Choice choice, Map<String, Map<String, String>> settingsById, Progress progress) {
    ChosenRecords records = choice.records();
    Map<String, String> settings = new HashMap<>(choice.settings());
    settings.keySet().retainAll(SHARED);
    for (Estimator reader : records.readers()) {
      String id = reader.description().id();
      settingsById
          .getOrDefault(id, Map.of())
          .forEach(
              (key, value) -> {
                // Both testing schemes are shown, whichever was chosen.
                if (!SHARED.contains(key) && !key.equals(CommonOptions.TESTING.key())) {
                  settings.put(id + ":" + key, value);
                }
              });
    }
    ComparisonRequest request =
        Comparison.of(target, records.readers(), records::tableFor, records.file().source())
            .settings(settings);
    choice.subject().ifPresent(request::about);
    return request.run(progress);
  }

  /** Starts at the row of the estimate that the user has just seen. */
  void show(Comparison comparison, Fill seen) {
    Optional<Testing> scheme =
        seen.handOver() instanceof GroupFactors factors ? factors.testing() : Optional.empty();
    List<Comparison.Row> rows = comparison.rows();
    form.orElseThrow()
        .show(
            comparison,
            seen.request().data().path(),
            IntStream.range(0, rows.size())
                .filter(
                    i ->
                        rows.get(i).label().equals(seen.request().estimator().id())
                            && (rows.get(i).testing().isEmpty()
                                || rows.get(i).testing().equals(scheme)))
                .findFirst()
                .orElse(0));
  }

  /** Absent while a baseline or a refusal is selected. */
  Optional<Fill> fill() {
    return selected.flatMap(Comparison.Row::fill);
  }

  @Override
  public void createControl(@Nullable Composite parent) {
    form = Optional.of(new Form(createPage(parent, 1)));
  }

  @Override
  public void setVisible(boolean visible) {
    super.setVisible(visible);
    if (visible) {
      form.orElseThrow().table.table().setFocus();
    }
  }

  @Override
  List<EstimatorHelp.Paragraph> help() {
    return selected
        .flatMap(Comparison.Row::estimator)
        .map(EstimatorHelp::reference)
        .orElse(
            List.of(
                new EstimatorHelp.Paragraph(
                    EstimatorHelp.Part.LEAD, "Select an estimator to read about it.")));
  }

  private final class Form {
    private final CTabFolder tabs;
    private final SheetTable table;
    private final PlotBrowser plots;
    private final Label conditions;
    private final Label verdict;
    private final StyledText remarks;
    private List<Comparison.Row> rows = List.of();
    private Path data = Path.of("");

    Form(Composite page) {
      tabs = Controls.tabs("comparison-tabs", page, 1);
      table = new SheetTable("comparison", tabs, SWT.SINGLE);
      plots = new PlotBrowser("comparison-plot", tabs);
      Controls.addTab(tabs, "Table", table.table());
      Controls.addTab(tabs, "Chart", plots);
      conditions = Controls.note(page, 1);
      verdict = Controls.named("verdict", Controls.heading(page, 1));
      remarks = Controls.passage("remarks", page, 4);
      table.table().addListener(SWT.Selection, event -> describe());
    }

    void show(Comparison comparison, Path file, int first) {
      rows = comparison.rows();
      data = file;
      tabs.setSelection(0);
      table.show(ComparisonSheet.brief(comparison));
      table.table().setSelection(first);
      plots.show(ComparisonPlots.of(comparison));
      Controls.setText(
          conditions,
          Stream.concat(
                  comparison.reference().map(row -> "Ratios are to: " + row.label() + ".").stream(),
                  comparison.conditions().entrySet().stream()
                      .map(fact -> fact.getKey() + ": " + fact.getValue() + "."))
              .collect(Collectors.joining("  ")));
      describe();
    }

    private void describe() {
      int index = table.table().getSelectionIndex();
      selected = index < 0 ? Optional.empty() : Optional.of(rows.get(index));
      Controls.setText(
          verdict,
          selected
              .map(
                  row ->
                      row.fill().isPresent()
                          ? "Finish applies " + ComparisonSheet.title(row)
                          : row.refusal().isPresent()
                              ? ComparisonSheet.title(row) + " gives no estimate"
                              : "This row is a baseline; select an estimator to apply")
              .orElse("Select an estimator to apply"));
      remarks.setText(
          Failures.reworded(
              selected
                  .map(
                      row ->
                          row.refusal()
                              .orElse(
                                  row.warnings().isEmpty()
                                      ? "No warnings."
                                      : Controls.bullets(row.warnings())))
                  .orElse(""),
              data));
      setErrorMessage(null);
      setPageComplete(fill().isPresent());
      helpChanged();
    }
  }
}
