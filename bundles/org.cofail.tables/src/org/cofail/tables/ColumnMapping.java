package org.cofail.tables;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cofail.estimation.table.Column;
import org.cofail.estimation.table.TableKind;

/**
 * Which header of a file stands for which column, for a form that lets the user correct it.
 *
 * @param kind the one that fits best, or that comes nearest
 * @param columns those that are looked for: the kind's own, or those of its wide form
 * @param headers as they are written, from left to right, without blank ones
 * @param found for a column's name, its header; also for the columns of other kinds that fit
 */
public record ColumnMapping(
    TableKind kind, List<Column<?>> columns, List<String> headers, Map<String, String> found) {
  /** Copies its parts. */
  public ColumnMapping {
    columns = List.copyOf(columns);
    headers = List.copyOf(headers);
    found = Collections.unmodifiableMap(new LinkedHashMap<>(found));
  }
}
