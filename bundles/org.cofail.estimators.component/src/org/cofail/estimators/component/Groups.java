package org.cofail.estimators.component;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cofail.estimation.Messages;
import org.cofail.estimation.option.Option;
import org.cofail.estimation.option.Options;
import org.cofail.estimation.option.ValueType;
import org.cofail.estimation.table.Column;
import org.cofail.estimation.table.Table;
import org.cofail.estimation.table.UnitRecords;
import org.cofail.estimation.table.UnitRecords.Unit;
import org.cofail.numerics.Family;
import org.cofail.numerics.UnitCounts;

/** Splits the units of a table by a column of labels. */
final class Groups {
  static final Option<String> GROUP_BY =
      Option.of(
              "group_by",
              ValueType.TEXT,
              "Group by",
              "The column whose labels sort the units into groups.")
          .withDefault("group");

  private Groups() {}

  /** The counts under each label, in the order in which the labels first appear. */
  static Map<String, UnitCounts> of(Table table, Family family, Options options) {
    Column<String> labels =
        Column.of(header(table, options.get(GROUP_BY)), ValueType.TEXT, "The unit's group.");
    Map<String, List<Unit>> members = new LinkedHashMap<>();
    for (Unit unit : UnitRecords.of(table)) {
      String label =
          unit.row()
              .find(labels)
              .orElseThrow(() -> unit.row().invalid(labels, "the name of the unit's group"));
      members.computeIfAbsent(label, unused -> new ArrayList<>()).add(unit);
    }
    Map<String, UnitCounts> groups = new LinkedHashMap<>();
    members.forEach((label, units) -> groups.put(label, UnitCounts.of(family, units)));
    return groups;
  }

  private static String header(Table table, String wanted) {
    List<String> headers = table.headers().stream().filter(header -> !header.isEmpty()).toList();
    if (headers.contains(wanted)) {
      return wanted;
    }
    return headers.stream()
        .filter(wanted::equalsIgnoreCase)
        .findFirst()
        .orElseThrow(
            () ->
                table.invalidHeader(
                    "option group_by: " + Messages.unknown("column", wanted, headers)));
  }
}
