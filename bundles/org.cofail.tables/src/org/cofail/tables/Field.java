package org.cofail.tables;

import org.cofail.estimation.Messages;
import org.cofail.estimation.option.ValueType;
import org.cofail.estimation.table.Column;
import org.cofail.tables.Grid.Line;

/**
 * A column of the file that stands for one of the kind's.
 *
 * @param name the column's, with its number if it is one of a run
 */
record Field(int position, Header header, String name, Column<?> column, Match match) {
  /** How the two came together, from the weakest reason to the strongest. */
  enum Match {
    OTHER_WORD,
    NAME,
    CHOSEN
  }

  String in(Line line) {
    return line.cell(position);
  }

  boolean isNumber() {
    return column.type().kind() == ValueType.Kind.NUMBER;
  }

  boolean isText() {
    return column.type().kind() == ValueType.Kind.TEXT;
  }

  /** One number, or a list of them. */
  boolean holdsNumbers() {
    return isNumber()
        || column.type().kind() == ValueType.Kind.LIST && column.type().parse("x").isEmpty();
  }

  /** What the user types to choose this header. */
  String flag() {
    return "--column " + Messages.quote(name + "=" + header.written());
  }
}
