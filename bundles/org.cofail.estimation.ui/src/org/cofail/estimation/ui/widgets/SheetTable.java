package org.cofail.estimation.ui.widgets;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.cofail.report.Cell;
import org.cofail.report.PlainText;
import org.cofail.report.Sheet;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;

/**
 * Shows a sheet of any length in a table, whose rows copy to a spreadsheet with numbers in full.
 */
public final class SheetTable {
  private static final int WIDEST_COLUMN = 620;
  private static final int CELL_PADDING = 22;
  private static final int MEASURED_TEXTS = 12;

  private final Table table;
  private Sheet sheet = new Sheet(List.of(), List.of());

  /** Several rows can be selected. The id is the control's data "id", by which tests find it. */
  public SheetTable(String id, Composite parent) {
    this(id, parent, SWT.MULTI | SWT.BORDER);
  }

  /** With a choice of {@link SWT#SINGLE} or {@link SWT#MULTI}, and of a border. */
  public SheetTable(String id, Composite parent, int style) {
    table = new Table(parent, style | SWT.FULL_SELECTION | SWT.VIRTUAL);
    table.setData("id", id);
    table.setHeaderVisible(true);
    table.addListener(
        SWT.SetData,
        event -> {
          TableItem item = (TableItem) event.item;
          item.setText(
              sheet.rows().get(table.indexOf(item)).stream()
                  .map(cell -> PlainText.oneLine(cell.text()))
                  .toArray(String[]::new));
        });
    TableCopy.enable(
        table,
        rows ->
            new Sheet(sheet.headers(), Arrays.stream(rows).mapToObj(sheet.rows()::get).toList()));
  }

  /** The control. Its item i shows row i of the sheet. */
  public Table table() {
    return table;
  }

  /** Replaces what is shown. */
  public void show(Sheet shown) {
    table.setRedraw(false);
    table.removeAll();
    sheet = shown;
    Stream.of(table.getColumns()).forEach(TableColumn::dispose);
    GC gc = new GC(table);
    try {
      for (int i = 0; i < shown.headers().size(); i++) {
        TableColumn column = new TableColumn(table, shown.isNumeric(i) ? SWT.RIGHT : SWT.LEFT);
        column.setText(shown.headers().get(i).replace("&", "&&"));
        column.setWidth(width(gc, i));
      }
    } finally {
      gc.dispose();
    }
    // The last column takes up the spare width, which would pull numbers away from their labels.
    new TableColumn(table, SWT.NONE).setWidth(CELL_PADDING);
    table.setItemCount(shown.rows().size());
    table.setRedraw(true);
  }

  private int width(GC gc, int column) {
    int longest =
        sheet.rows().stream().mapToInt(row -> row.get(column).text().length()).max().orElse(0);
    int cells =
        sheet.rows().stream()
            .map(row -> row.get(column))
            .map(Cell::text)
            .filter(text -> text.length() >= 0.85 * longest)
            .distinct()
            .limit(MEASURED_TEXTS)
            .mapToInt(text -> gc.stringExtent(PlainText.oneLine(text)).x)
            .max()
            .orElse(0);
    // Some themes set headers in bold.
    int width =
        Math.max(cells, gc.stringExtent(sheet.headers().get(column)).x * 6 / 5) + CELL_PADDING;
    return column == sheet.headers().size() - 1 ? width : Math.min(WIDEST_COLUMN, width);
  }
}
