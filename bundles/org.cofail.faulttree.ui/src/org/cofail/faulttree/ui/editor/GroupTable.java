package org.cofail.faulttree.ui.editor;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.cofail.estimation.ui.EstimationCommands;
import org.cofail.fill.GroupTarget;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.action.GroupMarker;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TableViewerColumn;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IWorkbenchActionConstants;
import org.eclipse.ui.IWorkbenchPartSite;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.statushandlers.StatusManager;

/** The model's CCF groups. Its selection is the editor's, and so the target of an estimate. */
final class GroupTable {
  private final TableViewer viewer;
  private final Button estimate;
  private Map<String, String> totals = Map.of();
  private String lastSelected = "";

  GroupTable(Composite parent, IWorkbenchPartSite site) {
    Composite section = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(2).applyTo(section);
    Label title = new Label(section, SWT.NONE);
    title.setText("Common-cause groups");
    title.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
    GridDataFactory.swtDefaults().grab(true, false).applyTo(title);
    estimate = new Button(section, SWT.PUSH);
    estimate.setData("id", "estimate");
    estimate.setText("Estimate from Data...");
    estimate.setEnabled(false);
    viewer = new TableViewer(section, SWT.BORDER | SWT.FULL_SELECTION | SWT.SINGLE);
    viewer.getTable().setData("id", "groups");
    viewer.getTable().setHeaderVisible(true);
    GridDataFactory.fillDefaults().span(2, 1).grab(true, true).applyTo(viewer.getControl());
    viewer.setContentProvider(ArrayContentProvider.getInstance());
    addColumn("Group", SWT.LEFT, row -> row.group().id());
    addColumn("Model", SWT.LEFT, row -> row.group().model().tag());
    addColumn("Members", SWT.RIGHT, row -> Integer.toString(row.group().size()));
    addColumn("Member's total", SWT.RIGHT, row -> totals.getOrDefault(row.group().id(), ""));
    addColumn("Origin", SWT.LEFT, row -> row.origin().isEmpty() ? "not estimated" : row.origin());
    addColumn("Label", SWT.LEFT, row -> row.group().declaration().label());

    viewer.addSelectionChangedListener(
        event -> {
          estimate.setEnabled(!event.getSelection().isEmpty());
          if (event.getStructuredSelection().getFirstElement() instanceof GroupTarget row) {
            lastSelected = row.group().id();
          }
        });
    estimate.addListener(SWT.Selection, event -> openWizard(site));
    viewer.addDoubleClickListener(event -> openWizard(site));
    MenuManager menu = new MenuManager();
    menu.setRemoveAllWhenShown(true);
    menu.addMenuListener(
        manager -> manager.add(new GroupMarker(IWorkbenchActionConstants.MB_ADDITIONS)));
    viewer.getControl().setMenu(menu.createContextMenu(viewer.getControl()));
    ((IEditorSite) site)
        .registerContextMenu("org.cofail.faultTreeEditor.groups", menu, viewer, false);
    site.setSelectionProvider(viewer);
  }

  /** The same group stays selected, or else the first. */
  void show(List<GroupTarget> rows, Map<String, String> shownTotals) {
    totals = shownTotals;
    viewer.setInput(rows);
    for (TableColumn column : viewer.getTable().getColumns()) {
      column.pack();
      column.setWidth(column.getWidth() + 12);
    }
    Optional<GroupTarget> kept =
        rows.stream()
            .filter(row -> row.group().id().equals(lastSelected))
            .findFirst()
            .or(() -> rows.stream().findFirst());
    viewer.setSelection(new StructuredSelection(kept.stream().toList()), true);
  }

  /** While the text is ahead of the table, nothing in it can be estimated. */
  void suspend() {
    viewer.setSelection(StructuredSelection.EMPTY);
  }

  private void addColumn(String header, int alignment, Function<GroupTarget, String> text) {
    TableViewerColumn column = new TableViewerColumn(viewer, alignment);
    column.getColumn().setText(header);
    column.setLabelProvider(
        ColumnLabelProvider.createTextProvider(row -> text.apply((GroupTarget) row)));
  }

  private static void openWizard(IWorkbenchPartSite site) {
    try {
      site.getService(IHandlerService.class)
          .executeCommand(EstimationCommands.ESTIMATE_FROM_DATA, null);
    } catch (CommandException fault) {
      StatusManager.getManager()
          .handle(
              Status.error("The wizard cannot be opened", fault),
              StatusManager.SHOW | StatusManager.LOG);
    }
  }
}
