package org.cofail.estimation.table;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cofail.estimation.InvalidInputException;
import org.cofail.estimation.Messages;
import org.eclipse.jdt.annotation.NonNull;

/** One record of a table, whose cells have been checked against their columns. Immutable. */
public final class Row {
  private final String origin;
  private final int line;
  private final Map<String, Integer> positions;
  private final List<String> cells;

  Row(String origin, int line, Map<String, Integer> positions, List<String> cells) {
    this.origin = origin;
    this.line = line;
    this.positions = positions;
    this.cells = cells;
  }

  /** The line of the file on which the row starts, from 1. */
  public int line() {
    return line;
  }

  /** The cells as text, in the order of the table's headers. */
  public List<String> cells() {
    return cells;
  }

  /** The text under any header; empty if the cell is blank or there is no such column. */
  public String text(String header) {
    return positions.containsKey(header) ? cells.get(positions.get(header)) : "";
  }

  /** The value in a column; nothing if the cell is blank or the column is missing. */
  public <@NonNull T> Optional<T> find(Column<T> column) {
    String text = text(column.name());
    if (text.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(column.type().parse(text).orElseThrow(() -> unexpected(column)));
  }

  /**
   * The value in a column.
   *
   * @throws InvalidInputException if the cell is blank
   */
  public <@NonNull T> T get(Column<T> column) {
    return find(column).orElseThrow(() -> unexpected(column));
  }

  /** An error about one cell: its place, what it holds, and what was {@code expected}. */
  public InvalidInputException invalid(Column<?> column, String expected) {
    return new InvalidInputException(complaint(column.name(), expected));
  }

  private InvalidInputException unexpected(Column<?> column) {
    return invalid(column, column.type().expected());
  }

  String complaint(String header, String expected) {
    String found = text(header).isEmpty() ? "an empty cell" : Messages.quote(text(header));
    return origin
        + ":"
        + line
        + ": column "
        + header
        + ": found "
        + found
        + ", expected "
        + expected;
  }
}
