package org.cofail.faulttree.ui;

import java.util.List;
import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;

/**
 * Files and the outline on the left, problems and properties below, and the rest for the editor.
 */
public final class Perspective implements IPerspectiveFactory {
  @Override
  public void createInitialLayout(@Nullable IPageLayout given) {
    IPageLayout layout = Objects.requireNonNull(given);
    layout.addView(
        IPageLayout.ID_PROJECT_EXPLORER, IPageLayout.LEFT, 0.19f, IPageLayout.ID_EDITOR_AREA);
    layout.addView(
        IPageLayout.ID_OUTLINE, IPageLayout.BOTTOM, 0.4f, IPageLayout.ID_PROJECT_EXPLORER);
    IFolderLayout below =
        layout.createFolder("below", IPageLayout.BOTTOM, 0.8f, IPageLayout.ID_EDITOR_AREA);
    below.addView(IPageLayout.ID_PROBLEM_VIEW);
    below.addView(IPageLayout.ID_PROP_SHEET);
    below.addPlaceholder(IPageLayout.ID_PROGRESS_VIEW);
    below.addPlaceholder("org.cofail.*");
    List.of(
            IPageLayout.ID_PROJECT_EXPLORER,
            IPageLayout.ID_OUTLINE,
            IPageLayout.ID_PROBLEM_VIEW,
            IPageLayout.ID_PROP_SHEET,
            IPageLayout.ID_PROGRESS_VIEW)
        .forEach(layout::addShowViewShortcut);
    layout.addNewWizardShortcut("org.cofail.newFaultTree");
    layout.addNewWizardShortcut("org.cofail.newExample");
  }
}
