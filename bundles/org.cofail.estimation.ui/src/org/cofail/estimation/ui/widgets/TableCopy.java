package org.cofail.estimation.ui.widgets;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.cofail.report.Cell;
import org.cofail.report.Sheet;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.ISources;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.swt.IFocusService;

/** Copies a table's rows under their headers, for a spreadsheet. No name becomes a formula. */
public final class TableCopy {
  private static final String FOCUS_ID = "org.cofail.copyableTable";
  private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?([eE][+-]?\\d+)?");

  private record Rows(Function<int[], Sheet> atIndices) {}

  private TableCopy() {}

  /**
   * Gives a table Copy and Select All by key, and a context menu unless it has one. While it has
   * the focus, the workbench's Copy command copies its rows as they are shown.
   */
  public static void enable(Table table) {
    enable(table, rows -> shown(table, rows));
  }

  /** The same, for a table that can give its rows at some indices in more digits than it shows. */
  public static void enable(Table table, Function<int[], Sheet> rows) {
    table.setData(FOCUS_ID, new Rows(rows));
    table.addListener(
        SWT.KeyDown,
        event -> {
          if (event.stateMask == SWT.MOD1 && event.keyCode == 'c') {
            copy(table);
          } else if (event.stateMask == SWT.MOD1 && event.keyCode == 'a') {
            table.selectAll();
          }
        });
    IFocusService focus = PlatformUI.getWorkbench().getService(IFocusService.class);
    if (focus != null) {
      focus.addFocusTracker(table, FOCUS_ID);
    }
    if (table.getMenu() == null) {
      Menu menu = new Menu(table);
      Menus.add(menu, "&Copy", () -> copy(table));
      Menus.add(menu, "Copy &All Rows", () -> copy(table, new int[0]));
      table.setMenu(menu);
    }
  }

  /** Copies the selected rows, or all if none is selected. */
  public static void copy(Table table) {
    copy(table, table.getSelectionIndices());
  }

  private static void copy(Table table, int[] selected) {
    int[] indices =
        (selected.length > 0
                ? Arrays.stream(selected).sorted()
                : IntStream.range(0, table.getItemCount()))
            .toArray();
    Sheet sheet =
        table.getData(FOCUS_ID) instanceof Rows rows
            ? rows.atIndices().apply(indices)
            : shown(table, indices);
    Clipboard clipboard = new Clipboard(table.getDisplay());
    try {
      clipboard.setContents(
          new Object[] {sheet.tsv().replace("\n", System.lineSeparator())},
          new Transfer[] {TextTransfer.getInstance()});
    } finally {
      clipboard.dispose();
    }
  }

  private static Sheet shown(Table table, int[] indices) {
    int[] columns = table.getColumnCount() == 0 ? new int[] {0} : table.getColumnOrder();
    return new Sheet(
        Arrays.stream(columns)
            .mapToObj(
                i ->
                    table.getColumnCount() == 0
                        ? ""
                        : table.getColumn(i).getText().replace("&&", "&"))
            .toList(),
        Arrays.stream(indices)
            .mapToObj(table::getItem)
            .map(item -> Arrays.stream(columns).mapToObj(i -> cell(item.getText(i))).toList())
            .toList());
  }

  /** Only a negative number must be told from text; anything else goes out as it is written. */
  private static Cell cell(String text) {
    return text.startsWith("-") && NUMBER.matcher(text).matches()
        ? new Cell(text, OptionalDouble.of(Double.parseDouble(text)))
        : Cell.of(text);
  }

  /** The workbench's Copy command, while such a table has the focus. */
  public static final class Handler extends AbstractHandler {
    @Override
    public @Nullable Object execute(@Nullable ExecutionEvent event) {
      if (HandlerUtil.getVariable(event, ISources.ACTIVE_FOCUS_CONTROL_NAME)
          instanceof Table table) {
        copy(table);
      }
      return null;
    }
  }
}
