package org.cofail.faulttree.ui.editor;

import java.util.Optional;
import org.cofail.faulttree.ui.session.Session;
import org.cofail.faulttree.ui.session.Snapshot;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.ui.views.properties.IPropertySheetEntry;
import org.eclipse.ui.views.properties.PropertySheetPage;
import org.eclipse.ui.views.properties.PropertySheetSorter;

/** The Properties view, in step with the model and in the order that an item gives. */
final class PropertiesPage extends PropertySheetPage {
  private final Session session;
  private final Runnable listener = this::update;
  private final ISelectionChangedListener follower = event -> follow();
  private Optional<Snapshot> shown = Optional.empty();

  PropertiesPage(Session session) {
    this.session = session;
    session.listen(listener);
    session.selection().addSelectionChangedListener(follower);
    setSorter(
        new PropertySheetSorter() {
          @Override
          public int compare(
              @Nullable IPropertySheetEntry first, @Nullable IPropertySheetEntry second) {
            return 0;
          }

          @Override
          public int compareCategories(@Nullable String first, @Nullable String second) {
            return -super.compareCategories(first, second);
          }
        });
  }

  /** The workbench passes on only the active part's selection, and so not a rename in this view. */
  private void follow() {
    if (getControl() != null && getControl().isFocusControl()) {
      selectionChanged(session.site().getPart(), session.selection().getSelection());
    }
  }

  /** Only for a new model, since refreshing ends any typing in the view. */
  private void update() {
    if (getControl() != null && !shown.equals(session.current())) {
      shown = session.current();
      selectionChanged(session.site().getPart(), session.selection().getSelection());
    }
  }

  @Override
  public void dispose() {
    session.ignore(listener);
    session.selection().removeSelectionChangedListener(follower);
    super.dispose();
  }
}
