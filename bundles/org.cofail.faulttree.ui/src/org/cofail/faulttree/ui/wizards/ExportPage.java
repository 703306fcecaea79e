package org.cofail.faulttree.ui.wizards;

import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.cofail.estimation.ui.widgets.SaveAs;
import org.cofail.faulttree.ui.parts.Layouts;
import org.cofail.faulttree.ui.parts.Verb;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;

/** Asks what to export, and where to. */
final class ExportPage extends WizardPage {
  private final Optional<Path> model;
  private ExportKind kind = ExportKind.values()[0];
  private String file = "";

  ExportPage(Optional<Path> model) {
    super("export", "Export", null);
    this.model = model;
    setDescription(
        model
            .map(
                path ->
                    "From " + path.getFileName() + " as it is in the editor, at its mission time.")
            .orElse("Open a fault tree first."));
    setPageComplete(model.isPresent());
  }

  @Override
  public void createControl(@Nullable Composite parent) {
    Composite area = Layouts.page(Objects.requireNonNull(parent));
    setControl(area);
    if (model.isEmpty()) {
      return;
    }
    Composite kinds = Layouts.row(area, 1);
    Composite row = Layouts.row(area, 3);
    Layouts.caption(row, "&To file:");
    Text text = new Text(row, SWT.BORDER);
    text.setData("id", "export-file");
    GridDataFactory.fillDefaults().grab(true, false).hint(400, SWT.DEFAULT).applyTo(text);
    text.addListener(
        SWT.Modify,
        event -> {
          file = text.getText().strip();
          setErrorMessage(null);
          setPageComplete(!file.isEmpty());
        });
    text.setText(proposal().toString());
    Runnable browse =
        () ->
            SaveAs.ask(getShell(), proposal()).ifPresent(chosen -> text.setText(chosen.toString()));
    new Verb("B&rowse...", () -> true, browse).button(row);
    for (ExportKind each : ExportKind.values()) {
      Button choice = new Button(kinds, SWT.RADIO);
      choice.setText(each.label);
      choice.setSelection(each == kind);
      choice.addListener(
          SWT.Selection,
          event -> {
            if (choice.getSelection()) {
              text.setText(
                  file.replaceFirst("(" + Pattern.quote(kind.suffix) + "|\\.\\w+)?$", each.suffix));
              kind = each;
            }
          });
    }
  }

  /** Beside the model, and named after it. */
  private Path proposal() {
    Path source = model.orElseThrow();
    return source.resolveSibling(
        source.getFileName().toString().replaceFirst("\\.\\w+$", "") + kind.suffix);
  }

  ExportKind kind() {
    return kind;
  }

  /** A plain name is taken as one beside the model. */
  Path file() {
    return model.orElseThrow().resolveSibling(file);
  }
}
