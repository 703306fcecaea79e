package org.cofail.estimation.table;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cofail.estimation.InvalidInputException;
import org.cofail.estimation.option.ValueType;

/** The table kinds {@code demands} and {@code rates}, which several families read. */
public final class UnitRecords {
  /**
   * One plant or component.
   *
   * @param exposure its demands, or its time
   * @param row where it came from, for messages and further columns
   */
  public record Unit(String name, long failures, double exposure, Row row) {}

  /** The plant or component. */
  public static final Column<String> UNIT =
      Column.of("unit", ValueType.TEXT, "The plant or component; each appears once.");

  /** Its failures. */
  public static final Column<Long> FAILURES =
      Column.of("failures", ValueType.COUNT, "How often it failed.");

  /** Its demands. */
  public static final Column<Long> DEMANDS =
      Column.of("demands", ValueType.COUNT, "How often it was asked to work.");

  /** Its time. */
  public static final Column<Double> TIME =
      Column.of("time", ValueType.POSITIVE, "How long it was observed.").time();

  /** Failures in demands. */
  public static final TableKind DEMANDS_KIND =
      TableKind.of("demands", "A row is one plant or component.", UNIT, FAILURES, DEMANDS);

  /** Failures in time. */
  public static final TableKind RATES_KIND =
      TableKind.of("rates", "A row is one plant or component.", UNIT, FAILURES, TIME);

  private UnitRecords() {}

  /**
   * The units of a table whose kind has these columns, in its order.
   *
   * @throws InvalidInputException if the table has both time and demands, a name repeats, or a unit
   *     has no demands or more failures than demands
   */
  public static List<Unit> of(Table table) {
    if (table.has(TIME) && table.has(DEMANDS)) {
      throw table.invalidHeader("there are columns for both time and demands; keep one");
    }
    boolean timed = table.hasTime();
    Map<String, Unit> units = new LinkedHashMap<>();
    for (Row row : table.rows()) {
      Unit unit =
          new Unit(
              row.get(UNIT),
              row.get(FAILURES),
              timed ? row.get(TIME) : (double) row.get(DEMANDS),
              row);
      if (unit.exposure() == 0) {
        throw row.invalid(DEMANDS, "1 or more");
      }
      if (!timed && unit.failures() > unit.exposure()) {
        throw row.invalid(FAILURES, "at most the demands, " + row.get(DEMANDS));
      }
      if (units.containsKey(unit.name())) {
        throw row.invalid(
            UNIT, "a name that is not on line " + units.get(unit.name()).row().line() + " too");
      }
      units.put(unit.name(), unit);
    }
    return List.copyOf(units.values());
  }
}
