package org.cofail.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.cofail.estimation.Messages;
import org.cofail.estimation.option.ValueType;
import org.cofail.estimation.table.Column;
import org.cofail.tables.Field.Match;
import org.cofail.tables.Grid.Line;

/** Tells which headers were guessed, and which unused columns might have changed the result. */
final class HeaderNotes {
  private final Layout layout;
  private final List<Line> records;
  private final List<String> notes = new ArrayList<>();

  private HeaderNotes(Layout layout, List<Line> records) {
    this.layout = layout;
    this.records = records;
  }

  static List<String> of(Layout layout, List<Line> records) {
    HeaderNotes found = new HeaderNotes(layout, records);
    found.guessed();
    found.unused();
    return found.notes;
  }

  private void add(String note) {
    notes.add(layout.page().place(layout.line()) + ": " + note);
  }

  private void guessed() {
    List<String> guesses =
        layout.fields().stream()
            .filter(field -> field.match() == Match.OTHER_WORD)
            .map(field -> field.header().quoted() + " as " + field.name())
            .toList();
    if (!guesses.isEmpty()) {
      add("read " + String.join(", ", guesses));
    }
    for (String name : layout.foreignNames()) {
      add(
          "--column "
              + name
              + ": a table of the kind "
              + layout.kind().id()
              + " has no such column, so it was kept as text");
    }
    // Units must differ anyway, so another column of names changes no number.
    for (Field field : layout.passedOver()) {
      if (!field.name().equals(Vocabulary.UNIT)
          && layout.isFree(field.position())
          && couldBe(field.position(), field.column())) {
        add(
            "the column "
                + field.header().quoted()
                + " was not used; to take it as "
                + field.name()
                + ", add "
                + field.flag());
      }
    }
  }

  private void unused() {
    boolean hasExposure =
        layout.fields().stream().anyMatch(field -> Vocabulary.isExposure(field.name()));
    List<Column<?>> lacking =
        layout.lacking().stream()
            .filter(
                column ->
                    column.type().kind() != ValueType.Kind.TEXT
                        && !(hasExposure && Vocabulary.isExposure(column.name())))
            .toList();
    for (int position = 0; position < layout.headers().size(); position++) {
      int i = position;
      Header header = layout.headers().get(i);
      if (!layout.isFree(i)
          || header.key().isEmpty()
          || layout.isWide() && header.key().matches("total.*|sum|n|events")) {
        continue;
      }
      List<String> names =
          lacking.stream().filter(column -> couldBe(i, column)).map(Column::name).toList();
      if (!names.isEmpty()) {
        add(
            "the column "
                + header.quoted()
                + " was not used; if it is "
                + String.join(" or ", names)
                + ", say so as in --column "
                + Messages.quote(names.get(0) + "=" + header.written()));
      } else if (layout.isWide()
          && couldBe(i, layout.kind().column(Vocabulary.EVENTS).orElseThrow())) {
        add("the column " + header.quoted() + " was not used; only N1, N2, ... count events");
      }
    }
  }

  /** Judged by the first rows. */
  private boolean couldBe(int position, Column<?> column) {
    List<String> cells =
        records.stream()
            .limit(Limits.HEAD_ROWS)
            .map(line -> line.cell(position))
            .filter(cell -> !cell.isEmpty())
            .toList();
    long valid =
        cells.stream()
            .filter(
                cell ->
                    column.type().parse(cell).isPresent()
                        || Stream.of(DecimalMark.values())
                            .anyMatch(
                                mark -> mark.read(cell).flatMap(column.type()::parse).isPresent()))
            .count();
    return 2 * valid > cells.size();
  }
}
