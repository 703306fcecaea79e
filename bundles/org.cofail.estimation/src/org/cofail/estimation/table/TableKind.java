package org.cofail.estimation.table;

import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;

/** A layout of records that estimators read. Any bundle may define its own. Immutable. */
public final class TableKind {
  private final String id;
  private final String rowMeaning;
  private final List<Column<?>> columns;

  private TableKind(String id, String rowMeaning, List<Column<?>> columns) {
    this.id = id;
    this.rowMeaning = rowMeaning;
    this.columns = columns;
  }

  /**
   * Defines a kind.
   *
   * @param id in lower case with hyphens; it never changes
   * @param rowMeaning a sentence or two on what one row stands for
   */
  public static TableKind of(String id, String rowMeaning, Column<?>... columns) {
    return new TableKind(id, rowMeaning, List.of(columns));
  }

  /** The lasting name. */
  public String id() {
    return id;
  }

  /** What one row stands for. */
  public String rowMeaning() {
    return rowMeaning;
  }

  /** The columns, in their usual order. A table may have others, which are kept as text. */
  public List<Column<?>> columns() {
    return columns;
  }

  /** The column that a header names, if it is one of this kind's. */
  public Optional<Column<?>> column(String header) {
    return columns.stream().filter(column -> column.accepts(header)).findFirst();
  }

  /** The names of the required columns that these headers lack. */
  public List<String> missingFrom(List<String> headers) {
    return columns.stream()
        .filter(column -> !column.isOptional() && headers.stream().noneMatch(column::accepts))
        .map(Column::name)
        .toList();
  }

  /** The header for people, with optional columns in brackets. */
  public String layout() {
    StringJoiner layout = new StringJoiner(", ");
    for (Column<?> column : columns) {
      String name =
          column.isNumbered() ? column.name() + "0, " + column.name() + "1, ..." : column.name();
      layout.add(column.isOptional() ? "[" + name + "]" : name);
    }
    return layout.toString();
  }
}
