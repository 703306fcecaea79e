package org.cofail.estimation.ui.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cofail.estimation.fill.Fill;
import org.cofail.estimation.fill.Preview;
import org.cofail.estimation.ui.widgets.SheetTable;
import org.cofail.report.EstimateReport;
import org.cofail.report.PreviewSheet;
import org.cofail.report.Sheet;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.TabFolder;
import org.eclipse.swt.widgets.TabItem;
import org.eclipse.swt.widgets.Text;

/** Shows the estimate, its warnings, and what it would do to the model. */
final class ResultPage extends WizardPage {
  private record Outcome(Fill fill, Preview preview) {}

  private volatile Optional<Outcome> outcome = Optional.empty();
  private Optional<Form> form = Optional.empty();

  ResultPage() {
    super("result", "Result", null);
    setDescription("Finish puts this estimate into the model, as one edit that can be undone.");
  }

  /** Called by the worker thread, before the page is shown. */
  void take(Fill fill, Preview preview) {
    outcome = Optional.of(new Outcome(fill, preview));
  }

  Fill fill() {
    return outcome.orElseThrow().fill();
  }

  @Override
  public void createControl(@Nullable Composite parent) {
    Composite page = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().applyTo(page);
    form = Optional.of(new Form(page));
    setControl(page);
  }

  @Override
  public void setVisible(boolean visible) {
    if (visible) {
      setErrorMessage(null);
      form.orElseThrow().show(fill(), outcome.orElseThrow().preview());
    }
    super.setVisible(visible);
  }

  private static final class Form {
    private final Label facts;
    private final TabFolder tabs;
    private final SheetTable effect;
    private final SheetTable quantities;
    private final SheetTable tests;
    private final Label warningCount;
    private final Text warnings;

    Form(Composite page) {
      facts = Controls.named("facts", Controls.note(page, 1));
      tabs = new TabFolder(page, SWT.NONE);
      GridDataFactory.fillDefaults().grab(true, true).hint(200, 150).applyTo(tabs);
      effect = new SheetTable("effect", tabs);
      quantities = new SheetTable("quantities", tabs);
      tests = new SheetTable("tests", tabs);
      warningCount = Controls.note(page, 1);
      warningCount.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
      warnings = Controls.passage("warnings", page);
      GridDataFactory.fillDefaults().hint(200, 5 * warnings.getLineHeight()).applyTo(warnings);
    }

    void show(Fill fill, Preview preview) {
      EstimateReport report = EstimateReport.of(fill);
      Map<String, String> conditions = new LinkedHashMap<>(EstimateReport.factsOf(fill));
      conditions.putAll(preview.conditions());
      conditions.computeIfPresent(
          "Records",
          (key, text) ->
              text.replace(
                  fill.request().table().origin(),
                  String.valueOf(fill.request().data().path().getFileName())));
      Controls.setText(
          facts,
          conditions.entrySet().stream()
              .map(fact -> fact.getKey() + ": " + fact.getValue())
              .collect(Collectors.joining(".  ", "", ".")));
      Stream.of(tabs.getItems()).forEach(TabItem::dispose);
      addTab("Effect on the model", effect, PreviewSheet.of(preview));
      addTab("Estimate", quantities, report.quantities(true));
      addTab("Tests", tests, report.tests(true));
      List<String> all =
          Stream.concat(fill.warnings().stream(), preview.warnings().stream()).distinct().toList();
      warningCount.setText(
          all.isEmpty() ? "No warnings" : all.size() == 1 ? "1 warning" : all.size() + " warnings");
      warnings.setText(
          all.stream().map(warning -> "\u2022 " + warning).collect(Collectors.joining("\n")));
      facts.requestLayout();
    }

    private void addTab(String title, SheetTable table, Sheet sheet) {
      table.show(sheet);
      table.table().setVisible(false);
      if (!sheet.rows().isEmpty()) {
        TabItem tab = new TabItem(tabs, SWT.NONE);
        tab.setText(title);
        tab.setControl(table.table());
      }
    }
  }
}
