package org.cofail.tables;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.cofail.estimation.Messages;
import org.cofail.tables.Grid.Line;

/**
 * Fills in a source's name, size and exposure where merged cells have left them on its first row
 * only.
 */
final class Sources {
  private static final int MOST_COMPARED = 10_000;

  private final Optional<Field> source;
  private final List<Field> own;
  private final boolean hasGaps;
  private final Map<String, Line> firstRows = new HashMap<>();
  private Optional<Line> current = Optional.empty();

  Sources(Layout layout, List<Line> lines) {
    source = layout.field(Vocabulary.SOURCE).filter(field -> Vocabulary.hasSources(layout.kind()));
    // A wide table has several rows for a source only if they differ in cause.
    own =
        layout.fields().stream()
            .filter(
                field ->
                    layout.isWide()
                        ? field.name().equals(Vocabulary.CAUSE)
                        : !isShared(field) && !field.column().isBlankAllowed())
            .toList();
    hasGaps =
        layout.fields().stream()
            .filter(this::isShared)
            .anyMatch(field -> lines.stream().anyMatch(line -> field.in(line).isEmpty()));
  }

  /** Whether the column says the same on all of a source's rows. */
  boolean isShared(Field field) {
    return source.isPresent()
        && (field.name().equals(Vocabulary.SOURCE)
            || field.name().equals(Vocabulary.GROUP_SIZE)
            || Vocabulary.isExposure(field.name()));
  }

  /** Whether the row is a whole record but for its source's name. */
  boolean continues(Line line) {
    return source.isPresent()
        && source.get().in(line).isEmpty()
        && !line.followsBlank()
        && !own.isEmpty()
        && own.stream().noneMatch(field -> field.in(line).isEmpty());
  }

  List<Line> firstRows(List<Line> lines) {
    Set<String> seen = new HashSet<>(Set.of(""));
    return lines.stream().filter(line -> seen.add(source.orElseThrow().in(line))).toList();
  }

  /** To be called for each record in turn, before {@link #holder}. */
  void enter(Line line) {
    if (hasGaps && !continues(line)) {
      String name = source.orElseThrow().in(line);
      current =
          name.isEmpty()
              ? Optional.empty()
              : Optional.of(firstRows.computeIfAbsent(name, unused -> line));
    }
  }

  /** Two spellings of one name would count the source's exposure twice. */
  Optional<String> nearDuplicate(List<Line> lines) {
    Map<String, String> spellings = new HashMap<>();
    for (int i = 0;
        source.isPresent() && i < lines.size() && spellings.size() < MOST_COMPARED;
        i++) {
      String name = source.get().in(lines.get(i));
      String first =
          spellings.computeIfAbsent(name.toLowerCase(Locale.ROOT).replace(" ", ""), unused -> name);
      if (!first.equals(name)) {
        return Optional.of(
            Messages.quote(first)
                + " and "
                + Messages.quote(name)
                + " were taken as two sources; if they are one, spell them alike");
      }
    }
    return Optional.empty();
  }

  /** The row that holds this cell's value: the row itself, or its source's first. */
  Line holder(Line line, Field field) {
    return isShared(field) && field.in(line).isEmpty() ? current.orElse(line) : line;
  }
}
