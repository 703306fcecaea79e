package org.cofail.estimators.factors;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.cofail.estimation.option.ValueType;
import org.cofail.estimation.table.CcfEvents.Cause;
import org.cofail.estimation.table.Column;
import org.cofail.estimation.table.Row;
import org.cofail.estimation.table.Table;
import org.cofail.estimation.table.TableKind;
import org.eclipse.jdt.annotation.NonNull;

/** The table kind {@code ccf-coded}: event reports with an analyst's codes. */
final class CodedEvents {
  private static final Column<String> EVENT =
      Column.of("event", ValueType.TEXT, "A label that no other row has.");
  private static final Column<Double> GROUP_SIZE =
      Column.of(
              "group_size",
              ValueType.number("a number, 1 or more", size -> size >= 1),
              "Members in the group where it happened. For independent failures it may be a mean size, or blank for the mean size of the other rows.")
          .blankAllowed();
  private static final Column<Cause> CAUSE =
      Column.of(
          "cause",
          ValueType.choice(Cause.class),
          "A member failing alone, a shock that members may survive, or one that fails all.");
  private static final Column<Double> EVENTS =
      extra("events", ValueType.NON_NEGATIVE, "How many such events; blank is 1.");
  private static final Column<List<Double>> DEGRADATION =
      extra(
          "degradation",
          ValueType.PROBABILITY.list(';'),
          "For a shock: the chance that each member would have failed, customarily 1 if failed, 0.5 if degraded, 0.1 if incipient. Members not listed have 0.");
  private static final Column<Double> TIMING =
      extra(
          "timing",
          ValueType.PROBABILITY,
          "For a shock: the chance that the failures were close enough in time; blank is 1.");
  private static final Column<Double> SHARED_CAUSE =
      extra(
          "shared_cause",
          ValueType.PROBABILITY,
          "For a shock: the chance that the failures had one cause; blank is 1.");
  private static final Column<Double> APPLICABILITY =
      extra(
          "applicability",
          ValueType.PROBABILITY,
          "The chance that the event could happen in the target plant; blank is 1.");
  private static final Column<Double> RHO =
      extra(
          "rho",
          ValueType.PROBABILITY,
          "For a shock that is mapped up: the chance that it fails each added member.");

  static final TableKind KIND =
      TableKind.of(
          "ccf-coded",
          "A row is one event report as an analyst coded it, or a count of like events.",
          EVENT,
          GROUP_SIZE,
          CAUSE,
          EVENTS,
          DEGRADATION,
          TIMING,
          SHARED_CAUSE,
          APPLICABILITY,
          RHO);

  private CodedEvents() {}

  private static <@NonNull T> Column<T> extra(String name, ValueType<T> type, String help) {
    return Column.of(name, type, help).optional().blankAllowed();
  }

  static boolean isKindOf(Table table) {
    return table.kind().id().equals(KIND.id());
  }

  static Records read(Table table) {
    Set<String> labels = new HashSet<>();
    SortedSet<Double> sizes = new TreeSet<>();
    for (Row row : table.rows()) {
      if (!labels.add(row.get(EVENT))) {
        throw row.invalid(EVENT, "a label that no earlier row has");
      }
      row.find(GROUP_SIZE).ifPresent(sizes::add);
      Orders.requireWithinLimit(
          row.find(GROUP_SIZE).orElse(1.0), table.origin() + ":" + row.line());
      check(row);
    }
    OptionalDouble meanSize = meanSize(table);
    List<Report> reports = new ArrayList<>();
    List<String> warnings = new ArrayList<>();
    boolean fractional = false;
    for (Row row : table.rows()) {
      Report report = report(row, meanSize);
      reports.add(report);
      fractional |=
          Records.isFractional(report.weight())
              || report.weight() > 0
                  && Arrays.stream(report.impact()).anyMatch(Records::isFractional);
      if (report.size().isEmpty()) {
        warnings.add(
            "Independent failures without a group size are counted as they stand, since no shock gives a size to scale them from.");
      }
      if (report.cause() != Cause.SHOCK && report.rho().isPresent()) {
        warnings.add("The column rho is ignored on independent and lethal rows.");
      }
    }
    return new Records(reports, sizes, OptionalDouble.empty(), fractional, warnings);
  }

  private static void check(Row row) {
    Cause cause = row.get(CAUSE);
    if (cause != Cause.INDEPENDENT
        && row.find(GROUP_SIZE).filter(size -> !Records.isFractional(size)).isEmpty()) {
      throw row.invalid(GROUP_SIZE, "a whole number, since the cause is not independent");
    }
    if (cause == Cause.SHOCK) {
      int members = row.get(GROUP_SIZE).intValue();
      if (row.get(DEGRADATION).size() > members) {
        throw row.invalid(DEGRADATION, "at most " + members + " values, one for each member");
      }
      return;
    }
    for (Column<?> code : List.of(DEGRADATION, TIMING, SHARED_CAUSE)) {
      if (!row.text(code.name()).isEmpty()) {
        throw row.invalid(code, "an empty cell, since only a row with the cause shock has codes");
      }
    }
  }

  /** Of the shock and lethal rows, weighted by their events. */
  private static OptionalDouble meanSize(Table table) {
    double events = 0;
    double members = 0;
    for (Row row : table.rows()) {
      if (row.get(CAUSE) != Cause.INDEPENDENT) {
        events += row.find(EVENTS).orElse(1.0);
        members += row.find(EVENTS).orElse(1.0) * row.get(GROUP_SIZE);
      }
    }
    return events > 0 ? OptionalDouble.of(members / events) : OptionalDouble.empty();
  }

  private static Report report(Row row, OptionalDouble meanSize) {
    Cause cause = row.get(CAUSE);
    return new Report(
        row.get(EVENT),
        cause,
        row.find(GROUP_SIZE).isPresent() ? OptionalDouble.of(row.get(GROUP_SIZE)) : meanSize,
        row.find(EVENTS).orElse(1.0) * row.find(APPLICABILITY).orElse(1.0),
        cause == Cause.SHOCK ? impact(row) : new double[0],
        row.find(RHO));
  }

  /**
   * With the chance c q the failures are one event, whose order has the generating function prod (1
   * - p_i + p_i z). Otherwise they are sum p_i single failures.
   */
  private static double[] impact(Row row) {
    int size = row.get(GROUP_SIZE).intValue();
    double[] together = new double[size + 1];
    together[0] = 1;
    double singles = 0;
    for (double p : row.get(DEGRADATION)) {
      for (int k = size; k >= 1; k--) {
        together[k] = (1 - p) * together[k] + p * together[k - 1];
      }
      together[0] *= 1 - p;
      singles += p;
    }
    double shared = row.find(TIMING).orElse(1.0) * row.find(SHARED_CAUSE).orElse(1.0);
    double[] impact = Orders.of(size, k -> shared * together[k]);
    impact[1] += (1 - shared) * singles;
    return impact;
  }
}
