package org.cofail.tables;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cofail.estimation.table.TableKind;
import org.cofail.estimation.table.TimeUnit;

/**
 * What a header cell says.
 *
 * @param name in lower case, with underscores for spaces and hyphens
 * @param unit what follows in brackets, as in {@code time (months)}
 */
record Header(String written, String name, Optional<String> unit) {
  private static final Pattern WITH_UNIT = Pattern.compile("([^(\\[]+)[(\\[]([^)\\]]*)[)\\]]");
  private static final Map<TimeUnit, Set<String>> SHORT_FORMS =
      Map.of(
          TimeUnit.HOURS, Set.of("h", "hr", "hrs"),
          TimeUnit.DAYS, Set.of("d"),
          TimeUnit.MONTHS, Set.of("mo", "mos"),
          TimeUnit.YEARS, Set.of("y", "yr", "yrs"));

  static Header of(String cell) {
    String written = cell.strip();
    Matcher parts = WITH_UNIT.matcher(written);
    boolean hasUnit = parts.matches();
    String name =
        (hasUnit ? parts.group(1) : written)
            .strip()
            .toLowerCase(Locale.ROOT)
            .replaceAll("[\\s-]+", "_");
    return new Header(
        written,
        name,
        hasUnit ? Optional.of(parts.group(2).strip().toLowerCase(Locale.ROOT)) : Optional.empty());
  }

  /** The column's name in a table of this kind. One that the kind lacks keeps its own spelling. */
  String nameIn(TableKind kind) {
    return kind.column(name).isPresent() ? name : written;
  }

  /** The unit, if it is one of time that we know. */
  Optional<TimeUnit> timeUnit() {
    return unit.flatMap(
        word ->
            Stream.of(TimeUnit.values())
                .filter(
                    each ->
                        word.equals(each.singular())
                            || word.equals(each.plural())
                            || SHORT_FORMS.get(each).contains(word))
                .findFirst());
  }
}
