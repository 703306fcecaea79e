package org.cofail.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.cofail.estimation.option.ValueType;
import org.cofail.estimation.table.Column;
import org.cofail.estimation.table.Table;

/** A table of records as a sheet, in the form that is read back as the same table. */
public final class TableSheet {
  private TableSheet() {}

  /** The header of a column of time carries the table's unit. */
  public static Sheet of(Table table) {
    return of(table, Integer.MAX_VALUE);
  }

  /** Only the first rows, with each number shown in all the digits that it was given with. */
  public static Sheet of(Table table, int mostRows) {
    List<String> headers = new ArrayList<>();
    List<Boolean> numeric = new ArrayList<>();
    for (String header : table.headers()) {
      Optional<Column<?>> column = table.kind().column(header);
      headers.add(
          header
              + column
                  .filter(Column::isTime)
                  .flatMap(time -> table.timeUnit())
                  .map(unit -> " (" + unit.plural() + ")")
                  .orElse(""));
      numeric.add(column.filter(each -> each.type().kind() == ValueType.Kind.NUMBER).isPresent());
    }
    return new Sheet(
        headers,
        table.rows().stream()
            .limit(mostRows)
            .map(
                row ->
                    IntStream.range(0, headers.size())
                        .mapToObj(i -> cell(row.cells().get(i), numeric.get(i)))
                        .toList())
            .toList());
  }

  private static Cell cell(String text, boolean numeric) {
    return numeric && !text.isEmpty()
        ? new Cell(text, OptionalDouble.of(Double.parseDouble(text)))
        : Cell.of(text);
  }
}
