package org.cofail.tables;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.cofail.estimation.Messages;
import org.cofail.tables.Grid.Line;

/** Keeps rows that sum up other rows from being counted as records. */
final class Totals {
  private static final String WORD =
      "((grand|sub|overall)[ -]?)?(totals?|sums?)|summe|gesamt(summe)?|insgesamt|totale|totaal|totalt|summa|somme|suma|итого|всего|合計|合计|总计|합계|σ|∑";
  private static final Pattern SURE =
      Pattern.compile(
          "(?isu)("
              + WORD
              + ")(\\s*[:.*]*|\\s*[(=].*|[ ,:-]+(all|of|for|over)\\b.*)|.*\\s(sub)?totals?:?");
  private static final Pattern LIKELY =
      Pattern.compile("(?isu)(" + WORD + "|all|overall|pooled|combined|industry|fleet)(\\s.*|:)?|");
  private static final Pattern STATISTIC = Pattern.compile("(?i)(average|avg|mean|median)[:.]?");

  private final Layout layout;
  private final Optional<Field> label;
  private final NumberStyle style;
  private final Sources sources;
  private final Complaints complaints;

  Totals(Layout layout, NumberStyle style, Sources sources, Complaints complaints) {
    this.layout = layout;
    this.style = style;
    this.sources = sources;
    this.complaints = complaints;
    label = layout.label();
  }

  static boolean isLabelled(Layout layout, Line line) {
    return SURE.matcher(labelOf(layout.label(), line)).matches();
  }

  /** The row's name or, where it has none, its first cell if that is text. */
  private static String labelOf(Optional<Field> label, Line line) {
    String name = label.map(field -> field.in(line)).orElse("");
    if (!name.isEmpty() && !DecimalMark.isDigits(name)) {
      return name;
    }
    String first = line.filledCells().get(0);
    // A row of totals may count the units in place of naming one.
    return SURE.matcher(first).matches() || name.isEmpty() && !DecimalMark.isNumber(first)
        ? first
        : name;
  }

  /** The lines without a closing row of totals. Any other summary is complained about. */
  List<Line> leaveOut(List<Line> lines, List<String> notes) {
    if (lines.size() < 2) {
      return lines;
    }
    List<Line> above = lines.subList(0, lines.size() - 1);
    Line last = lines.get(above.size());
    String name = labelOf(label, last);
    boolean sure = SURE.matcher(name).matches();
    // Published counts often have one source, called Total.
    if (label.isPresent()
        && !label.get().in(lines.get(0)).isEmpty()
        && lines.stream()
            .skip(1)
            .allMatch(
                line ->
                    label.get().in(line).equals(label.get().in(lines.get(0)))
                        || sources.continues(line) && !isLabelled(layout, line))) {
      return lines;
    }
    List<Line> records = lines;
    if (sure
        || !sources.continues(last)
            && (name.isEmpty()
                || above.stream().noneMatch(line -> labelOf(label, line).equals(name)))) {
      if (isTotal(last, name, sure, above, notes)) {
        records = above;
      } else if (!name.isEmpty() && LIKELY.matcher(name).matches()) {
        notes.add(
            layout.page().place(last)
                + ": the last row, "
                + Messages.quote(name)
                + ", was counted as a record; delete it if it sums up the others");
      }
    }
    for (Line line : records) {
      String each = labelOf(label, line);
      if (SURE.matcher(each).matches() || STATISTIC.matcher(each).matches()) {
        complaints.add(
            line,
            "found a row called "
                + Messages.quote(each)
                + " among the records; only one closing row of totals is left out, so delete this one, or rename it if it is a record");
      }
    }
    return records;
  }

  private boolean isTotal(
      Line last, String name, boolean sure, List<Line> above, List<String> notes) {
    List<Field> summed =
        layout.fields().stream()
            .filter(
                field ->
                    field.isNumber()
                        && !Set.of(Vocabulary.GROUP_SIZE, Vocabulary.FAILED).contains(field.name())
                        && style.number(last, field).isPresent())
            .toList();
    if (!sure && summed.stream().anyMatch(field -> isFarBelowSum(field, last, above))) {
      return false;
    }
    int agreeing = 0;
    for (Field field : summed) {
      String total = style.number(last, field).orElseThrow();
      Sum sum = sum(field, sources.isShared(field) ? sources.firstRows(above) : above);
      if (sum.explains(total) || sources.isShared(field) && sum(field, above).explains(total)) {
        agreeing++;
      } else if (sure) {
        complaints.add(
            last,
            field,
            () ->
                "the sum of the rows above, "
                    + sum.shown()
                    + ", in a row called "
                    + Messages.quote(name)
                    + "; correct or delete the row, or rename it if it is a record");
      } else {
        return false;
      }
    }
    String place = layout.page().place(last);
    boolean named = !name.isEmpty() || label.isPresent();
    if (sure || above.size() > 1 && agreeing > 0 && named && LIKELY.matcher(name).matches()) {
      notes.add(
          place
              + ": left out the row "
              + (name.isEmpty() ? "without a name" : Messages.quote(name))
              + ", which holds the totals of the rows above");
      return true;
    }
    if (above.size() > 1 && agreeing > 1) {
      notes.add(
          place
              + ": the last row equals the sums of the rows above, but was counted as a record; if it is their total, call it Total");
    }
    return false;
  }

  /** Spares the usual last row, which is a record, the cost of adding up a large table. */
  private boolean isFarBelowSum(Field field, Line last, List<Line> above) {
    List<Line> first = above.subList(0, Math.min(Limits.HEAD_ROWS, above.size()));
    Sum part = sum(field, sources.isShared(field) ? sources.firstRows(first) : first);
    return first.size() < above.size()
        && 2 * Double.parseDouble(style.number(last, field).orElseThrow())
            < part.value() - part.slack();
  }

  /**
   * The sum of a column.
   *
   * @param slack how far the rounding of its terms may have moved it
   */
  private record Sum(double value, double slack) {
    boolean explains(String total) {
      return Math.abs(Double.parseDouble(total) - value)
          <= slack + halfDigit(total, true) + 1e-10 * Math.abs(value);
    }

    String shown() {
      return value == (long) value ? Long.toString((long) value) : Messages.number(value);
    }
  }

  private Sum sum(Field field, List<Line> lines) {
    double value = 0;
    double slack = 0;
    for (Line line : lines) {
      Optional<String> number = style.number(line, field);
      if (number.isPresent()) {
        value += Double.parseDouble(number.get());
        slack +=
            line.isStoredNumber(field.position())
                ? 0
                : halfDigit(number.get(), field.column().isTime());
      }
    }
    return new Sum(value, slack);
  }

  /** Half a unit in the last place. A whole number is exact, unless it {@code mayBeRounded}. */
  private static double halfDigit(String number, boolean mayBeRounded) {
    int exponent = Math.max(number.indexOf('e'), number.indexOf('E'));
    int end = exponent < 0 ? number.length() : exponent;
    int point = number.indexOf('.');
    double value = Double.parseDouble(number);
    if (!mayBeRounded && value == Math.rint(value)) {
      return 0;
    }
    return Double.parseDouble("0.5" + number.substring(end))
        / Math.pow(10, point < 0 ? 0 : end - point - 1);
  }
}
