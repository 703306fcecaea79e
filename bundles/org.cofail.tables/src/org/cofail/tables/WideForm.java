package org.cofail.tables;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.cofail.estimation.table.Column;
import org.cofail.estimation.table.TableKind;
import org.cofail.tables.Grid.Line;

/** Common-cause counts as they are published: a row for each source, and columns N1 to Nm. */
final class WideForm {
  private static final String COUNT = "n";
  private static final String COUNT_HELP = "The events in which this many members failed.";
  private static final Pattern BY_CAUSE =
      Pattern.compile("n?(i|l|ind|indep)|.*(independent|lethal|indevents).*");
  private static final Pattern NOT_APPLICABLE = Pattern.compile("(?i)[-–—]*|n/?a");

  private final Layout layout;
  private final Complaints complaints;
  private final List<Field> counts;
  private final List<Integer> kept;
  private final Field source;
  private final Field size;
  private final Map<String, Integer> seen = new HashMap<>();
  private final int largest;
  private int records;

  /** The columns of the wide form, for a kind that has one. */
  static Optional<TableKind> of(TableKind kind) {
    if (!Vocabulary.hasSources(kind) || kind.column(Vocabulary.FAILED).isEmpty()) {
      return Optional.empty();
    }
    return kind.column(Vocabulary.EVENTS)
        .map(
            events -> {
              List<Column<?>> columns = new ArrayList<>(kind.columns());
              columns.removeIf(
                  column -> column.accepts(Vocabulary.FAILED) || column.accepts(Vocabulary.EVENTS));
              columns.add(Column.of(COUNT, events.type(), COUNT_HELP).numbered().blankAllowed());
              return TableKind.of(kind.id(), kind.rowMeaning(), columns.toArray(new Column<?>[0]));
            });
  }

  static String layout(TableKind form) {
    return form.layout().replace("n0, n1, ...", "N1, N2, ... in its wide form");
  }

  static boolean isCount(Field field) {
    return field.column().help().equals(COUNT_HELP);
  }

  private static int order(Field count) {
    return Integer.parseInt(count.name().substring(COUNT.length()));
  }

  WideForm(Layout layout, Complaints complaints) {
    this.layout = layout;
    this.complaints = complaints;
    counts =
        layout.fields().stream()
            .filter(WideForm::isCount)
            .sorted(Comparator.comparingInt(WideForm::order))
            .toList();
    kept =
        IntStream.range(0, layout.headers().size())
            .filter(i -> counts.stream().noneMatch(count -> count.position() == i))
            .boxed()
            .toList();
    source = layout.field(Vocabulary.SOURCE).orElseThrow();
    size = layout.field(Vocabulary.GROUP_SIZE).orElseThrow();
    int unbroken = 0;
    while (layout.field(COUNT + (unbroken + 1)).isPresent()) {
      unbroken++;
    }
    largest = unbroken;
    for (int i : kept) {
      Header header = layout.headers().get(i);
      if (layout.isFree(i) && BY_CAUSE.matcher(header.key()).matches()) {
        throw layout.invalid(
            "the column "
                + header.quoted()
                + " seems to count events of one cause, which N1, N2, ... may or may not include;"
                + " give each cause a row of its own with a column cause, or delete the column if they include it");
      }
    }
  }

  /** The headers of the long form. */
  List<String> names() {
    return lengthened(layout.names(), Vocabulary.FAILED, Vocabulary.EVENTS);
  }

  private List<String> lengthened(List<String> cells, String failed, String events) {
    List<String> row = new ArrayList<>();
    kept.forEach(i -> row.add(cells.get(i)));
    row.add(failed);
    row.add(events);
    return row;
  }

  /** Whether the cell says that the group is too small for this count. */
  static boolean isNotApplicable(String cell) {
    return NOT_APPLICABLE.matcher(cell).matches();
  }

  /** The long form's rows for one line, whose cells are valid: one for each count above 0. */
  List<List<String>> rows(Line line, List<String> cells) {
    int members = (int) Double.parseDouble(cells.get(size.position()));
    if (members > largest) {
      complaints.add(
          line,
          "the group has "
              + members
              + " members, but there is no column N"
              + (largest + 1)
              + "; add it, with 0 where there were no such events");
    }
    String cause =
        layout
            .field(Vocabulary.CAUSE)
            .map(field -> field.in(line).toLowerCase(Locale.ROOT))
            .orElse("");
    int earlier =
        seen.computeIfAbsent(cells.get(source.position()) + "\n" + cause, unused -> line.number());
    if (earlier != line.number()) {
      complaints.add(
          line,
          source,
          () ->
              "a name that is not on line "
                  + earlier
                  + " too; add the rows up, with their time, or name them apart");
    }
    List<List<String>> rows = new ArrayList<>();
    for (Field count : counts) {
      String events = cells.get(count.position());
      boolean possible = order(count) <= members;
      if (isNotApplicable(events)) {
        if (possible && order(count) > 0) {
          complaints.add(
              line,
              count,
              () -> count.column().type().expected() + "; write 0 if there were no such events");
        }
      } else if (Double.parseDouble(events) != 0) {
        if (!possible) {
          complaints.add(
              line, count, () -> "0 or an empty cell, since the group has " + members + " members");
        }
        rows.add(lengthened(cells, Integer.toString(order(count)), events));
      }
    }
    records += Math.max(1, rows.size());
    if (records > Limits.LINES) {
      throw Limits.tooMany(layout.page().place(line), Limits.LINES, "counts above 0");
    }
    return rows.isEmpty() ? List.of(lengthened(cells, "0", "0")) : rows;
  }
}
