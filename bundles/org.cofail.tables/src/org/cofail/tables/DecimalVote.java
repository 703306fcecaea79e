package org.cofail.tables;

import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.cofail.estimation.InvalidInputException;
import org.cofail.estimation.Messages;
import org.cofail.tables.Grid.Line;

/** Decides from a whole table whether 1,234 is more than a thousand or less than two. */
final class DecimalVote {
  /** The cells that speak for each mark. */
  private static final class Tally {
    private final Map<DecimalMark, NumberStyle> first = new LinkedHashMap<>();
    private final int[] votes = new int[DecimalMark.values().length];

    void add(DecimalMark mark, Supplier<String> reason) {
      if (votes[mark.ordinal()]++ == 0) {
        first.put(mark, new NumberStyle(mark, reason.get()));
      }
    }

    Optional<NumberStyle> majority() {
      return first.values().stream()
          .max(Comparator.comparingInt(style -> votes[style.mark().ordinal()]));
    }

    Optional<NumberStyle> unanimous() {
      return first.size() == 1 ? majority() : Optional.empty();
    }
  }

  private record Doubt(Line line, Field field, String text) {}

  private final Layout layout;
  private final List<Line> lines;
  private final Tally bySpelling = new Tally();
  private final Tally byColumnType = new Tally();
  private final Complaints undecided;
  private Optional<Doubt> firstDoubt = Optional.empty();
  private final Set<Field> doubtfulCounts = new HashSet<>();
  private boolean doubtfulComma;

  private DecimalVote(Layout layout, List<Line> lines) {
    this.layout = layout;
    this.lines = lines;
    undecided = new Complaints(layout.page());
  }

  /**
   * The style of these records.
   *
   * @throws InvalidInputException if a number has two readings and nothing decides between them
   */
  static NumberStyle decide(Layout layout, List<Line> lines, List<String> notes) {
    DecimalVote vote = new DecimalVote(layout, lines);
    for (Field field : layout.fields().stream().filter(Field::holdsNumbers).toList()) {
      for (Line line : lines) {
        String cell = field.in(line);
        if (!line.isStoredNumber(field.position()) && !DecimalMark.isDigits(cell)) {
          for (String item : field.isNumber() ? List.of(cell) : List.of(cell.split(";"))) {
            vote.count(line, field, item.strip());
          }
        }
      }
    }
    return vote.outcome(notes);
  }

  private void count(Line line, Field field, String text) {
    Optional<String> point = DecimalMark.POINT.read(text);
    Optional<String> comma = DecimalMark.COMMA.read(text);
    if (point.isPresent() != comma.isPresent()) {
      bySpelling.add(
          point.isPresent() ? DecimalMark.POINT : DecimalMark.COMMA, () -> asIn(text, line));
    } else if (!point.equals(comma)) {
      boolean pointValid = field.column().type().parse(point.orElseThrow()).isPresent();
      if (pointValid != field.column().type().parse(comma.orElseThrow()).isPresent()) {
        byColumnType.add(
            pointValid ? DecimalMark.POINT : DecimalMark.COMMA,
            () ->
                "since "
                    + Messages.quote(text)
                    + " on line "
                    + line.number()
                    + " must be "
                    + field.column().type().expected());
      }
      firstDoubt = firstDoubt.or(() -> Optional.of(new Doubt(line, field, text)));
      if (pointValid
          && field.isNumber()
          && field.column().type().parse("0.5").isEmpty()
          && field.column().type().parse("2.5").isEmpty()) {
        doubtfulCounts.add(field);
      }
      doubtfulComma |= text.contains(",");
      undecided.add(
          line,
          field,
          () ->
              "a number with one reading, but it is "
                  + point.get()
                  + " with --decimal point and "
                  + comma.get()
                  + " with --decimal comma; say which");
    }
  }

  private static String asIn(String text, Line line) {
    return "as in " + Messages.quote(text) + " on line " + line.number();
  }

  private NumberStyle outcome(List<String> notes) {
    Optional<NumberStyle> spelled = bySpelling.majority();
    // Nobody writes the count 12 as 12.000 beside a bare 250.
    boolean groupedCount =
        doubtfulCounts.stream()
            .anyMatch(
                field -> lines.stream().anyMatch(line -> DecimalMark.isDigits(field.in(line))));
    boolean plainCsv = layout.page().isCommaSeparated() && !doubtfulComma && !groupedCount;
    if (spelled.isEmpty() && (firstDoubt.isEmpty() || plainCsv)) {
      return new NumberStyle(DecimalMark.POINT, "as is usual");
    }
    NumberStyle style =
        spelled
            .or(byColumnType::unanimous)
            .or(this::byOtherColumns)
            .orElseThrow(undecided::refusal);
    // With the mark that is in plain sight all over the column, there is nothing to tell.
    firstDoubt
        .filter(
            doubt ->
                spelled.isEmpty() || !style.mark().read(doubt.text()).orElseThrow().contains("."))
        .ifPresent(
            doubt ->
                notes.add(
                    layout.page().place(doubt.line())
                        + ": read "
                        + Messages.quote(doubt.text())
                        + " as "
                        + style.mark().read(doubt.text()).orElseThrow()
                        + ": the decimal mark is a "
                        + style.mark().word()
                        + ", "
                        + style.reason()
                        + "; if not, say so with --decimal"));
    return style;
  }

  /** Only columns that hold nothing but numbers have a say. */
  private Optional<NumberStyle> byOtherColumns() {
    Tally others = new Tally();
    for (int position = 0; position < layout.headers().size(); position++) {
      int i = position;
      if (layout.isFree(i)
          && lines.stream()
              .allMatch(line -> line.cell(i).isEmpty() || DecimalMark.isNumber(line.cell(i)))) {
        for (Line line : lines) {
          String text = line.cell(i);
          boolean point = DecimalMark.POINT.read(text).isPresent();
          if (!line.isStoredNumber(i) && point != DecimalMark.COMMA.read(text).isPresent()) {
            others.add(point ? DecimalMark.POINT : DecimalMark.COMMA, () -> asIn(text, line));
          }
        }
      }
    }
    return others.unanimous();
  }
}
