package org.cofail.estimation.ui.verify;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.cofail.estimation.ui.widgets.SaveAs;
import org.cofail.estimation.ui.widgets.SheetTable;
import org.cofail.verification.Verdict;
import org.cofail.verification.Verification;
import org.cofail.verification.VerificationReport;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.IMessageProvider;
import org.eclipse.jface.dialogs.TitleAreaDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.TabFolder;
import org.eclipse.swt.widgets.TabItem;
import org.eclipse.swt.widgets.Text;

/**
 * The cases, failures first, with the values of the selected one; the versions; and a record to
 * save.
 */
final class VerificationDialog extends TitleAreaDialog {
  private static final int SAVE = IDialogConstants.CLIENT_ID;

  private final Verification verification;
  private final VerificationReport report;

  VerificationDialog(Shell parent, Verification verification) {
    super(parent);
    this.verification = verification;
    report = new VerificationReport(verification);
    setHelpAvailable(false);
  }

  @Override
  protected Control createDialogArea(@Nullable Composite parent) {
    getShell().setText("Verify Cofail");
    setTitle(verification.tally());
    String facts =
        verification.installation().facts().entrySet().stream()
            .map(fact -> fact.getKey() + ": " + fact.getValue())
            .collect(Collectors.joining("; "));
    setMessage(
        facts, verification.failures().isEmpty() ? IMessageProvider.NONE : IMessageProvider.ERROR);

    Composite area = (Composite) super.createDialogArea(parent);
    TabFolder tabs = new TabFolder(area, SWT.TOP);
    GridDataFactory.fillDefaults().grab(true, true).hint(900, 460).applyTo(tabs);
    addCases(page(tabs, "&Reference cases"));
    SashForm versions = page(tabs, "&Versions");
    new SheetTable("verified-estimators", versions).show(report.estimators());
    new SheetTable("verified-bundles", versions).show(report.bundles());
    return area;
  }

  private static SashForm page(TabFolder tabs, String title) {
    SashForm page = new SashForm(tabs, SWT.VERTICAL);
    TabItem tab = new TabItem(tabs, SWT.NONE);
    tab.setText(title);
    tab.setControl(page);
    return page;
  }

  private void addCases(SashForm page) {
    List<Verdict> verdicts =
        verification.verdicts().stream().sorted(Comparator.comparing(Verdict::passed)).toList();
    SheetTable cases = new SheetTable("verified-cases", page);
    cases.show(VerificationReport.cases(verdicts));
    Composite detail = new Composite(page, SWT.NONE);
    GridLayoutFactory.fillDefaults().applyTo(detail);
    Text input = new Text(detail, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(200, 2 * input.getLineHeight())
        .applyTo(input);
    SheetTable values = new SheetTable("verified-values", detail);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(values.table());
    Runnable showSelected =
        () -> {
          Verdict verdict = verdicts.get(Math.max(0, cases.table().getSelectionIndex()));
          input.setText((verdict.input() + "\n" + verdict.summary()).strip());
          values.show(VerificationReport.values(verdict));
        };
    cases.table().addListener(SWT.Selection, event -> showSelected.run());
    cases.table().select(0);
    showSelected.run();
  }

  @Override
  protected void createButtonsForButtonBar(@Nullable Composite parent) {
    createButton(parent, SAVE, "&Save Report...", false);
    createButton(parent, IDialogConstants.OK_ID, IDialogConstants.CLOSE_LABEL, true);
  }

  @Override
  protected void buttonPressed(int button) {
    if (button == SAVE) {
      SaveAs.ask(getShell(), Path.of("cofail-verification.html"))
          .ifPresent(
              file ->
                  SaveAs.write(getShell(), file, report.html().getBytes(StandardCharsets.UTF_8)));
    } else {
      super.buttonPressed(button);
    }
  }

  @Override
  protected boolean isResizable() {
    return true;
  }
}
