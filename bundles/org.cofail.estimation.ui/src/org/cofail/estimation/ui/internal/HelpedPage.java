package org.cofail.estimation.ui.internal;

import java.util.List;
import org.cofail.report.EstimatorHelp;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;

/** A page of the wizard, with the part of the manual that belongs to what it shows. */
abstract class HelpedPage extends WizardPage {
  HelpedPage(String name, String title) {
    super(
        name,
        title,
        ResourceLocator.imageDescriptorFromBundle(HelpedPage.class, "icons/estimate-banner.png")
            .orElse(null));
  }

  abstract List<EstimatorHelp.Paragraph> help();

  @Override
  public void performHelp() {
    if (getContainer() instanceof EstimateDialog dialog) {
      dialog.openHelp();
    }
  }

  /** Keeps help that is open in step with the page. */
  final void helpChanged() {
    if (getContainer() instanceof EstimateDialog dialog) {
      dialog.updateHelp();
    }
  }

  /** A grid that fills the page. */
  final Composite createPage(@Nullable Composite parent, int columns) {
    Composite page = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(columns).applyTo(page);
    setControl(page);
    return page;
  }
}
