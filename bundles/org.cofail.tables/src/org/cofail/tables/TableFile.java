package org.cofail.tables;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cofail.estimation.Estimator;
import org.cofail.estimation.InvalidInputException;
import org.cofail.estimation.RefusalException;
import org.cofail.estimation.fill.DataFile;
import org.cofail.estimation.table.Table;
import org.cofail.estimation.table.TableKind;

/** A file of records that has been read, and can be taken as a table of any kind. Immutable. */
public final class TableFile {
  private final DataFile source;
  private final Reading reading;
  private final List<Page> pages;
  private final List<String> notes;

  private TableFile(
      Path path, byte[] content, Reading reading, List<Page> pages, List<String> notes) {
    source = new DataFile(path, FileBytes.sha256(content), reading.asMap());
    this.reading = reading;
    this.pages = pages;
    this.notes = notes;
  }

  /**
   * Reads a CSV, TSV or .xlsx file; its content says which.
   *
   * @throws RefusalException if it cannot be read, is none of these or is too large
   */
  public static TableFile read(Path path) {
    return read(path, Map.of());
  }

  /**
   * Reads a file as the user has chosen, or again as {@link DataFile#reading()} records it.
   *
   * @param choices any of {@code sheet}, {@code encoding}, {@code decimal} (point or comma) and
   *     {@code column-NAME} (the header that stands for NAME, or "-" for none)
   * @throws RefusalException as {@link #read(Path)}, or if a choice is not valid
   */
  public static TableFile read(Path path, Map<String, String> choices) {
    Reading reading = Reading.of(choices);
    byte[] bytes = FileBytes.read(path);
    if (FileBytes.startWith(bytes, 0xD0, 0xCF, 0x11, 0xE0)) {
      throw new InvalidInputException(
          path
              + ": this is an old .xls workbook, or one with a password; save it as .xlsx without one, or as CSV");
    }
    if (FileBytes.startWith(bytes, 'P', 'K', 3, 4)) {
      if (reading.encoding().isPresent()) {
        throw new InvalidInputException(
            path + ": a workbook states its own encoding; leave out --encoding");
      }
      return new TableFile(
          path, bytes, reading, WorkbookPages.of(path, bytes, reading.sheet()), List.of());
    }
    if (reading.sheet().isPresent()) {
      throw new InvalidInputException(path + ": this is text, not a workbook; leave out --sheet");
    }
    FileText file = FileText.decode(path, bytes, reading.encoding());
    List<Page> pages = CsvPages.of(path, file.text());
    return new TableFile(
        path, file.text().getBytes(StandardCharsets.UTF_8), reading, pages, file.notes());
  }

  /** The file, the hash of its content and the user's choices, for provenance. */
  public DataFile source() {
    return source;
  }

  /** The sheets that were read: the chosen one, or all that are not hidden. A text has none. */
  public List<String> sheets() {
    return pages.stream().flatMap(page -> page.sheet().stream()).toList();
  }

  /**
   * How {@link #as} takes the header, also where columns are missing or cells are wrong.
   *
   * @param kinds at least one
   * @throws RefusalException if the file has no row that could be a header
   */
  public ColumnMapping mapping(List<TableKind> kinds) {
    return new HeaderSearch(pages, kinds, reading.columns()).mapping(source.path());
  }

  /** Whether it has the columns that one of these kinds requires. */
  public boolean fits(List<TableKind> kinds) {
    return new HeaderSearch(pages, kinds, reading.columns()).fits();
  }

  /**
   * The records as a table of the kind that fits best: the one with the most columns in the file.
   * Headers that the user chose count first, then a column's own name, then other words for it.
   *
   * @param kinds at least one; of those that use the same columns, the first wins
   * @throws RefusalException if no kind fits, the file can be read in two ways, cells are wrong or
   *     there are too many
   */
  public Table as(List<TableKind> kinds) {
    List<String> remarks = new ArrayList<>(notes);
    Layout layout = new HeaderSearch(pages, kinds, reading.columns()).best(source.path(), remarks);
    return TableAssembly.read(layout, reading.decimal(), remarks);
  }

  /**
   * Of some estimators, those that can read this file, in the same order.
   *
   * @param candidates at least one
   * @throws InvalidInputException naming the missing columns, if none can
   */
  public List<Estimator> readersAmong(List<Estimator> candidates) {
    Map<TableKind, Boolean> fitting = new HashMap<>();
    List<Estimator> readers =
        candidates.stream()
            .filter(
                each ->
                    each.description().tableKinds().stream()
                        .anyMatch(
                            kind -> fitting.computeIfAbsent(kind, unused -> fits(List.of(kind)))))
            .toList();
    if (readers.isEmpty()) {
      as(candidates.stream().flatMap(each -> each.description().tableKinds().stream()).toList());
    }
    return readers;
  }

  /**
   * An empty table of a kind, as CSV. It has the required columns, time, and those that may be left
   * blank. A numbered run goes from 0 to 2, to be extended.
   */
  public static String template(TableKind kind) {
    return kind.columns().stream()
        .filter(column -> !column.isOptional() || column.isBlankAllowed() || column.isTime())
        .flatMap(
            column ->
                column.isNumbered()
                    ? IntStream.rangeClosed(0, 2).mapToObj(number -> column.name() + number)
                    : Stream.of(column.name()))
        .collect(Collectors.joining(",", "", "\n"));
  }
}
