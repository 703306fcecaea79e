package org.cofail.testkit;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cofail.estimation.table.Table;
import org.cofail.estimation.table.TableKind;

/** Tables and settings, written as a user would type them. */
public final class Typed {
  private Typed() {}

  /** From a header and rows, with commas between the cells. */
  public static Table table(TableKind kind, String header, String... rows) {
    Table.Builder table = Table.builder(kind, "t.csv", List.of(header.split(",")));
    Stream.of(rows).forEach(row -> table.add(row.split(",", -1)));
    return table.build();
  }

  /** From "key=value key=value". */
  public static Map<String, String> settings(String assignments) {
    Map<String, String> settings = new LinkedHashMap<>();
    for (String assignment : assignments.split(" ")) {
      if (!assignment.isEmpty()) {
        settings.put(assignment.split("=")[0], assignment.split("=", 2)[1]);
      }
    }
    return settings;
  }
}
