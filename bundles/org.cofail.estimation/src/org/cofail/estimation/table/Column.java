package org.cofail.estimation.table;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cofail.estimation.option.ValueType;
import org.eclipse.jdt.annotation.NonNull;

/**
 * One column of a kind of table. Immutable: each refinement returns a copy.
 *
 * @param <T> the type of its cells
 */
public final class Column<@NonNull T> {
  private enum Trait {
    OPTIONAL,
    BLANK_ALLOWED,
    NUMBERED,
    TIME
  }

  private final String name;
  private final ValueType<T> type;
  private final String help;
  private final Set<Trait> traits;
  private final List<String> otherHeaders;

  private Column(
      String name, ValueType<T> type, String help, Set<Trait> traits, List<String> otherHeaders) {
    this.name = name;
    this.type = type;
    this.help = help;
    this.traits = traits;
    this.otherHeaders = otherHeaders;
  }

  /** A column that must be there, with a value in every row. The name is in lower_snake_case. */
  public static <@NonNull T> Column<T> of(String name, ValueType<T> type, String help) {
    return new Column<>(name, type, help, Set.of(), List.of());
  }

  /** The whole column may be missing. */
  public Column<T> optional() {
    return with(Trait.OPTIONAL);
  }

  /** Its cells may be blank. */
  public Column<T> blankAllowed() {
    return with(Trait.BLANK_ALLOWED);
  }

  /** Stands for a run of columns: {@code p} for {@code p0}, {@code p1} and so on. */
  public Column<T> numbered() {
    return with(Trait.NUMBERED);
  }

  /** It holds time, so a unit in its header is the table's time unit. */
  public Column<T> time() {
    return with(Trait.TIME);
  }

  /** A file that lacks the name may use one of these headers, in any case and spacing. */
  public Column<T> alsoCalled(String... headers) {
    return new Column<>(
        name,
        type,
        help,
        traits,
        Stream.concat(otherHeaders.stream(), Stream.of(headers)).toList());
  }

  private Column<T> with(Trait trait) {
    Set<Trait> more = EnumSet.of(trait);
    more.addAll(traits);
    return new Column<>(name, type, help, more, otherHeaders);
  }

  /** One column of a numbered run. */
  public Column<T> number(int number) {
    return new Column<>(name + number, type, help, Set.of(), List.of());
  }

  /** Its header. */
  public String name() {
    return name;
  }

  /** See {@link #alsoCalled}. */
  public List<String> otherHeaders() {
    return otherHeaders;
  }

  /** What its cells may hold. */
  public ValueType<T> type() {
    return type;
  }

  /** What it means. */
  public String help() {
    return help;
  }

  /** See {@link #optional()}. */
  public boolean isOptional() {
    return traits.contains(Trait.OPTIONAL);
  }

  /** See {@link #blankAllowed()}. */
  public boolean isBlankAllowed() {
    return traits.contains(Trait.BLANK_ALLOWED);
  }

  /** See {@link #numbered()}. */
  public boolean isNumbered() {
    return traits.contains(Trait.NUMBERED);
  }

  /** See {@link #time()}. */
  public boolean isTime() {
    return traits.contains(Trait.TIME);
  }

  /** Whether a header names this column, or one of its run. */
  public boolean accepts(String header) {
    return isNumbered() ? header.matches(Pattern.quote(name) + "\\d{1,9}") : header.equals(name);
  }
}
