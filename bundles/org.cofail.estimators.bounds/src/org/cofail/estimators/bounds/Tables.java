package org.cofail.estimators.bounds;

import org.cofail.estimation.option.ValueType;
import org.cofail.estimation.table.Column;
import org.cofail.estimation.table.Row;
import org.cofail.estimation.table.Table;
import org.cofail.estimation.table.TableKind;
import org.cofail.estimation.table.UnitRecords;
import org.eclipse.jdt.annotation.NonNull;

/** The table kinds of this family, and the column of powers that two of them share. */
final class Tables {
  private static final int HIGHEST_POWER = 1000;

  static final Column<Integer> POWER =
      Column.of(
              "power",
              ValueType.number(
                      "a whole number from -" + HIGHEST_POWER + " to " + HIGHEST_POWER + ", not 0",
                      x -> x != 0 && x == Math.rint(x) && Math.abs(x) <= HIGHEST_POWER)
                  .map(Double::intValue),
              "The row's power in the product, 1 if blank: m stands for m independent copies.")
          .optional()
          .blankAllowed();

  static final Column<String> RUN_UNIT =
      Column.of("unit", ValueType.TEXT, "The component; it repeats on each of its runs.");

  static final Column<Long> LENGTH =
      Column.of("length", ValueType.COUNT, "The other outcomes before the stopping one.");

  static final Column<String> FACTOR =
      Column.of("factor", ValueType.TEXT, "The factor of the product that the branch belongs to.");

  static final Column<Double> SCALE =
      Column.of(
          "scale",
          ValueType.POSITIVE,
          "The mean of the Poisson law of the first sample size, not the size that was drawn.");

  static final Column<Long> EVENTS =
      Column.of("events", ValueType.COUNT, "The count at the end of the branch.");

  static final Column<Long> INITIAL =
      Column.of("initial", ValueType.COUNT, "The size of the population at the start.");

  static final Column<Long> FINAL = Column.of("final", ValueType.COUNT, "Its size at the end.");

  static final TableKind INVERSE =
      TableKind.of(
          "inverse",
          "A row is one test that was stopped at a set count. Its demands include the last trial.",
          UnitRecords.UNIT,
          UnitRecords.FAILURES,
          UnitRecords.DEMANDS,
          Stop.COLUMN,
          POWER);

  static final TableKind RUNS =
      TableKind.of(
          "runs",
          "A row is one run of trials up to a stopping outcome. A unit's runs are in recorded order.",
          RUN_UNIT,
          LENGTH,
          Stop.COLUMN);

  static final TableKind POISSON_COUNTS =
      TableKind.of(
          "poisson-counts",
          "A row is one counted branch of a compound test. The branches of one factor are disjoint.",
          FACTOR,
          SCALE,
          EVENTS,
          POWER);

  static final TableKind GROWTH =
      TableKind.of(
          "growth",
          "A row is one population that grows by births alone. All are watched for the same time.",
          UnitRecords.UNIT,
          INITIAL,
          FINAL);

  private Tables() {}

  /**
   * The column under the header that the table has for it. A table keeps the headers outside its
   * kind as they were written, and "Stop" must not go unseen.
   */
  static <@NonNull T> Column<T> asWritten(Table table, Column<T> column) {
    for (String header : table.headers()) {
      if (!table.has(column)
          && header.split("[(\\[]", -1)[0].strip().equalsIgnoreCase(column.name())) {
        return Column.of(header, column.type(), column.help());
      }
    }
    return column;
  }

  static int power(Row row) {
    return row.find(POWER).orElse(1);
  }

  /** Refuses a power that the method would otherwise pass over. */
  static void forbidPowers(Table table, String reason) {
    Column<Integer> power = asWritten(table, POWER);
    for (Row row : table.rows()) {
      if (row.find(power).orElse(1) != 1) {
        throw row.invalid(power, "1: " + reason);
      }
    }
  }

  /** Refuses negative powers, for a product that is to be a probability. */
  static void requirePositivePowers(Table table, String advice) {
    for (Row row : table.rows()) {
      if (power(row) < 0) {
        throw row.invalid(POWER, "a positive power; for a ratio, " + advice);
      }
    }
  }

  /** Refuses a product that has only a denominator. */
  static void requireOnePositivePower(Table table) {
    if (table.rows().stream().allMatch(row -> power(row) < 0)) {
      throw table.invalidHeader(
          "every power is negative; change their signs and take the reciprocal of the limits");
    }
  }
}
