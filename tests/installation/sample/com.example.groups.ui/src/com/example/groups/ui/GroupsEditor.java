package com.example.groups.ui;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.cofail.estimation.fill.FillTarget;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.commands.operations.AbstractOperation;
import org.eclipse.core.commands.operations.IOperationHistory;
import org.eclipse.core.commands.operations.IUndoContext;
import org.eclipse.core.commands.operations.ObjectUndoContext;
import org.eclipse.core.commands.operations.OperationHistoryFactory;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.action.GroupMarker;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TableViewerColumn;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IFileEditorInput;
import org.eclipse.ui.IWorkbenchActionConstants;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.operations.UndoRedoActionGroup;
import org.eclipse.ui.part.EditorPart;
import org.eclipse.ui.statushandlers.StatusManager;

/** A table of groups. Its rows adapt to {@link FillTarget}, and its context menu is registered. */
public final class GroupsEditor extends EditorPart {
  private static final List<String> HEADERS =
      List.of("Group", "Members", "Meaning", "By order", "Source");
  private static final int[] WIDTHS = {100, 80, 190, 380, 300};

  private final IOperationHistory history = OperationHistoryFactory.getOperationHistory();
  private final IUndoContext undoContext = new ObjectUndoContext(this);
  private final List<Row> rows = new ArrayList<>();
  private IFile file;
  private String saved;
  private TableViewer viewer;

  private final class Row implements IAdaptable {
    private Group group;

    Row(Group group) {
      this.group = group;
    }

    @Override
    public <T> T getAdapter(Class<T> type) {
      if (type != FillTarget.class) {
        return null;
      }
      return type.cast(
          new GroupTarget(
              group,
              Optional.ofNullable(file.getParent().getLocation())
                  .map(folder -> folder.toFile().toPath()),
              filled -> replace(this, filled)));
    }
  }

  /** Doing, undoing and redoing are all the same exchange. */
  private final class Exchange extends AbstractOperation {
    private final Row row;
    private Group other;

    Exchange(Row row, Group other) {
      super("Fill " + other.name());
      this.row = row;
      this.other = other;
      addContext(undoContext);
    }

    @Override
    public IStatus execute(IProgressMonitor monitor, IAdaptable info) {
      Group present = row.group;
      row.group = other;
      other = present;
      viewer.refresh();
      firePropertyChange(PROP_DIRTY);
      return Status.OK_STATUS;
    }

    @Override
    public IStatus undo(IProgressMonitor monitor, IAdaptable info) {
      return execute(monitor, info);
    }

    @Override
    public IStatus redo(IProgressMonitor monitor, IAdaptable info) {
      return execute(monitor, info);
    }
  }

  private void replace(Row row, Group filled) {
    try {
      history.execute(new Exchange(row, filled), null, null);
    } catch (ExecutionException fault) {
      throw new IllegalStateException(fault);
    }
  }

  @Override
  public void init(IEditorSite site, IEditorInput input) throws PartInitException {
    if (!(input instanceof IFileEditorInput inWorkspace)) {
      throw new PartInitException("This editor opens only files in a project.");
    }
    file = inWorkspace.getFile();
    try (InputStream content = file.getContents(true)) {
      new String(content.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .filter(line -> !line.isBlank())
          .forEach(line -> rows.add(new Row(Group.parse(line))));
    } catch (CoreException | IOException | IllegalArgumentException fault) {
      throw new PartInitException(file.getName() + ": " + fault.getMessage(), fault);
    }
    saved = text();
    setSite(site);
    setInput(input);
    setPartName(file.getName());
  }

  @Override
  public void createPartControl(Composite parent) {
    viewer = new TableViewer(parent, SWT.SINGLE | SWT.FULL_SELECTION);
    viewer.getTable().setHeaderVisible(true);
    for (int i = 0; i < HEADERS.size(); i++) {
      int field = i;
      TableViewerColumn column = new TableViewerColumn(viewer, SWT.LEFT);
      column.getColumn().setText(HEADERS.get(i));
      column.getColumn().setWidth(WIDTHS[i]);
      column.setLabelProvider(
          ColumnLabelProvider.createTextProvider(row -> ((Row) row).group.fields().get(field)));
    }
    viewer.setContentProvider(ArrayContentProvider.getInstance());
    viewer.setInput(rows);

    // Cofail adds "Estimate from Data..." to a registered menu, after "additions".
    MenuManager menu = new MenuManager();
    menu.add(new GroupMarker(IWorkbenchActionConstants.MB_ADDITIONS));
    viewer.getTable().setMenu(menu.createContextMenu(viewer.getTable()));
    getEditorSite().registerContextMenu(menu, viewer, false);
    getSite().setSelectionProvider(viewer);
    new UndoRedoActionGroup(getSite(), undoContext, true)
        .fillActionBars(getEditorSite().getActionBars());
  }

  private String text() {
    return rows.stream().map(row -> row.group.line() + "\n").collect(Collectors.joining());
  }

  @Override
  public boolean isDirty() {
    return !text().equals(saved);
  }

  @Override
  public void doSave(IProgressMonitor monitor) {
    try {
      file.setContents(
          new ByteArrayInputStream(text().getBytes(StandardCharsets.UTF_8)), false, true, monitor);
      saved = text();
      firePropertyChange(PROP_DIRTY);
    } catch (CoreException fault) {
      monitor.setCanceled(true);
      StatusManager.getManager().handle(fault.getStatus(), StatusManager.SHOW);
    }
  }

  @Override
  public boolean isSaveAsAllowed() {
    return false;
  }

  @Override
  public void doSaveAs() {
    throw new UnsupportedOperationException();
  }

  @Override
  public void setFocus() {
    viewer.getControl().setFocus();
  }

  @Override
  public void dispose() {
    history.dispose(undoContext, true, true, true);
    super.dispose();
  }
}
