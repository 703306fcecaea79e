package org.cofail.tables;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cofail.estimation.option.ValueType;
import org.cofail.estimation.table.Column;
import org.cofail.estimation.table.TableKind;

/** The words by which analysts head their columns, and the column names that the reader knows. */
final class Vocabulary {
  static final String UNIT = "unit";
  static final String SOURCE = "source";
  static final String GROUP_SIZE = "group_size";
  static final String TIME = "time";
  static final String DEMANDS = "demands";
  static final String FAILED = "failed";
  static final String EVENTS = "events";
  static final String CAUSE = "cause";

  private static final String OWNER = "plant|site|station|system|facility";
  private static final String MEMBERS = "(components|members|trains|units)";
  private static final String SPENT =
      "(total|cumulative)?(exposure|operating|operation|operational|observation|observed|running|run|service|standby|calendar|critical|reactor|plant)?";

  // Patterns for keys. Neither 'events' nor 'failed' is a word for failures, nor the other way
  // round: a table of common-cause events must not pass for one of component failures.
  private static final Map<String, Pattern> USUAL =
      Map.of(
          UNIT,
          Pattern.compile(OWNER + "|component|equipment|item|name|id|tag|plantunit"),
          SOURCE,
          Pattern.compile(OWNER + "|unit|name|plantunit|plantsystem|datasource"),
          GROUP_SIZE,
          Pattern.compile(
              "size|m|cccgsize|ccfgroupsize|systemsize|sizeofgroup|"
                  + MEMBERS
                  + "(ingroup|pergroup)?"),
          "failures",
          Pattern.compile("failurecount|fails|faults|observedfailures|failuresobserved"),
          DEMANDS,
          Pattern.compile(
              "starts|trials|tests|attempts|startattempts|startdemands|actuations|demandcount"),
          TIME,
          Pattern.compile(
              SPENT
                  + "(time|hours|hrs|days|months|years|yrs)|(total)?exposure|observationperiod|(time|hours|years)(inservice|inoperation|ofoperation|observed)"),
          FAILED,
          Pattern.compile(
              "multiplicity|order|k|numberfailed|failedtogether|failed"
                  + MEMBERS
                  + "|"
                  + MEMBERS
                  + "failed"),
          EVENTS,
          Pattern.compile("count|occurrences|eventcount"),
          CAUSE,
          Pattern.compile("causetype|eventtype|shocktype"));

  private static final Pattern COUNT_OF =
      Pattern.compile(
          "^(total)?((number|no|nr|num|count|#)of|num(?!ber)|#|n(?=failures|demands|events|failed))?");
  private static final Pattern NAME_OF = Pattern.compile("(?<=.)(name|id|code|number|no)$");

  private Vocabulary() {}

  /** The name, if the header spells that of this column or of one of its numbered run. */
  static Optional<String> name(Header header, Column<?> column) {
    String own = column.name().replace("_", "").toLowerCase(Locale.ROOT);
    String key = header.key();
    if (column.isNumbered()) {
      return key.startsWith(own) && key.substring(own.length()).matches("\\d{1,9}")
          ? Optional.of(column.name() + Integer.parseInt(key.substring(own.length())))
          : Optional.empty();
    }
    return key.equals(own)
            || column.accepts(header.written())
            || column.isTime() && header.keyWithoutTimeUnit().equals(own)
        ? Optional.of(column.name())
        : Optional.empty();
  }

  /** Whether the header is another word for this column. */
  static boolean isOtherWord(Header header, Column<?> column) {
    if (column.isNumbered() || header.key().isEmpty()) {
      return false;
    }
    Pattern frame = column.type().kind() == ValueType.Kind.NUMBER ? COUNT_OF : NAME_OF;
    return Stream.of(
            header.key(),
            frame.matcher(header.key()).replaceFirst(""),
            column.isTime() ? header.keyWithoutTimeUnit() : header.key())
        .anyMatch(key -> means(key, column));
  }

  private static boolean means(String key, Column<?> column) {
    return key.equals(column.name().replace("_", ""))
        || USUAL.containsKey(column.name()) && USUAL.get(column.name()).matcher(key).matches()
        || column.otherHeaders().stream().anyMatch(other -> Header.of(other).key().equals(key));
  }

  /** Whether the kind's rows belong to sources, each with one size and one exposure. */
  static boolean hasSources(TableKind kind) {
    return kind.column(SOURCE).isPresent() && kind.column(GROUP_SIZE).isPresent();
  }

  static boolean isExposure(String name) {
    return name.equals(TIME) || name.equals(DEMANDS);
  }
}
