package org.cofail.faulttree.ui.parts;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cofail.estimation.ui.widgets.TableCopy;
import org.cofail.report.Cell;
import org.cofail.report.Sheet;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.PixelConverter;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.ColumnViewerToolTipSupport;
import org.eclipse.jface.viewers.ILazyContentProvider;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TableViewerColumn;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;

/** A table of any length that sorts by a click on a header, and copies to a spreadsheet. */
public final class Grid<@NonNull T> {
  private final TableViewer viewer;
  private final List<Function<T, Cell>> columns = new ArrayList<>();
  private final Function<T, Object> key;
  private List<T> given = List.of();
  private List<T> rows = List.of();
  private int sortedBy = -1;
  private boolean rising;

  /**
   * An empty table that fills its parent.
   *
   * @param key tells which rows are the same before and after a change, to keep them selected
   */
  public Grid(Composite parent, String id, Function<T, Object> key) {
    this.key = key;
    viewer = new TableViewer(parent, SWT.VIRTUAL | SWT.MULTI | SWT.FULL_SELECTION | SWT.BORDER);
    viewer.setUseHashlookup(true);
    viewer.setContentProvider((ILazyContentProvider) index -> viewer.replace(index, index));
    viewer.setInput(this);
    table().setData("id", id);
    table().setHeaderVisible(true);
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 60).applyTo(table());
    ColumnViewerToolTipSupport.enableFor(viewer);
  }

  /**
   * Lets the rows be copied, with numbers in full. Call it once the table has any menu of its own.
   */
  public void enableCopy() {
    TableCopy.enable(
        table(),
        indices ->
            new Sheet(
                Stream.of(table().getColumns()).map(TableColumn::getText).toList(),
                IntStream.of(indices)
                    .mapToObj(
                        i -> columns.stream().map(column -> column.apply(rows.get(i))).toList())
                    .toList()));
  }

  /** Adds Copy to a menu of the table's own. */
  public void fillMenu(IMenuManager menu) {
    Verbs.group(menu, new Verb("&Copy", () -> true, () -> TableCopy.copy(table())));
  }

  /** The control. */
  public Table table() {
    return viewer.getTable();
  }

  /** Adds a column of text, so many letters wide. */
  public TableViewerColumn text(String header, int letters, Function<T, String> text) {
    return add(header, SWT.LEFT, letters, row -> Cell.of(text.apply(row)));
  }

  /** Adds a column of numbers, which a row may lack. */
  public TableViewerColumn number(String header, Function<T, Optional<Double>> number) {
    return add(
        header,
        SWT.RIGHT,
        12,
        row ->
            number
                .apply(row)
                .filter(value -> !value.isNaN())
                .map(value -> Cell.of(value.doubleValue()))
                .orElse(Cell.EMPTY));
  }

  /** Adds a column of small whole numbers. */
  public void count(String header, ToIntFunction<T> count) {
    add(header, SWT.RIGHT, 4, row -> Cell.of(count.applyAsInt(row)));
  }

  private TableViewerColumn add(String header, int alignment, int letters, Function<T, Cell> cell) {
    int index = columns.size();
    columns.add(cell);
    TableViewerColumn column = new TableViewerColumn(viewer, alignment);
    column.getColumn().setText(header);
    column
        .getColumn()
        .setWidth(
            new PixelConverter(table())
                .convertWidthInCharsToPixels(Math.max(letters, header.length()) + 5));
    column.getColumn().addListener(SWT.Selection, event -> sortBy(index));
    column.setLabelProvider(
        new ColumnLabelProvider() {
          @Override
          public String getText(@Nullable Object position) {
            return row(position).map(row -> cell.apply(row).text()).orElse("");
          }

          @Override
          public @Nullable String getToolTipText(@Nullable Object position) {
            return getText(position).length() > letters
                ? getText(position).replace("&", "&&")
                : null;
          }
        });
    return column;
  }

  private Optional<T> row(@Nullable Object position) {
    return position instanceof Integer index && index < rows.size()
        ? Optional.of(rows.get(index))
        : Optional.empty();
  }

  private void sortBy(int column) {
    rising = column != sortedBy || !rising;
    sortedBy = column;
    table().setSortColumn(table().getColumn(column));
    table().setSortDirection(rising ? SWT.UP : SWT.DOWN);
    show(given);
  }

  /** Shows other rows, in the order that the user chose. */
  public void show(List<T> shown) {
    Set<Object> selected = selected().stream().map(key).collect(Collectors.toSet());
    given = shown;
    rows = sortedBy < 0 ? shown : sorted(shown, columns.get(sortedBy));
    viewer.setItemCount(rows.size());
    table().clearAll();
    table().deselectAll();
    table().select(indices(selected));
  }

  private List<T> sorted(List<T> unsorted, Function<T, Cell> column) {
    Comparator<Cell> order =
        Comparator.comparingDouble((Cell cell) -> cell.number().orElse(Double.NEGATIVE_INFINITY))
            .thenComparing(Cell::text, String.CASE_INSENSITIVE_ORDER);
    return unsorted.stream()
        .map(row -> Map.entry(column.apply(row), row))
        .sorted(Map.Entry.comparingByKey(rising ? order : order.reversed()))
        .map(Map.Entry::getValue)
        .toList();
  }

  private int[] indices(Set<Object> keys) {
    return IntStream.range(0, rows.size())
        .filter(i -> keys.contains(key.apply(rows.get(i))))
        .toArray();
  }

  /** The selected rows. */
  public List<T> selected() {
    return IntStream.of(table().getSelectionIndices()).mapToObj(rows::get).toList();
  }

  /** Selects the row with a key, as if the user had. */
  public void select(Object wanted) {
    table().setSelection(indices(Set.of(wanted)));
    table().notifyListeners(SWT.Selection, null);
  }

  /** Selects some rows, and tells nobody. */
  public void highlight(List<T> wanted) {
    table().setSelection(indices(wanted.stream().map(key).collect(Collectors.toSet())));
  }

  /** Tells of each selection that the user makes. */
  public void onSelect(Consumer<List<T>> listener) {
    table().addListener(SWT.Selection, event -> listener.accept(selected()));
  }

  /** Tells of a double click or Enter on a row. */
  public void onOpen(Consumer<T> listener) {
    table()
        .addListener(
            SWT.DefaultSelection, event -> selected().stream().findFirst().ifPresent(listener));
  }
}
