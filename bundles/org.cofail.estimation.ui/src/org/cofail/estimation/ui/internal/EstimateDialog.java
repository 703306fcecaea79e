package org.cofail.estimation.ui.internal;

import java.util.Objects;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.DialogTray;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;

/** The wizard's window. Its help opens in a tray beside the page. */
final class EstimateDialog extends WizardDialog {
  private static final int HELP_WIDTH = 340;

  private Optional<ReferenceText> help = Optional.empty();

  EstimateDialog(Shell parent, EstimateWizard wizard) {
    super(parent, wizard);
    addPageChangingListener(wizard::pageChanging);
    addPageChangedListener(event -> updateHelp());
    setHelpAvailable(true);
    setPageSize(880, 510);
  }

  /** Not every system makes a help event of F1, and a host without the help system binds no key. */
  @Override
  protected void configureShell(@Nullable Shell shell) {
    super.configureShell(shell);
    Listener onF1 =
        event -> {
          if (event.keyCode == SWT.F1
              && event.widget instanceof Control control
              && control.getShell() == shell) {
            openHelp();
          }
        };
    Display display = Display.getCurrent();
    display.addFilter(SWT.KeyDown, onF1);
    Objects.requireNonNull(shell)
        .addListener(SWT.Dispose, event -> display.removeFilter(SWT.KeyDown, onF1));
  }

  void openHelp() {
    if (getTray() == null) {
      openTray(
          new DialogTray() {
            @Override
            protected Control createContents(@Nullable Composite parent) {
              Composite tray = new Composite(parent, SWT.NONE);
              GridLayoutFactory.fillDefaults().applyTo(tray);
              ReferenceText text = new ReferenceText("help", tray);
              GridDataFactory.fillDefaults()
                  .grab(true, true)
                  .hint(HELP_WIDTH, 100)
                  .applyTo(text.text);
              help = Optional.of(text);
              return tray;
            }
          });
      constrainShellSize();
    }
    updateHelp();
  }

  void updateHelp() {
    if (getTray() != null && getCurrentPage() instanceof HelpedPage page) {
      help.orElseThrow().show(page.help());
    }
  }
}
