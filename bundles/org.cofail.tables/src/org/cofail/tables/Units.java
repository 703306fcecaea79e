package org.cofail.tables;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cofail.estimation.InvalidInputException;
import org.cofail.estimation.Messages;
import org.cofail.estimation.table.TimeUnit;
import org.cofail.tables.Grid.Line;

/**
 * The units in headers. One that is not understood may scale the numbers, so it is never passed
 * over.
 */
final class Units {
  private static final Map<TimeUnit, Pattern> TIME_WORDS =
      new EnumMap<>(
          Map.of(
              TimeUnit.HOURS, Pattern.compile("h|hrs?|hours?|stunden|heures|horas"),
              TimeUnit.DAYS, Pattern.compile("d|days?|tage|jours"),
              TimeUnit.MONTHS, Pattern.compile("mos?|months?|monate|mois|meses"),
              TimeUnit.YEARS, Pattern.compile("y|yrs?|years?|jahre|années|años")));
  private static final Pattern OTHER_TIME =
      Pattern.compile("weeks?|wks?|minutes?|mins?|seconds?|secs?|s|quarters");
  private static final Pattern QUALIFIER =
      Pattern.compile("^(in)?(operating|calendar|reactor|plant|critical)?");
  private static final Pattern NEUTRAL =
      Pattern.compile("[-–—#1nkm]?|counts?|number|no\\.?|nr\\.?|total|qty|pcs");
  private static final Pattern SCALE =
      Pattern.compile(
          "(?iu)%|percent|thousand|million|hundred|tausend|(\\bx|×)\\s?10|(?<![\\d-])1[ ,.']?000|\\b000|10\\s?(\\^|[²³⁴-⁹])|\\b1e\\+?\\d|\\bk(h|hrs?|hours)\\b");

  private Units() {}

  static boolean isTimeWord(String word) {
    return ofWord(word).isPresent() || OTHER_TIME.matcher(word).matches();
  }

  private static Optional<TimeUnit> ofWord(String word) {
    return Stream.of(TimeUnit.values())
        .filter(unit -> TIME_WORDS.get(unit).matcher(word).matches())
        .findFirst();
  }

  private static Optional<TimeUnit> ofPhrase(String phrase) {
    return ofWord(QUALIFIER.matcher(Header.of(phrase).key()).replaceFirst(""));
  }

  static boolean speaksOfScale(String text) {
    return SCALE.matcher(text).find();
  }

  /** Whether a cell below the header can be part of a row of units. */
  static boolean looksLikeUnit(String cell) {
    String unit = cell.toLowerCase(Locale.ROOT);
    return !unit.equals("1") && NEUTRAL.matcher(unit).matches()
        || ofPhrase(unit).isPresent()
        || isTimeWord(unit)
        || unit.matches("[(\\[].*[)\\]]");
  }

  /**
   * The one unit of time that the header and a row of units state.
   *
   * @throws InvalidInputException if a unit is not understood, or two disagree
   */
  static Optional<TimeUnit> timeUnit(Layout layout, Optional<Line> unitRow) {
    Set<TimeUnit> stated = EnumSet.noneOf(TimeUnit.class);
    for (Field field : layout.fields()) {
      if (!field.holdsNumbers()) {
        continue;
      }
      if (field.match() == Field.Match.CHOSEN && speaksOfScale(field.header().written())) {
        throw layout.invalid(
            "column "
                + field.name()
                + ": the header "
                + field.header().quoted()
                + " scales the numbers; write them out in full");
      }
      field.header().unit().flatMap(unit -> read(layout, field, unit)).ifPresent(stated::add);
      unitRow
          .map(row -> field.in(row).toLowerCase(Locale.ROOT).replaceAll("^[(\\[]|[)\\]]$", ""))
          .flatMap(unit -> read(layout, field, unit))
          .ifPresent(stated::add);
      List<String> words = field.header().words();
      for (int i = 0; field.column().isTime() && i < words.size(); i++) {
        String word = words.get(i);
        if (isTimeWord(word) && (word.length() > 2 || i > 0 && i == words.size() - 1)) {
          read(layout, field, word).ifPresent(stated::add);
        }
      }
      if (field.column().isTime()) {
        ofEnding(field.header().key()).ifPresent(stated::add);
        if (layout.row() > 0 && !layout.line().followsBlank()) {
          String above = field.in(layout.page().head().get(layout.row() - 1));
          ofPhrase(above).filter(unit -> above.length() > 2).ifPresent(stated::add);
        }
      }
    }
    if (stated.size() > 1) {
      throw layout.invalid(
          "the header gives time in "
              + stated.stream().map(TimeUnit::plural).collect(Collectors.joining(" and in "))
              + "; keep to one unit");
    }
    return stated.stream().findFirst();
  }

  /** For headers that are run together, such as OPERATINGHOURS. */
  private static Optional<TimeUnit> ofEnding(String key) {
    return Stream.of(TimeUnit.values()).filter(unit -> key.endsWith(unit.plural())).findFirst();
  }

  private static Optional<TimeUnit> read(Layout layout, Field field, String unit) {
    boolean time = field.column().isTime();
    if (time && ofPhrase(unit).isPresent()) {
      return ofPhrase(unit);
    }
    boolean neutral =
        time
            ? unit.matches("[-–—]?|total")
            : NEUTRAL.matcher(unit).matches() || unit.equals(field.name());
    boolean mayBeRemark =
        !speaksOfScale(unit) && Header.of(unit).words().stream().noneMatch(Units::isTimeWord);
    if (neutral || mayBeRemark && field.match() == Field.Match.CHOSEN) {
      return Optional.empty();
    }
    throw layout.invalid(
        "column "
            + field.name()
            + ": found the unit "
            + Messages.quote(unit)
            + ", expected "
            + (time ? "hours, days, months or years" : "no unit")
            + (mayBeRemark
                ? "; if it is only a remark, confirm with " + field.flag()
                : "; convert the numbers"));
  }
}
