package org.cofail.estimation.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.cofail.estimation.InvalidInputException;
import org.cofail.estimation.Messages;
import org.cofail.estimation.option.CommonOptions;
import org.cofail.estimation.option.ValueType;

/** The table kind {@code ccf-events}, which several families read, and a checked view of it. */
public final class CcfEvents {
  /** What made the members fail. */
  public enum Cause {
    /** One member failed by itself. */
    INDEPENDENT,
    /** A shock that members may survive. */
    SHOCK,
    /** A shock that fails every member. */
    LETHAL
  }

  /**
   * A plant or system with one group.
   *
   * @param exposure the whole group's time or demands, if the table gives either
   */
  public record Source(String name, int size, OptionalDouble exposure) {}

  /**
   * {@code events} occurrences, perhaps fractional, in which {@code failed} members failed
   * together.
   *
   * @param row where it came from, for messages
   */
  public record Count(Source source, int failed, double events, Optional<Cause> cause, Row row) {}

  /** The plant or system. */
  public static final Column<String> SOURCE =
      Column.of("source", ValueType.TEXT, "The plant or system.");

  /** Its number of members. */
  public static final Column<Integer> GROUP_SIZE =
      Column.of(
          "group_size",
          ValueType.whole(1, CommonOptions.LARGEST_GROUP),
          "Members in the source's group; the same on all its rows.");

  /** The source's whole time. */
  public static final Column<Double> TIME =
      Column.of(
              "time",
              ValueType.POSITIVE,
              "How long the whole group was observed; the same on all the source's rows.")
          .optional()
          .time();

  /** The source's demands, in place of time. */
  public static final Column<Double> DEMANDS =
      Column.of("demands", ValueType.POSITIVE, "Demands on the whole group, in place of time.")
          .optional();

  /** Members that failed together. */
  public static final Column<Integer> FAILED =
      Column.of("failed", ValueType.whole(0, Integer.MAX_VALUE), "Members that failed together.");

  /** How often that happened. */
  public static final Column<Double> EVENTS =
      Column.of("events", ValueType.NON_NEGATIVE, "How often that happened.");

  /** The cause, where known. */
  public static final Column<Cause> CAUSE =
      Column.of("cause", ValueType.choice(Cause.class), "What made them fail, where that is known.")
          .optional()
          .blankAllowed();

  /** The kind. */
  public static final TableKind KIND =
      TableKind.of(
          "ccf-events",
          "A row counts the events at one source that failed the same number of members."
              + " A source without failures has one row, with failed = 0 and events = 0.",
          SOURCE,
          GROUP_SIZE,
          TIME,
          DEMANDS,
          FAILED,
          EVENTS,
          CAUSE);

  private final Table table;
  private final Map<String, Source> sources = new LinkedHashMap<>();
  private final List<Count> counts = new ArrayList<>();

  private CcfEvents(Table table) {
    this.table = table;
    if (table.has(TIME) && table.has(DEMANDS)) {
      throw table.invalidHeader("there are columns for both time and demands; keep one");
    }
    Column<Double> exposure = table.has(DEMANDS) ? DEMANDS : TIME;
    for (Row row : table.rows()) {
      counts.add(
          checked(
              new Count(
                  sourceOf(row, exposure),
                  row.get(FAILED),
                  row.get(EVENTS),
                  row.find(CAUSE),
                  row)));
    }
  }

  /**
   * Checks the rows against each other.
   *
   * @throws InvalidInputException if a source's size or exposure changes, more members fail than
   *     there are, or a cause contradicts the number failed
   */
  public static CcfEvents of(Table table) {
    return new CcfEvents(table);
  }

  private Source sourceOf(Row row, Column<Double> exposure) {
    OptionalDouble amount =
        table.has(exposure) ? OptionalDouble.of(row.get(exposure)) : OptionalDouble.empty();
    Source here = new Source(row.get(SOURCE), row.get(GROUP_SIZE), amount);
    Source first = sources.computeIfAbsent(here.name(), name -> here);
    String earlier = " as on the earlier rows of " + Messages.quote(here.name());
    if (first.size() != here.size()) {
      throw row.invalid(GROUP_SIZE, first.size() + earlier);
    }
    if (!first.exposure().equals(amount)) {
      throw row.invalid(exposure, Messages.number(first.exposure().orElseThrow()) + earlier);
    }
    return first;
  }

  private static Count checked(Count count) {
    int size = count.source().size();
    if (count.failed() > size) {
      throw count.row().invalid(FAILED, "at most the group size, " + size);
    }
    boolean placeholder = count.failed() == 0 && count.events() == 0;
    if (count.cause().equals(Optional.of(Cause.INDEPENDENT)) && count.failed() > 1) {
      throw count.row().invalid(FAILED, "1, since the cause is independent");
    }
    if (count.cause().equals(Optional.of(Cause.LETHAL)) && count.failed() != size && !placeholder) {
      throw count.row().invalid(FAILED, size + ", since a lethal shock fails the whole group");
    }
    return count;
  }

  /** The sources, in the order in which they first appear. */
  public List<Source> sources() {
    return List.copyOf(sources.values());
  }

  /** One count for each row. */
  public List<Count> counts() {
    return Collections.unmodifiableList(counts);
  }

  /**
   * For estimators of rates.
   *
   * @throws InvalidInputException if the table has neither time nor demands
   */
  public CcfEvents requireExposure() {
    if (!table.has(TIME) && !table.has(DEMANDS)) {
      throw table.invalidHeader(
          "no column time or demands; this estimator needs each source's exposure");
    }
    return this;
  }
}
