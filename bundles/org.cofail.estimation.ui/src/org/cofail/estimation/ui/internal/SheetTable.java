package org.cofail.estimation.ui.internal;

import java.util.List;
import java.util.stream.Stream;
import org.cofail.report.Cell;
import org.cofail.report.Sheet;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;

/** Shows a sheet in a table. */
final class SheetTable {
  private static final int MOST_ROWS = 5000;

  final Table table;

  SheetTable(String id, Composite parent) {
    table = Controls.named(id, new Table(parent, SWT.BORDER | SWT.FULL_SELECTION));
    table.setHeaderVisible(true);
  }

  void show(Sheet sheet) {
    table.setRedraw(false);
    table.removeAll();
    Stream.of(table.getColumns()).forEach(TableColumn::dispose);
    for (int i = 0; i < sheet.headers().size(); i++) {
      new TableColumn(table, sheet.isNumeric(i) ? SWT.RIGHT : SWT.LEFT)
          .setText(sheet.headers().get(i).replace("&", "&&"));
    }
    // The last column takes up the spare width, which would pull numbers away from their labels.
    new TableColumn(table, SWT.NONE);
    for (List<Cell> row : sheet.rows().subList(0, Math.min(MOST_ROWS, sheet.rows().size()))) {
      new TableItem(table, SWT.NONE).setText(row.stream().map(Cell::text).toArray(String[]::new));
    }
    if (sheet.rows().size() > MOST_ROWS) {
      new TableItem(table, SWT.NONE).setText("and " + (sheet.rows().size() - MOST_ROWS) + " more");
    }
    for (TableColumn column : table.getColumns()) {
      column.pack();
      column.setWidth(column.getWidth() + 12);
    }
    table.setRedraw(true);
  }
}
