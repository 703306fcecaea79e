package org.cofail.estimation.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cofail.estimation.InvalidInputException;
import org.cofail.estimation.Messages;

/** Records of one kind, every cell checked against its column. Immutable. */
public final class Table {
  private final TableKind kind;
  private final String origin;
  private final int headerLine;
  private final List<String> headers;
  private final List<Row> rows;
  private final Optional<TimeUnit> timeUnit;
  private final List<String> notes;

  private Table(
      TableKind kind,
      String origin,
      int headerLine,
      List<String> headers,
      List<Row> rows,
      Optional<TimeUnit> timeUnit,
      List<String> notes) {
    this.kind = kind;
    this.origin = origin;
    this.headerLine = headerLine;
    this.headers = headers;
    this.rows = rows;
    this.timeUnit = timeUnit;
    this.notes = notes;
  }

  /**
   * Starts a table whose header is on line 1.
   *
   * @param origin what messages call it, usually the file's name
   * @throws InvalidInputException if a required column is missing or a header repeats
   */
  public static Builder builder(TableKind kind, String origin, List<String> headers) {
    return builder(kind, origin, 1, headers);
  }

  /** Starts a table whose header is on the given line. Headers of unnamed columns are empty. */
  public static Builder builder(
      TableKind kind, String origin, int headerLine, List<String> headers) {
    return new Builder(kind, origin, headerLine, List.copyOf(headers));
  }

  /** The kind that the cells were checked against. */
  public TableKind kind() {
    return kind;
  }

  /** What messages call the table. */
  public String origin() {
    return origin;
  }

  /** The names of its columns, those outside its kind too. */
  public List<String> headers() {
    return headers;
  }

  /** Whether it has this column. */
  public boolean has(Column<?> column) {
    return headers.stream().anyMatch(column::accepts);
  }

  /** Its rows, in the file's order; at least one. */
  public List<Row> rows() {
    return rows;
  }

  /** What the user should know of how it was read, such as a row of totals that was left out. */
  public List<String> notes() {
    return notes;
  }

  /** Whether it has a column of time. If not, its rates are per demand. */
  public boolean hasTime() {
    return kind.columns().stream().anyMatch(column -> column.isTime() && has(column));
  }

  /** The unit of its time, where that is known. */
  public Optional<TimeUnit> timeUnit() {
    return timeUnit;
  }

  /** As in "per month", "per demand" or, where it is not known, "per unit of time". */
  public String rateUnit() {
    return "per "
        + timeUnit.map(TimeUnit::singular).orElse(countsDemands() ? "demand" : "unit of time");
  }

  /** As in "180 months", "180 demands" or "180 units of time". */
  public String exposureUnit() {
    return timeUnit.map(TimeUnit::plural).orElse(countsDemands() ? "demands" : "units of time");
  }

  /** A table with neither time nor demands may get its time from an option. */
  private boolean countsDemands() {
    return !hasTime() && headers.contains("demands");
  }

  /**
   * The same records, with their time declared to be in this unit. Nothing is converted.
   *
   * @throws InvalidInputException if the table itself states another unit
   */
  public Table withTimeUnit(TimeUnit unit) {
    if (timeUnit.isPresent() && timeUnit.get() != unit) {
      throw invalidHeader(
          "the header gives the time in "
              + timeUnit.get().plural()
              + ", but the time unit was set to "
              + unit.plural()
              + "; correct one of them");
    }
    return new Table(kind, origin, headerLine, headers, rows, Optional.of(unit), notes);
  }

  /** An error about the table's columns, placed at its header. */
  public InvalidInputException invalidHeader(String problem) {
    return new InvalidInputException(origin + ":" + headerLine + ": " + problem);
  }

  /** Collects rows, and reports the bad ones together. Numbers have a decimal point. */
  public static final class Builder {
    private static final int MOST_COMPLAINTS = 10;

    private final Table header;
    private final Map<String, Integer> positions = new HashMap<>();
    private final Map<String, Column<?>> checked = new LinkedHashMap<>();
    private final List<Row> rows = new ArrayList<>();
    private final List<String> complaints = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private int faults;

    private Builder(TableKind kind, String origin, int headerLine, List<String> headers) {
      header = new Table(kind, origin, headerLine, headers, List.of(), Optional.empty(), List.of());
      List<String> missing = kind.missingFrom(headers);
      if (!missing.isEmpty()) {
        throw header.invalidHeader(
            "no column "
                + String.join(", ", missing)
                + "; a table of the kind "
                + kind.id()
                + " has the columns "
                + kind.layout());
      }
      for (int i = 0; i < headers.size(); i++) {
        String name = headers.get(i);
        if (!name.isEmpty() && positions.containsKey(name)) {
          throw header.invalidHeader(
              "the column " + Messages.quote(name) + " appears twice; keep one");
        }
        positions.put(name, i);
        kind.column(name).ifPresent(column -> checked.put(name, column));
      }
    }

    /** Adds a row, on the line after the last. */
    public Builder add(String... cells) {
      int last = rows.isEmpty() ? header.headerLine : rows.get(rows.size() - 1).line();
      return add(last + 1, List.of(cells));
    }

    /** Adds the row that starts on this line. Blank cells at its end may be left off. */
    public Builder add(int line, List<String> cells) {
      int width = header.headers.size();
      List<String> stripped = new ArrayList<>(cells);
      stripped.replaceAll(String::strip);
      while (stripped.size() > width && stripped.get(stripped.size() - 1).isEmpty()) {
        stripped.remove(stripped.size() - 1);
      }
      if (stripped.size() > width) {
        complain(
            header.origin
                + ":"
                + line
                + ": found "
                + stripped.size()
                + " cells, expected "
                + width
                + " as in the header; write numbers without commas, and quote text that has one");
        return this;
      }
      stripped.addAll(Collections.nCopies(width - stripped.size(), ""));
      Row row = new Row(header.origin, line, positions, List.copyOf(stripped));
      checked.forEach(
          (name, column) -> {
            String text = row.text(name);
            if (text.isEmpty() ? !column.isBlankAllowed() : column.type().parse(text).isEmpty()) {
              complain(row.complaint(name, column.type().expected()));
            }
          });
      rows.add(row);
      return this;
    }

    /** Adds to {@link Table#notes()}. */
    public Builder note(String note) {
      notes.add(note);
      return this;
    }

    private void complain(String complaint) {
      if (++faults <= MOST_COMPLAINTS) {
        complaints.add(complaint);
      }
    }

    /**
     * The finished table.
     *
     * @throws InvalidInputException with a line for each bad cell, or if there are no rows
     */
    public Table build() {
      if (faults > 0) {
        String more =
            faults > MOST_COMPLAINTS ? "\n... and " + (faults - MOST_COMPLAINTS) + " more" : "";
        throw new InvalidInputException(String.join("\n", complaints) + more);
      }
      if (rows.isEmpty()) {
        throw header.invalidHeader("there are no records below the header");
      }
      return new Table(
          header.kind,
          header.origin,
          header.headerLine,
          header.headers,
          List.copyOf(rows),
          Optional.empty(),
          List.copyOf(notes));
    }
  }
}
