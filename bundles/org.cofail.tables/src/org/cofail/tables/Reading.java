package org.cofail.tables;

import java.nio.charset.Charset;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.cofail.estimation.InvalidInputException;
import org.cofail.estimation.Messages;
import org.cofail.estimation.option.ValueType;

/**
 * What the user has said about how to read a file. Provenance keeps it as a map.
 *
 * @param columns for a column's name, the header that stands for it, or {@link #NO_HEADER}
 */
record Reading(
    Optional<String> sheet,
    Optional<Charset> encoding,
    Optional<DecimalMark> decimal,
    Map<String, String> columns) {
  /** In place of a header: no column of the file is the one of that name. */
  static final String NO_HEADER = "-";

  private static final String COLUMN = "column-";
  private static final List<String> KEYS = List.of("sheet", "encoding", "decimal", COLUMN + "NAME");

  Reading {
    columns = Collections.unmodifiableMap(new TreeMap<>(columns));
  }

  /**
   * From the keys {@code sheet}, {@code encoding}, {@code decimal} and {@code column-NAME}.
   *
   * @throws InvalidInputException if a key or a value is not known
   */
  static Reading of(Map<String, String> choices) {
    Map<String, String> columns = new TreeMap<>();
    choices.forEach(
        (key, value) -> {
          if (key.startsWith(COLUMN)) {
            String name = columnName(key.substring(COLUMN.length()));
            if (columns.containsKey(name)) {
              throw new InvalidInputException("--column: " + name + " is given twice; keep one");
            }
            columns.put(name, value.isBlank() ? NO_HEADER : value.strip());
          } else if (!KEYS.contains(key)) {
            throw new InvalidInputException(
                Messages.unknown("choice for reading records", key, KEYS));
          }
        });
    return new Reading(
        Optional.ofNullable(choices.get("sheet")),
        Optional.ofNullable(choices.get("encoding")).map(Reading::charset),
        Optional.ofNullable(choices.get("decimal")).map(Reading::mark),
        columns);
  }

  private static String columnName(String typed) {
    String name = typed.strip().toLowerCase(Locale.ROOT).replaceAll("[ -]", "_");
    if (!name.matches("[a-z][a-z0-9_]*")) {
      throw new InvalidInputException(
          "--column: found the name "
              + Messages.quote(typed)
              + ", expected that of a column, such as failures");
    }
    return name;
  }

  private static Charset charset(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException unknown) {
      throw new InvalidInputException(
          "--encoding: found "
              + Messages.quote(name)
              + ", expected a name such as UTF-8, windows-1251 or Shift_JIS");
    }
  }

  private static DecimalMark mark(String word) {
    return ValueType.choice(DecimalMark.class)
        .parse(word)
        .orElseThrow(
            () ->
                new InvalidInputException(
                    "--decimal: found " + Messages.quote(word) + ", expected point or comma"));
  }

  Map<String, String> asMap() {
    Map<String, String> choices = new TreeMap<>();
    sheet.ifPresent(name -> choices.put("sheet", name));
    encoding.ifPresent(charset -> choices.put("encoding", charset.name()));
    decimal.ifPresent(mark -> choices.put("decimal", mark.word()));
    columns.forEach((name, header) -> choices.put(COLUMN + name, header));
    return choices;
  }
}
