package org.cofail.report;

import java.util.OptionalDouble;
import org.cofail.estimation.Messages;

/** One cell of a {@link Sheet}: a text, a number or nothing. Text is never taken for a number. */
public record Cell(String text, OptionalDouble number) {
  /** Nothing. */
  public static final Cell EMPTY = of("");

  /** A text. */
  public static Cell of(String text) {
    return new Cell(text, OptionalDouble.empty());
  }

  /** A number, shown to six digits. */
  public static Cell of(double number) {
    return new Cell(Messages.number(number), OptionalDouble.of(number));
  }

  /** A number, or nothing. */
  public static Cell of(OptionalDouble number) {
    return number.isPresent() ? of(number.getAsDouble()) : EMPTY;
  }
}
