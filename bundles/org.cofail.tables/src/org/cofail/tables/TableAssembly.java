package org.cofail.tables;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.cofail.estimation.table.Table;
import org.cofail.estimation.table.TimeUnit;
import org.cofail.tables.Grid.Line;

/** Makes a table of the rows below a header. */
final class TableAssembly {
  private static final Pattern SPREADSHEET_ERROR =
      Pattern.compile(
          "#(N/A|REF!|VALUE!|DIV/0!|NAME\\?|NUM!|NULL!|SPILL!|CALC!)|"
              + WorkbookCells.UNCALCULATED);
  private static final int MOST_SHARED = 1 << 14;

  private final Layout layout;
  private final NumberStyle style;
  private final Sources sources;
  private final Complaints complaints;

  /** Cells repeat, and one string for each saves most of a large table's memory. */
  private final Map<String, String> shared = new HashMap<>();

  private TableAssembly(Layout layout, NumberStyle style, List<Line> lines) {
    this.layout = layout;
    this.style = style;
    sources = new Sources(layout, lines);
    complaints = new Complaints(layout.page());
  }

  /**
   * @param notes those so far; more are added
   */
  static Table read(Layout layout, Optional<DecimalMark> decimal, List<String> notes) {
    layout.check();
    Body body = new Body(layout, notes);
    Optional<TimeUnit> timeUnit = Units.timeUnit(layout, body.unitRow());
    NumberStyle style =
        decimal
            .map(mark -> new NumberStyle(mark, "as --decimal says"))
            .orElseGet(() -> DecimalVote.decide(layout, body.records(), notes));
    Table table = new TableAssembly(layout, style, body.records()).table(body.records(), notes);
    return timeUnit.map(table::withTimeUnit).orElse(table);
  }

  private Table table(List<Line> lines, List<String> notes) {
    List<Line> records = new Totals(layout, style, sources, complaints).leaveOut(lines, notes);
    Optional<WideForm> wide =
        layout.isWide() ? Optional.of(new WideForm(layout, complaints)) : Optional.empty();
    Table.Builder table =
        Table.builder(
            layout.kind(),
            layout.page().origin(),
            layout.line().number(),
            wide.map(WideForm::names).orElseGet(layout::names));
    RowShape shape = new RowShape(layout, records);
    for (Line line : records) {
      sources.enter(line);
      Optional<String> problem = shape.problem(line);
      if (problem.isPresent()) {
        complaints.add(line, problem.get());
        continue;
      }
      cells(line)
          .ifPresent(
              cells ->
                  wide.map(form -> form.rows(line, cells))
                      .orElse(List.of(cells))
                      .forEach(row -> table.add(line.number(), row)));
    }
    if (!complaints.isEmpty()) {
      throw complaints.refusal();
    }
    HeaderNotes.of(layout, records).forEach(table::note);
    notes.forEach(table::note);
    sources
        .nearDuplicate(records)
        .ifPresent(note -> table.note(layout.page().origin() + ": " + note));
    List<Line> hidden = records.stream().filter(Line::isHidden).toList();
    if (!hidden.isEmpty()) {
      table.note(
          layout.page().place(hidden.get(0))
              + ": hidden rows were read like the others ("
              + hidden.size()
              + " in all); delete those that should not count");
    }
    return table.build();
  }

  /** The row with plain numbers and merged cells filled in; nothing if a cell is wrong. */
  private Optional<List<String>> cells(Line line) {
    String[] cells = new String[layout.headers().size()];
    Arrays.setAll(cells, i -> share(line.cell(i)));
    boolean valid = true;
    for (Field field : layout.fields()) {
      Line holder = sources.holder(line, field);
      Optional<String> plain = style.plain(holder, field);
      if (plain.isPresent() && isValid(field, plain.get())) {
        cells[field.position()] = share(plain.get());
        continue;
      }
      valid = false;
      if (holder.number() == line.number()) {
        complaints.add(
            line,
            field,
            () ->
                plain.isPresent()
                    ? field.column().type().expected()
                    : "a number with a decimal " + style.mark().word() + ", " + style.reason());
      }
    }
    return valid ? Optional.of(List.of(cells)) : Optional.empty();
  }

  private static boolean isValid(Field field, String cell) {
    if (cell.isEmpty()) {
      return field.column().isBlankAllowed();
    }
    if (cell.charAt(0) == '#' && SPREADSHEET_ERROR.matcher(cell).matches()) {
      return false;
    }
    return field.column().type().parse(cell).isPresent()
        || WideForm.isCount(field) && WideForm.isNotApplicable(cell);
  }

  private String share(String cell) {
    if (shared.size() >= MOST_SHARED) {
      shared.clear();
    }
    return shared.computeIfAbsent(cell, unused -> cell);
  }
}
