package org.cofail.estimators.incomplete;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.cofail.estimation.Messages;
import org.cofail.estimation.option.CommonOptions;
import org.cofail.estimation.option.ValueType;
import org.cofail.estimation.table.CcfEvents;
import org.cofail.estimation.table.Column;
import org.cofail.estimation.table.Row;
import org.cofail.estimation.table.Table;
import org.cofail.estimation.table.TableKind;

/**
 * The table kind {@code ccf-margins}, and a checked view of it. Sources and causes are held in the
 * order of their names, so that the order of the rows cannot change a sampled digit. The cell of
 * order k and cause j has the index (k - 1) causes + j.
 */
final class Margins {
  private enum Margin {
    ORDER,
    CAUSE
  }

  /** The two sets of totals of one table of counts; order k is at index k - 1. */
  record Totals(int[] byOrder, int[] byCause) {}

  private static final double MOST_EVENTS = 200_000;
  private static final double MOST_CAUSES = 100;
  private static final double MOST_CELLS = 2_000_000;

  private static final Column<Integer> GROUP_SIZE =
      Column.of(
          "group_size",
          ValueType.whole(2, CommonOptions.LARGEST_GROUP),
          "Members in the group; the same on all rows.");
  private static final Column<Margin> MARGIN =
      Column.of(
          "margin",
          ValueType.choice(Margin.class),
          "Whether the row is the total of an order or of a cause.");
  private static final Column<String> LABEL =
      Column.of(
          "label", ValueType.TEXT, "The number of members that failed, or the name of the cause.");
  private static final Column<Long> EVENTS =
      Column.of("events", ValueType.COUNT, "The source's total for that label.");

  static final TableKind KIND =
      TableKind.of(
          "ccf-margins",
          "A row gives one source's total of events for one order, or for one cause. Each source's two sets"
              + " of totals have the same sum; an absent row counts 0.",
          CcfEvents.SOURCE,
          GROUP_SIZE,
          CcfEvents.TIME,
          CcfEvents.DEMANDS,
          MARGIN,
          LABEL,
          EVENTS);

  final int size;
  final double exposure;
  final List<String> causes;

  /** The indices of the causes, in the order in which they first appear. */
  final int[] shown;

  final List<Totals> sources = new ArrayList<>();
  final Totals pooled;

  Margins(Table table) {
    if (table.has(CcfEvents.TIME) == table.has(CcfEvents.DEMANDS)) {
      throw table.invalidHeader(
          "expected either a column time or a column demands, with each source's exposure");
    }
    size = table.rows().get(0).get(GROUP_SIZE);
    Map<String, List<Row>> bySource = new TreeMap<>();
    Set<String> names = new LinkedHashSet<>();
    for (Row row : table.rows()) {
      if (row.get(GROUP_SIZE) != size) {
        throw row.invalid(GROUP_SIZE, size + " as on the earlier rows");
      }
      if (row.get(MARGIN) == Margin.CAUSE) {
        names.add(row.get(LABEL));
      }
      bySource.computeIfAbsent(row.get(CcfEvents.SOURCE), name -> new ArrayList<>()).add(row);
    }
    if (names.size() < 2) {
      throw table.invalidHeader(
          "expected totals for at least two causes, found "
              + names.size()
              + "; without causes, use alpha-factor.bayes");
    }
    Limits.atMost(names.size(), MOST_CAUSES, "causes", "merge the rare ones");
    Limits.atMost(
        (double) bySource.size() * size * names.size(),
        MOST_CELLS,
        "cells in the sources' tables",
        "merge sources or causes");
    Limits.atMost(
        table.rows().stream().mapToDouble(row -> row.get(EVENTS)).sum() / 2,
        MOST_EVENTS,
        "events",
        "use fewer sources");
    causes = names.stream().sorted().toList();
    shown = names.stream().mapToInt(causes::indexOf).toArray();
    pooled = new Totals(new int[size], new int[causes.size()]);
    Column<Double> amount = table.has(CcfEvents.TIME) ? CcfEvents.TIME : CcfEvents.DEMANDS;
    bySource.values().forEach(rows -> sources.add(read(rows, amount)));
    Limits.atMost(
        Arrays.stream(largest()).sum(),
        MOST_CELLS,
        "possible counts over all cells",
        "merge causes");
    exposure =
        Limits.exposure(
            bySource.values().stream().mapToDouble(rows -> rows.get(0).get(amount)).sum(),
            "the exposure");
  }

  private Totals read(List<Row> rows, Column<Double> amount) {
    Totals totals = new Totals(new int[size], new int[causes.size()]);
    Row first = rows.get(0);
    String name = Messages.quote(first.get(CcfEvents.SOURCE));
    ValueType<Integer> order = ValueType.whole(1, size);
    for (Row row : rows) {
      if (!row.get(amount).equals(first.get(amount))) {
        throw row.invalid(
            amount, Messages.number(first.get(amount)) + " as on the earlier rows of " + name);
      }
      int events = row.get(EVENTS).intValue();
      if (row.get(MARGIN) == Margin.ORDER) {
        int k =
            order
                .parse(row.get(LABEL))
                .orElseThrow(() -> row.invalid(LABEL, "an order: " + order.expected()));
        totals.byOrder[k - 1] += events;
        pooled.byOrder[k - 1] += events;
      } else {
        int cause = causes.indexOf(row.get(LABEL));
        totals.byCause[cause] += events;
        pooled.byCause[cause] += events;
      }
    }
    int byOrder = Arrays.stream(totals.byOrder).sum();
    int byCause = Arrays.stream(totals.byCause).sum();
    if (byOrder != byCause) {
      throw rows.get(rows.size() - 1)
          .invalid(
              EVENTS,
              "equal sums for "
                  + name
                  + ", which has "
                  + byOrder
                  + " events by order and "
                  + byCause
                  + " by cause");
    }
    return totals;
  }

  int cells() {
    return size * causes.size();
  }

  int cell(int orderIndex, int cause) {
    return orderIndex * causes.size() + cause;
  }

  /** The most events that each cell can hold. */
  int[] largest() {
    int[] largest = new int[cells()];
    Arrays.setAll(
        largest,
        cell ->
            Math.min(pooled.byOrder[cell / causes.size()], pooled.byCause[cell % causes.size()]));
    return largest;
  }

  /** As in {@code wear:2}. */
  String subject(int orderIndex, int cause) {
    return causes.get(cause) + ":" + (orderIndex + 1);
  }
}
