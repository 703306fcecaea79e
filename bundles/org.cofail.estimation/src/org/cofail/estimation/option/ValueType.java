package org.cofail.estimation.option;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.NonNull;

/**
 * What text an option or a table's cell may hold, and what it means. Immutable.
 *
 * @param <T> the type of the value
 */
public final class ValueType<@NonNull T> {
  /** The kind of value, from which a form picks its control and a reader its number syntax. */
  public enum Kind {
    /** Free text. */
    TEXT,
    /** One number. */
    NUMBER,
    /** One of {@link ValueType#choices()}. */
    CHOICE,
    /** {@code true} or {@code false}. */
    SWITCH,
    /** Several values with a separator. */
    LIST
  }

  // Narrower than Double.parseDouble, which also takes "1d", "0x1p3" and "NaN".
  private static final Pattern DECIMAL =
      Pattern.compile("[+-]?(\\d++(\\.\\d*+)?|\\.\\d++)([eE][+-]?\\d++)?");

  /** Any text. */
  public static final ValueType<String> TEXT = of(Kind.TEXT, "text", Optional::of);

  /** {@code true} or {@code false}. */
  public static final ValueType<Boolean> SWITCH =
      new ValueType<>(
          Kind.SWITCH,
          "true or false",
          List.of("true", "false"),
          text ->
              Optional.of(text.toLowerCase(Locale.ROOT))
                  .filter(word -> word.equals("true") || word.equals("false"))
                  .map(Boolean::valueOf));

  /** A number above 0. */
  public static final ValueType<Double> POSITIVE = number("a number above 0", x -> x > 0);

  /** A number, 0 or more. */
  public static final ValueType<Double> NON_NEGATIVE = number("a number, 0 or more", x -> x >= 0);

  /** A number from 0 to 1, both included. */
  public static final ValueType<Double> PROBABILITY =
      number("a number from 0 to 1", x -> x >= 0 && x <= 1);

  /** A number between 0 and 1, neither included. */
  public static final ValueType<Double> OPEN_PROBABILITY =
      number("a number above 0 and below 1", x -> x > 0 && x < 1);

  /** A whole number, 0 or more, that may be too large for an {@code int}. */
  public static final ValueType<Long> COUNT =
      number("a whole number, 0 or more", x -> x >= 0 && x < 0x1p53 && x == Math.rint(x))
          .map(Double::longValue);

  private final Kind kind;
  private final String expected;
  private final List<String> choices;
  private final Function<String, Optional<T>> parser;

  private ValueType(
      Kind kind, String expected, List<String> choices, Function<String, Optional<T>> parser) {
    this.kind = kind;
    this.expected = expected;
    this.choices = choices;
    this.parser = parser;
  }

  /**
   * A type of one's own.
   *
   * @param expected completes "expected ..." in an error
   * @param parser gives nothing for text that is not valid
   */
  public static <@NonNull T> ValueType<T> of(
      Kind kind, String expected, Function<String, Optional<T>> parser) {
    return new ValueType<>(kind, expected, List.of(), parser);
  }

  /** A finite number, written with a decimal point, that passes the test. */
  public static ValueType<Double> number(String expected, DoublePredicate valid) {
    return of(
        Kind.NUMBER,
        expected,
        text -> {
          double x = decimal(text);
          return Double.isFinite(x) && valid.test(x) ? Optional.of(x) : Optional.empty();
        });
  }

  /** NaN if it is none. Most cells of a large table are a few digits, which need no pattern. */
  private static double decimal(String text) {
    boolean plain = !text.isEmpty() && text.length() < 16;
    for (int i = 0; plain && i < text.length(); i++) {
      plain = text.charAt(i) >= '0' && text.charAt(i) <= '9';
    }
    if (plain) {
      return Long.parseLong(text);
    }
    // Adding 0 turns -0 into 0.
    return DECIMAL.matcher(text).matches() ? Double.parseDouble(text) + 0.0 : Double.NaN;
  }

  /** A whole number in a range, ends included; {@code 12.0} and {@code 1e3} are whole. */
  public static ValueType<Integer> whole(int least, int most) {
    String range =
        most == Integer.MAX_VALUE ? ", " + least + " or more" : " from " + least + " to " + most;
    return number("a whole number" + range, x -> x >= least && x <= most && x == Math.rint(x))
        .map(Double::intValue);
  }

  /** One of an enum's constants, each spelled as by {@link #spelling}; case does not matter. */
  public static <E extends Enum<E>> ValueType<E> choice(Class<E> type) {
    Map<String, E> constants = new LinkedHashMap<>();
    for (E constant : EnumSet.allOf(type)) {
      constants.put(spelling(constant), constant);
    }
    List<String> words = List.copyOf(constants.keySet());
    return new ValueType<>(
        Kind.CHOICE,
        "one of " + String.join(", ", words),
        words,
        text ->
            Optional.of(text.toLowerCase(Locale.ROOT))
                .filter(constants::containsKey)
                .map(constants::get));
  }

  /** How users write a constant: {@code EQUAL_TAIL} is {@code equal-tail}. */
  public static String spelling(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** One or more of these values. Options separate them by a comma, cells by a semicolon. */
  public ValueType<List<T>> list(char separator) {
    return of(
        Kind.LIST,
        "a list separated by '" + separator + "', each item " + expected,
        text -> {
          List<T> items = new ArrayList<>();
          for (String item : text.split(Pattern.quote(String.valueOf(separator)), -1)) {
            Optional<T> value = parse(item);
            if (value.isEmpty()) {
              return Optional.empty();
            }
            items.add(value.get());
          }
          return Optional.of(List.copyOf(items));
        });
  }

  /** The same text, read into another Java type. */
  public <@NonNull R> ValueType<R> map(Function<T, R> conversion) {
    return new ValueType<>(kind, expected, choices, text -> parser.apply(text).map(conversion));
  }

  /** The value of the text, or nothing if it is not valid. Surrounding space is ignored. */
  public Optional<T> parse(String text) {
    return parser.apply(text.strip());
  }

  /** The kind of value. */
  public Kind kind() {
    return kind;
  }

  /** What is valid, as a phrase: "a number above 0". */
  public String expected() {
    return expected;
  }

  /** The valid words of a choice or a switch; empty for other kinds. */
  public List<String> choices() {
    return choices;
  }
}
