package org.cofail.tables;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Collections;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import org.cofail.estimation.Estimator;
import org.cofail.estimation.InvalidInputException;
import org.cofail.estimation.Messages;
import org.cofail.estimation.RefusalException;
import org.cofail.estimation.fill.DataFile;
import org.cofail.estimation.table.Column;
import org.cofail.estimation.table.Table;
import org.cofail.estimation.table.TableKind;
import org.cofail.estimation.table.TimeUnit;

/** A file of records that has been read, and can be taken as a table of any kind. Immutable. */
public final class TableFile {
  private final DataFile source;
  private final int headerLine;
  private final List<Header> headers;
  private final List<Line> rows;

  private TableFile(DataFile source, List<Line> lines) {
    this.source = source;
    headerLine = lines.get(0).number();
    headers = lines.get(0).cells().stream().map(Header::of).toList();
    rows = lines.subList(1, lines.size());
  }

  /**
   * Reads a CSV file with one header row.
   *
   * @throws RefusalException if it cannot be read, is not CSV or is too large
   */
  public static TableFile read(Path path) {
    String text = FileText.read(path);
    List<Line> lines = CsvLines.of(path, text);
    if (lines.isEmpty()) {
      throw new InvalidInputException(
          path + ":1: the file is empty; expected a header row and records");
    }
    List<String> first = lines.get(0).cells();
    if (first.size() == 1 && first.get(0).matches("(?s).*[;\t|].*")) {
      throw new InvalidInputException(
          path
              + ":"
              + lines.get(0).number()
              + ": the header has no comma; save the file with commas between its cells");
    }
    return new TableFile(new DataFile(path, sha256(text)), lines);
  }

  private static String sha256(String text) {
    try {
      return HexFormat.of()
          .formatHex(
              MessageDigest.getInstance("SHA-256").digest(text.getBytes(StandardCharsets.UTF_8)));
    } catch (NoSuchAlgorithmException impossible) {
      throw new IllegalStateException("every JVM has SHA-256", impossible);
    }
  }

  /** The file and the hash of its content, for provenance. */
  public DataFile source() {
    return source;
  }

  /** Whether it has the columns that one of these kinds requires. */
  public boolean fits(List<TableKind> kinds) {
    return kinds.stream().anyMatch(kind -> kind.missingFrom(names(kind)).isEmpty());
  }

  /**
   * The records as a table of the kind that fits best: the one with the most columns in the file.
   *
   * @param kinds at least one; the first wins a tie
   * @throws InvalidInputException if no kind fits, or cells are wrong
   */
  public Table as(List<TableKind> kinds) {
    TableKind kind =
        Collections.min(
            kinds,
            Comparator.comparing((TableKind each) -> !each.missingFrom(names(each)).isEmpty())
                .thenComparingLong(
                    each ->
                        -headers.stream()
                            .filter(header -> each.column(header.name()).isPresent())
                            .count()));
    Table.Builder builder = Table.builder(kind, source.path().toString(), headerLine, names(kind));
    rows.forEach(row -> builder.add(row.number(), row.cells()));
    Table table = builder.build();
    for (Header header : headers) {
      Optional<Column<?>> column = kind.column(header.name());
      if (column.isPresent() && header.unit().isPresent()) {
        table = table.withTimeUnit(timeUnit(header, column.get(), table));
      }
    }
    return table;
  }

  /** A unit that is not understood may scale the numbers, so it is never passed over. */
  private static TimeUnit timeUnit(Header header, Column<?> column, Table table) {
    String expected = column.isTime() ? "hours, days, months or years" : "no unit";
    return header
        .timeUnit()
        .filter(unit -> column.isTime())
        .orElseThrow(
            () ->
                table.invalidHeader(
                    "column "
                        + column.name()
                        + ": found the unit "
                        + Messages.quote(header.unit().orElse(""))
                        + ", expected "
                        + expected));
  }

  private List<String> names(TableKind kind) {
    return headers.stream().map(header -> header.nameIn(kind)).toList();
  }

  /**
   * Of some estimators, those that can read this file, in the same order.
   *
   * @param candidates at least one
   * @throws InvalidInputException naming the missing columns, if none can
   */
  public List<Estimator> readersAmong(List<Estimator> candidates) {
    List<Estimator> readers =
        candidates.stream().filter(each -> fits(each.description().tableKinds())).toList();
    if (readers.isEmpty()) {
      as(candidates.stream().flatMap(each -> each.description().tableKinds().stream()).toList());
    }
    return readers;
  }
}
