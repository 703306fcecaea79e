package org.cofail.estimators.factors;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.cofail.estimation.option.ValueType;
import org.cofail.estimation.table.CcfEvents;
import org.cofail.estimation.table.CcfEvents.Cause;
import org.cofail.estimation.table.Table;

/**
 * What a table of either kind says.
 *
 * @param sizes the group sizes that its rows give
 * @param exposure the time or demands of all sources together
 * @param fractional whether any row's count is not a whole number
 */
record Records(
    List<Report> reports,
    SortedSet<Double> sizes,
    OptionalDouble exposure,
    boolean fractional,
    List<String> warnings) {
  private record Kind(int size, int failed, Cause cause) {}

  static Records of(Table table) {
    return CodedEvents.isKindOf(table) ? CodedEvents.read(table) : counted(table);
  }

  static boolean isFractional(double count) {
    return count != Math.rint(count);
  }

  /** Rows that are mapped alike are added up first. */
  private static Records counted(Table table) {
    CcfEvents events = CcfEvents.of(table);
    Map<Kind, Double> totals =
        new TreeMap<>(
            Comparator.comparingInt(Kind::size)
                .thenComparingInt(Kind::failed)
                .thenComparing(Kind::cause));
    SortedSet<Double> sizes = new TreeSet<>();
    boolean fractional = false;
    for (CcfEvents.Count count : events.counts()) {
      int size = count.source().size();
      Orders.requireWithinLimit(size, table.origin() + ":" + count.row().line());
      sizes.add((double) size);
      if (count.failed() > 0 && count.events() > 0) {
        Cause cause = count.cause().orElse(count.failed() == 1 ? Cause.INDEPENDENT : Cause.SHOCK);
        totals.merge(new Kind(size, count.failed(), cause), count.events(), Double::sum);
        fractional |= isFractional(count.events());
      }
    }
    List<Report> reports = new ArrayList<>();
    totals.forEach(
        (kind, total) ->
            reports.add(
                new Report(
                    kind.failed() + " of " + kind.size() + ", " + ValueType.spelling(kind.cause()),
                    kind.cause(),
                    OptionalDouble.of(kind.size()),
                    total,
                    kind.cause() == Cause.SHOCK
                        ? Orders.of(kind.size(), k -> k == kind.failed() ? 1 : 0)
                        : new double[0],
                    Optional.empty())));
    OptionalDouble exposure =
        events.sources().stream()
            .flatMapToDouble(source -> source.exposure().stream())
            .reduce(Double::sum);
    if (Double.isInfinite(exposure.orElse(0))) {
      throw table.invalidHeader(
          "the exposures are too large to add up; give them in a larger unit");
    }
    return new Records(reports, sizes, exposure, fractional, List.of());
  }
}
