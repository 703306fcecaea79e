package org.cofail.tables;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.cofail.estimation.InvalidInputException;
import org.cofail.estimation.Messages;
import org.cofail.tables.Grid.Line;

/**
 * The part of a page that holds the records: no titles, no row of units and no footnotes. What may
 * be a record with cells missing is kept, so that it is refused and not lost.
 */
final class Body {
  private static final Pattern NOTE_MARK =
      Pattern.compile(
          "(?isu)((foot)?notes?|sources?|remarks?|comments?|legend|references?|nb)\\s*\\d*\\s*:.*|[*†‡¹²³]+\\s*\\S.*|(#|//|\\(?[a-z0-9]\\)|\\[[a-z0-9]\\])\\s.*|```");
  private static final Pattern NO_VALUE =
      Pattern.compile("(?i)[-–—?]+|n/?a|n\\.a\\.|nan|none|unknown|#.*|[<>~≈]\\s*\\d.*");

  private final Layout layout;
  private final List<Field> numbers;
  private final Optional<Line> unitRow;
  private final List<Line> records;

  Body(Layout layout, List<String> notes) {
    this.layout = layout;
    numbers = layout.fields().stream().filter(Field::isNumber).toList();
    List<Line> all = layout.page().lines();
    all.subList(0, layout.row()).forEach(title -> checkTitle(title, notes));
    List<Line> below = all.subList(layout.row() + 1, all.size());
    unitRow = below.stream().findFirst().filter(this::isUnitRow);
    List<Line> rest = below.subList(unitRow.isPresent() ? 1 : 0, below.size());
    int end = footnotesStart(rest);
    records = rest.subList(0, end);
    if (end < rest.size()) {
      int more = rest.size() - end - 1;
      notes.add(
          layout.page().place(rest.get(end))
              + ": left out "
              + Messages.quote(text(rest.get(end)))
              + (more == 0 ? " as a footnote" : " and " + more + " more below it as footnotes"));
      rest.subList(end, rest.size()).stream()
          .filter(line -> Units.speaksOfScale(text(line)))
          .findFirst()
          .ifPresent(line -> noteScale(line, notes));
    }
  }

  Optional<Line> unitRow() {
    return unitRow;
  }

  /** A closing row of totals is still among them. */
  List<Line> records() {
    return records;
  }

  private static String text(Line line) {
    return String.join(" ", line.filledCells());
  }

  private void checkTitle(Line title, List<String> notes) {
    if (isComplete(title) && numbers.size() > 1 && !NOTE_MARK.matcher(text(title)).matches()) {
      throw new InvalidInputException(
          layout.page().place(title)
              + ": this looks like a record, but the header is on line "
              + layout.line().number()
              + "; move the header above it, or delete it");
    }
    if (Units.speaksOfScale(text(title))) {
      noteScale(title, notes);
    }
  }

  private void noteScale(Line line, List<String> notes) {
    notes.add(
        layout.page().place(line)
            + ": "
            + Messages.quote(text(line))
            + " may speak of a scale, but the numbers were read as they stand");
  }

  private boolean isUnitRow(Line line) {
    return layout.fields().stream()
            .allMatch(
                field ->
                    field.isText()
                        ? field.in(line).matches("-?|[(\\[].*[)\\]]")
                        : Units.looksLikeUnit(field.in(line)))
        && numbers.stream().anyMatch(field -> !field.in(line).isEmpty());
  }

  private int footnotesStart(List<Line> lines) {
    int start = lines.size();
    while (start > 0 && !hasValues(lines.get(start - 1))) {
      start--;
    }
    // Without one record, these are records with something wrong.
    if (start == 0 || numbers.isEmpty()) {
      return lines.size();
    }
    boolean doubleSpaced =
        start > 1 && lines.subList(1, start).stream().allMatch(Line::followsBlank);
    for (; start < lines.size(); start++) {
      Line line = lines.get(start);
      boolean apart =
          line.followsBlank() && !doubleSpaced || Totals.isLabelled(layout, lines.get(start - 1));
      boolean fillsNumbers = numbers.stream().noneMatch(field -> field.in(line).isEmpty());
      if (isMarked(line)
          || isProse(line)
          || apart && !fillsNumbers
          || layout.fields().stream().allMatch(field -> field.in(line).isEmpty())) {
        break;
      }
    }
    return start;
  }

  private boolean hasValues(Line line) {
    if (numbers.stream()
        .map(field -> field.in(line))
        .noneMatch(cell -> DecimalMark.isNumber(cell) || NO_VALUE.matcher(cell).matches())) {
      return false;
    }
    if (isComplete(line)) {
      return true;
    }
    // The commas of a sentence, as in "Source: NRC, 1987", can put a number under a header.
    boolean sentence =
        layout.page().isCommaSeparated()
            && line.width() != layout.line().width()
            && (isMarked(line) || line.followsBlank() && isProse(line));
    return !sentence;
  }

  private boolean isComplete(Line line) {
    return layout.fields().stream()
        .filter(field -> !field.column().isBlankAllowed())
        .allMatch(
            field ->
                field.isNumber()
                    ? DecimalMark.isNumber(field.in(line))
                    : !field.in(line).isEmpty());
  }

  private static boolean isMarked(Line line) {
    return NOTE_MARK.matcher(text(line)).matches();
  }

  /** A sentence, as opposed to a name such as Arkansas Nuclear One Unit 2. */
  private static boolean isProse(Line line) {
    String start = line.filledCells().get(0);
    List<String> words = List.of(start.split("\\s+"));
    return start.contains(": ")
        || start.endsWith(":")
        || words.size() >= 3 && start.endsWith(".")
        || words.size() >= 4
            && words.stream().filter(word -> Character.isLowerCase(word.charAt(0))).count() >= 3;
  }
}
