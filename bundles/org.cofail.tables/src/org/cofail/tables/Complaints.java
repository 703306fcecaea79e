package org.cofail.tables;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.cofail.estimation.InvalidInputException;
import org.cofail.estimation.Messages;
import org.cofail.tables.Grid.Line;

/** What is wrong with a table's rows, to be reported together. */
final class Complaints {
  private static final int MOST = 10;

  private record Complaint(int line, String text) {}

  private final Page page;
  private final List<Complaint> first = new ArrayList<>();
  private int count;

  Complaints(Page page) {
    this.page = page;
  }

  void add(Line line, String problem) {
    if (++count <= MOST) {
      first.add(new Complaint(line.number(), page.place(line) + ": " + problem));
    }
  }

  /** About one cell: its place, what it holds as it was written, and what was expected. */
  void add(Line line, Field field, Supplier<String> expected) {
    if (count >= MOST) {
      count++;
      return;
    }
    List<String> hints = new ArrayList<>();
    if (Vocabulary.name(field.header(), field.column()).isEmpty()) {
      hints.add(field.header().quoted());
    }
    if (page.sheet().isPresent()) {
      hints.add("cell " + Page.letters(field.position()) + line.number());
    }
    String column = WideForm.isCount(field) ? field.name().toUpperCase(Locale.ROOT) : field.name();
    add(
        line,
        "column "
            + column
            + (hints.isEmpty() ? "" : " (" + String.join(", ", hints) + ")")
            + ": found "
            + found(field.in(line))
            + ", expected "
            + expected.get());
  }

  private static String found(String cell) {
    if (cell.equals(WorkbookCells.UNCALCULATED)) {
      return "a formula without a stored value (recalculate and save the workbook in a spreadsheet program)";
    }
    return cell.isEmpty() ? "an empty cell" : Messages.quote(cell);
  }

  boolean isEmpty() {
    return count == 0;
  }

  InvalidInputException refusal() {
    return new InvalidInputException(
        first.stream()
                .sorted(Comparator.comparingInt(Complaint::line))
                .map(Complaint::text)
                .collect(Collectors.joining("\n"))
            + (count > MOST ? "\n... and " + (count - MOST) + " more" : ""));
  }
}
