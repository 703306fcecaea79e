package org.cofail.tables;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cofail.estimation.Messages;
import org.cofail.tables.Grid.Line;

/** Finds rows whose cells do not stand under the headers that were meant. */
final class RowShape {
  private static final Pattern THOUSANDS = Pattern.compile("\\d{3}(\\.\\d+)?");

  private final Layout layout;
  private final int width;
  private final int narrowest;
  private final List<Field> beforeUnchecked;

  RowShape(Layout layout, List<Line> records) {
    this.layout = layout;
    width = Math.max(layout.line().width(), layout.headers().size());
    narrowest = records.stream().mapToInt(Line::width).min().orElse(width);
    beforeUnchecked =
        layout.fields().stream()
            .filter(
                field ->
                    field.isNumber()
                        && layout.fields().stream()
                            .noneMatch(
                                next ->
                                    next.position() == field.position() + 1
                                        && next.isNumber()
                                        && !next.column().isBlankAllowed()))
            .toList();
  }

  /** What is wrong with the row as a whole. */
  Optional<String> problem(Line line) {
    if (layout.fields().stream()
        .allMatch(field -> field.in(line).equalsIgnoreCase(field.header().written()))) {
      return Optional.of(
          "the header appears again; delete this row if the records belong together, or else keep one table");
    }
    if (layout.page().delimiter().isEmpty()) {
      return Optional.empty();
    }
    if (line.length() > width || layout.page().isCommaSeparated() && hasSplitNumber(line)) {
      String expected =
          line.width() > width ? width + " as in the header" : narrowest + " as in other rows";
      return Optional.of(
          "found "
              + line.width()
              + " cells, expected "
              + expected
              + "; "
              + (layout.page().isCommaSeparated()
                  ? "write numbers without commas, and quote text that has one"
                  : "quote a list or a text that holds the delimiter"));
    }
    for (int i = 0; i < line.length(); i++) {
      if (holdsRecord(line.cell(i))) {
        return Optional.of(
            "the quoted cell "
                + Messages.quote(line.cell(i))
                + " runs over several lines and seems to hold a record; remove the stray quotes");
      }
    }
    return Optional.empty();
  }

  /** An unquoted 1,234 pushes a number into the next column, where nothing else would notice it. */
  private boolean hasSplitNumber(Line line) {
    for (Field field : beforeUnchecked) {
      String next = line.cell(field.position() + 1);
      if (line.width() > width && DecimalMark.isNumber(next)
          || line.width() > narrowest
              && layout.isFree(field.position() + 1)
              && THOUSANDS.matcher(next).matches()
              && field.in(line).matches("\\d{1,3}")) {
        return true;
      }
    }
    return false;
  }

  /** Two quotes, such as ditto marks, turn all between them into one cell. */
  private boolean holdsRecord(String cell) {
    if (cell.indexOf('\n') < 0 && cell.indexOf(layout.page().delimiter().orElseThrow()) != 0) {
      return false;
    }
    String[] pieces =
        cell.split("\n|" + Pattern.quote(layout.page().delimiter().orElseThrow().toString()), -1);
    return pieces.length >= layout.fields().size()
        && Stream.of(pieces).filter(piece -> DecimalMark.isNumber(piece.strip())).count() >= 2;
  }
}
