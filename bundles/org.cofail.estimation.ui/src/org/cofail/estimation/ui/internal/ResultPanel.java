package org.cofail.estimation.ui.internal;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cofail.estimation.fill.Preview;
import org.cofail.estimation.ui.widgets.SaveAs;
import org.cofail.estimation.ui.widgets.SheetTable;
import org.cofail.report.EstimateReport;
import org.cofail.report.EstimatorHelp;
import org.cofail.report.PreviewSheet;
import org.cofail.report.Sheet;
import org.cofail.report.TableSheet;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.operation.IRunnableContext;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/**
 * An estimate in tabs, with its warnings and conditions always in sight. For the wizard and the
 * view.
 */
final class ResultPanel extends Composite {
  private static final int PASSAGE_LINES = 5;

  private final IRunnableContext context;
  private final Label headline;
  private final Button saveTable;
  private final CTabFolder tabs;
  private final SheetTable effect;
  private final SheetTable quantities;
  private final SheetTable tests;
  private final SheetTable made;
  private final PlotBrowser plots;
  private final ReferenceText reference;
  private final Label warningCount;
  private final Label conditionsHeading;
  private final StyledText warnings;
  private final StyledText conditions;
  private final Background plotter = new Background(this);
  private Optional<Estimate> estimate = Optional.empty();
  private boolean plotsAsked;

  /**
   * @param context runs the export
   */
  ResultPanel(Composite parent, IRunnableContext context) {
    super(parent, SWT.NONE);
    this.context = context;
    GridLayoutFactory.fillDefaults().numColumns(3).applyTo(this);
    headline = Controls.named("headline", Controls.heading(this, 1));
    saveTable =
        Controls.button("save-table", this, "Save &Table...", () -> ask("csv", this::saveTable));
    saveTable.setToolTipText("Saves the table that the estimator made, as records for another one");
    Controls.button("save-html", this, "Save as &HTML...", () -> ask("html", this::saveHtml));

    tabs = Controls.tabs("result-tabs", this, 3);
    effect = new SheetTable("effect", tabs, SWT.MULTI);
    quantities = new SheetTable("quantities", tabs, SWT.MULTI);
    tests = new SheetTable("tests", tabs, SWT.MULTI);
    made = new SheetTable("made-table", tabs, SWT.MULTI);
    plots = new PlotBrowser("plot", tabs);
    reference = new ReferenceText("method", tabs);
    // Plots can take as long as the estimate did, so they wait until they are looked at.
    plots.addListener(SWT.Show, event -> plot());

    Composite notes = new Composite(this, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).equalWidth(true).spacing(8, 2).applyTo(notes);
    GridDataFactory.fillDefaults().span(3, 1).applyTo(notes);
    warningCount = Controls.named("warning-count", Controls.heading(notes, 1));
    conditionsHeading = Controls.heading(notes, 1);
    warnings = Controls.passage("warnings", notes, PASSAGE_LINES);
    conditions = Controls.passage("facts", notes, PASSAGE_LINES);
  }

  void show(Estimate shown) {
    estimate = Optional.of(shown);
    EstimateReport report = shown.report();
    plotter.cancel();
    plotsAsked = false;
    Controls.setText(headline, shown.headline());
    Controls.show(saveTable, !report.result().tables().isEmpty());
    ((GridData) headline.getLayoutData()).horizontalSpan =
        report.result().tables().isEmpty() ? 2 : 1;

    // From the last, or the folder would show each tab in turn as the one before it goes.
    tabs.setSelection(0);
    for (int i = tabs.getItemCount() - 1; i >= 0; i--) {
      tabs.getItem(i).dispose();
    }
    shown
        .effect()
        .ifPresent(preview -> addTab("Effect on the model", effect, PreviewSheet.of(preview)));
    addTab("Estimate", quantities, report.quantities(true));
    addTab("Tests", tests, report.tests(true));
    report.result().tables().stream()
        .limit(1)
        .forEach(table -> addTab("Table", made, TableSheet.of(table)));
    Controls.addTab(tabs, "Plots", plots);
    reference.show(EstimatorHelp.reference(report.estimator()));
    Controls.addTab(tabs, "Method", reference.text);
    Stream.of(effect, quantities, tests, made).forEach(table -> table.table().setVisible(false));
    tabs.setSelection(0);

    int count = shown.warnings().size();
    warningCount.setText(count == 1 ? "1 warning" : count + " warnings");
    conditionsHeading.setText(count == 0 ? "Conditions (there are no warnings)" : "Conditions");
    Stream.of(warningCount, warnings).forEach(control -> Controls.show(control, count > 0));
    Stream.of(conditionsHeading, conditions)
        .forEach(
            control -> ((GridData) control.getLayoutData()).horizontalSpan = count > 0 ? 1 : 2);
    warnings.setText(Failures.reworded(Controls.bullets(shown.warnings()), shown.data()));
    conditions.setText(Failures.reworded(conditionLines(shown), shown.data()));
  }

  /**
   * The model's come first. The estimator and the records were chosen a moment ago, so they come
   * last.
   */
  private static String conditionLines(Estimate shown) {
    Map<String, String> ofModel = shown.effect().map(Preview::conditions).orElse(Map.of());
    return shown.conditions().entrySet().stream()
        .sorted(
            Comparator.comparingInt(
                fact ->
                    ofModel.containsKey(fact.getKey())
                        ? 0
                        : List.of("Estimator", "Records").contains(fact.getKey()) ? 2 : 1))
        .map(fact -> fact.getKey() + ": " + fact.getValue())
        .collect(Collectors.joining(".  ", "", "."));
  }

  private void addTab(String title, SheetTable table, Sheet sheet) {
    table.show(sheet);
    if (!sheet.rows().isEmpty()) {
      Controls.addTab(tabs, title, table.table());
    }
  }

  private void plot() {
    if (!plotsAsked && estimate.isPresent()) {
      plotsAsked = true;
      plots.say("Working out the plots...");
      plotter.start(
          "Plotting", 0, estimate.get().report().result()::plots, plots::show, plots::say);
    }
  }

  @Override
  public boolean setFocus() {
    return tabs.forceFocus();
  }

  private void ask(String extension, Consumer<Path> save) {
    Estimate shown = estimate.orElseThrow();
    String stem = String.valueOf(shown.data().getFileName()).replaceFirst("\\.[^.]*$", "");
    SaveAs.ask(
            getShell(),
            shown
                .data()
                .resolveSibling(stem + "-" + shown.report().estimator().id() + "." + extension))
        .ifPresent(save);
  }

  void saveHtml(Path file) {
    Work.run(context, "Writing the report", estimate.orElseThrow()::html, this::notSaved)
        .ifPresent(html -> save(file, html));
  }

  void saveTable(Path file) {
    save(file, TableSheet.of(estimate.orElseThrow().report().result().tables().get(0)).csv());
  }

  private void save(Path file, String text) {
    try {
      Path data = estimate.orElseThrow().data();
      if (Files.exists(file) && Files.exists(data) && Files.isSameFile(file, data)) {
        notSaved(file + " holds the records themselves; choose another name.");
      } else {
        SaveAs.write(getShell(), file, text.getBytes(StandardCharsets.UTF_8));
      }
    } catch (IOException failure) {
      notSaved(file + " cannot be written: " + failure.getMessage());
    }
  }

  private void notSaved(String reason) {
    MessageDialog.openError(getShell(), "Not Saved", reason);
  }
}
