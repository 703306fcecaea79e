package org.cofail.faulttree.ui;

import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;

/** The projects on the left, and all other room for the editor. */
public final class Perspective implements IPerspectiveFactory {
  @Override
  public void createInitialLayout(@Nullable IPageLayout layout) {
    Objects.requireNonNull(layout)
        .addView(
            IPageLayout.ID_PROJECT_EXPLORER, IPageLayout.LEFT, 0.19f, IPageLayout.ID_EDITOR_AREA);
  }
}
