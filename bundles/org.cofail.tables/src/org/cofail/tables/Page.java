package org.cofail.tables;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.cofail.estimation.RefusalException;
import org.cofail.tables.Grid.Line;

/**
 * Somewhere that a table may be: one sheet of a workbook, or a text split at one delimiter. Only
 * its first rows are read until it is chosen.
 */
final class Page {
  private final String origin;
  private final Optional<String> sheet;
  private final Optional<Character> delimiter;
  private final Consumer<Grid.Builder> reader;
  private final List<Line> head;
  private final Map<Integer, List<Header>> headers = new HashMap<>();
  private Optional<RefusalException> fault = Optional.empty();
  private Optional<Grid> whole = Optional.empty();

  private Page(
      String origin,
      Optional<String> sheet,
      Optional<Character> delimiter,
      Consumer<Grid.Builder> reader) {
    this.origin = origin;
    this.sheet = sheet;
    this.delimiter = delimiter;
    this.reader = reader;
    Grid.Builder first = new Grid.Builder(origin, Limits.HEAD_ROWS);
    try {
      reader.accept(first);
    } catch (RefusalException refusal) {
      fault = Optional.of(refusal);
    }
    head = first.build().lines();
  }

  static Page ofText(Path path, char delimiter, Consumer<Grid.Builder> reader) {
    return new Page(path.toString(), Optional.empty(), Optional.of(delimiter), reader);
  }

  static Page ofSheet(Path path, String sheet, Consumer<Grid.Builder> reader) {
    return new Page(path + "[" + sheet + "]", Optional.of(sheet), Optional.empty(), reader);
  }

  /** What messages call it. */
  String origin() {
    return origin;
  }

  String place(Line line) {
    return origin + ":" + line.number();
  }

  Optional<String> sheet() {
    return sheet;
  }

  Optional<Character> delimiter() {
    return delimiter;
  }

  boolean isCommaSeparated() {
    return delimiter.equals(Optional.of(','));
  }

  /** The rows among which the header is looked for. */
  List<Line> head() {
    return head;
  }

  /** One of those rows, taken as headers. */
  synchronized List<Header> headers(int row) {
    return headers.computeIfAbsent(
        row, unused -> head.get(row).cells().stream().map(Header::of).toList());
  }

  /** What cut the head short. With the wrong delimiter, that says nothing about the file. */
  Optional<RefusalException> fault() {
    return fault;
  }

  /** Every row. */
  synchronized List<Line> lines() {
    if (fault.isEmpty() && head.size() < Limits.HEAD_ROWS) {
      return head;
    }
    if (whole.isEmpty()) {
      Grid.Builder all = new Grid.Builder(origin, Integer.MAX_VALUE);
      reader.accept(all);
      whole = Optional.of(all.build());
    }
    return whole.get().lines();
  }

  /** A column's position as a spreadsheet shows it: A to Z, then AA. */
  static String letters(int position) {
    return (position < 26 ? "" : letters(position / 26 - 1)) + (char) ('A' + position % 26);
  }
}
