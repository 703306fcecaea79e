package org.cofail.estimators.bounds;

import org.cofail.estimation.option.ValueType;
import org.cofail.estimation.table.Column;
import org.cofail.estimation.table.Row;
import org.cofail.estimation.table.Table;

/** The outcome whose r-th occurrence ended a test. It is read from the table and never assumed. */
enum Stop {
  FAILURE("failures"),
  SUCCESS("successes");

  /** Optional only to the table's reader, so that its absence gets advice and no bare complaint. */
  static final Column<Stop> COLUMN =
      Column.of(
              "stop",
              ValueType.choice(Stop.class),
              "The outcome that ended the test on reaching a count set in advance. Every row needs it.")
          .optional()
          .blankAllowed();

  private final String plural;

  Stop(String plural) {
    this.plural = plural;
  }

  String plural() {
    return plural;
  }

  /** The plan of one row, which must state it. */
  static Stop of(Table table, Row row) {
    Column<Stop> column = Tables.asWritten(table, COLUMN);
    if (row.text(column.name()).isEmpty()
        && table.rows().stream().allMatch(each -> each.text(column.name()).isEmpty())) {
      throw table.invalidHeader(
          "no filled column stop, which says whether each test ended at a set number of failures or"
              + " of successes. "
              + (table.hasTime()
                  ? "For times that were fixed in advance, use system-bounds.rates"
                  : "For demands that were fixed in advance, use system-bounds.buehler or"
                      + " system-bounds.lindstrom-madden"));
    }
    return row.get(column);
  }

  /** Refuses a table with a row under any other plan. */
  void require(Table table, String reason) {
    Column<Stop> column = Tables.asWritten(table, COLUMN);
    for (Row row : table.rows()) {
      if (of(table, row) != this) {
        throw row.invalid(column, ValueType.spelling(this) + ": " + reason);
      }
    }
  }

  /** Refuses a table with a row whose results ended its test. */
  static void forbid(Table table, String reason) {
    Column<Stop> column = Tables.asWritten(table, COLUMN);
    for (Row row : table.rows()) {
      if (!row.text(column.name()).isEmpty()) {
        throw row.invalid(column, "an empty cell: " + reason);
      }
    }
  }

  /** The exact limits of one unit's failure probability under this plan. */
  Bound failureProbability(double stops, double others) {
    boolean atFailure = this == FAILURE;
    return Bound.of(
        (atFailure ? stops : others) / (stops + others),
        (side, tail, progress) ->
            atFailure
                ? Bound.betaLimit(side, tail, stops, side == Side.LOWER ? others + 1 : others)
                : Bound.betaLimit(side, tail, side == Side.LOWER ? others : others + 1, stops));
  }

  /** The sampling plan in words. */
  String plan() {
    return "inverse sampling: each unit tested until a set number of " + plural;
  }
}
