package org.cofail.tables;

import java.util.Optional;
import java.util.StringJoiner;
import org.cofail.tables.Grid.Line;

/**
 * How one file writes its numbers.
 *
 * @param reason why the mark is taken to be this one, as in "as in '2.5' on line 4"
 */
record NumberStyle(DecimalMark mark, String reason) {
  /** The cell with plain numbers. Nothing if it has a number that only the other mark explains. */
  Optional<String> plain(Line line, Field field) {
    String cell = field.in(line);
    if (!field.holdsNumbers() || line.isStoredNumber(field.position())) {
      return Optional.of(cell);
    }
    if (field.isNumber()) {
      return plain(cell);
    }
    StringJoiner list = new StringJoiner(";");
    for (String item : cell.split(";", -1)) {
      Optional<String> number = plain(item.strip());
      if (number.isEmpty()) {
        return number;
      }
      list.add(number.get());
    }
    return Optional.of(list.toString());
  }

  private Optional<String> plain(String text) {
    return mark.read(text)
        .or(() -> mark.other().read(text).isPresent() ? Optional.empty() : Optional.of(text));
  }

  /** The cell's plain number, if it is one. */
  Optional<String> number(Line line, Field field) {
    return line.isStoredNumber(field.position())
        ? Optional.of(field.in(line))
        : mark.read(field.in(line));
  }
}
