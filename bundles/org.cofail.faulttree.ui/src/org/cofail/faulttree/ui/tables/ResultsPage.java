package org.cofail.faulttree.ui.tables;

import java.util.ArrayList;
import java.util.List;
import org.cofail.faulttree.ui.parts.Navigator;
import org.cofail.faulttree.ui.parts.Page;
import org.cofail.faulttree.ui.session.Session;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** The analyses of the top event, a tab each. Only the one in view is calculated. */
public final class ResultsPage implements Page {
  private final CTabFolder folder;
  private final List<Page> tabs = new ArrayList<>();

  /** Builds the page. */
  public ResultsPage(Composite parent, Session session, Navigator navigator) {
    folder = new CTabFolder(parent, SWT.TOP | SWT.FLAT);
    add("Cut Sets", new CutSetsTab(folder, session, navigator));
    add("Importance", new ImportanceTab(folder, session, navigator));
    add("Uncertainty", new UncertaintyTab(folder, session));
    add("Over Time", new CurveTab(folder, session));
    folder.setSelection(0);
    folder.addListener(SWT.Selection, event -> update());
  }

  private void add(String title, Page tab) {
    CTabItem item = new CTabItem(folder, SWT.NONE);
    item.setText(title);
    item.setControl(tab.control());
    tabs.add(tab);
  }

  @Override
  public Control control() {
    return folder;
  }

  @Override
  public void update() {
    tabs.get(folder.getSelectionIndex()).update();
  }

  @Override
  public void setFocus() {
    tabs.get(folder.getSelectionIndex()).setFocus();
  }
}
