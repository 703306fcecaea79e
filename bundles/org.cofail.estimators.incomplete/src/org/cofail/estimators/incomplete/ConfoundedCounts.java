package org.cofail.estimators.incomplete;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.cofail.estimation.result.Result;
import org.cofail.estimation.table.CcfEvents;
import org.cofail.estimation.table.Table;

/** The records of one group size, added up over the sources. */
final class ConfoundedCounts {
  final int size;
  final double exposure;

  /** Whether every event has a cause. */
  final boolean complete;

  /** Independent and lethal events; 0 unless the records are complete. */
  final double independent;

  final double lethal;

  /** By order: non-lethal shocks if the records are complete, else all events. Entry 0 is 0. */
  private final double[] counts;

  private final boolean unseenShocks;

  ConfoundedCounts(Table table) {
    CcfEvents records = CcfEvents.of(table).requireExposure();
    size = commonSize(records);
    exposure =
        Limits.exposure(
            records.sources().stream().mapToDouble(each -> each.exposure().orElseThrow()).sum(),
            "the exposure");
    List<CcfEvents.Count> events =
        records.counts().stream().filter(each -> each.events() > 0 && each.failed() > 0).toList();
    unseenShocks =
        records.counts().stream().anyMatch(each -> each.events() > 0 && each.failed() == 0);
    complete = events.stream().anyMatch(each -> each.cause().isPresent());
    Limits.events(events.stream().mapToDouble(CcfEvents.Count::events).sum());
    counts = new double[size + 1];
    double alone = 0;
    double together = 0;
    for (CcfEvents.Count count : events) {
      if (complete && count.cause().isEmpty()) {
        throw count
            .row()
            .invalid(
                CcfEvents.CAUSE, "a cause, as on other rows; give one for every event or for none");
      }
      switch (count.cause().orElse(CcfEvents.Cause.SHOCK)) {
        case INDEPENDENT -> alone += count.events();
        case LETHAL -> together += count.events();
        case SHOCK -> counts[count.failed()] += count.events();
      }
    }
    independent = alone;
    lethal = together;
  }

  private static int commonSize(CcfEvents records) {
    int first = records.sources().get(0).size();
    for (CcfEvents.Count count : records.counts()) {
      if (count.source().size() < 2) {
        throw count.row().invalid(CcfEvents.GROUP_SIZE, "a group of at least 2 members");
      }
      if (count.source().size() != first) {
        throw count
            .row()
            .invalid(
                CcfEvents.GROUP_SIZE,
                first
                    + " as on the earlier rows; bfr.mle and bfr.bayes take groups of several sizes");
      }
    }
    return first;
  }

  double[] counts() {
    return counts.clone();
  }

  /** All the events of one order, whatever their cause. */
  double observed(int order) {
    return counts[order] + (order == 1 ? independent : 0) + (order == size ? lethal : 0);
  }

  /** Why the counts cannot tell the three causes apart, if they cannot. */
  Optional<String> whyUnidentified() {
    if (complete) {
      return Optional.empty();
    }
    if (size < 4) {
      return Optional.of("a group of " + size + " gives " + size + " counts for four parameters");
    }
    return Arrays.stream(counts, 2, size).sum() > 0
        ? Optional.empty()
        : Optional.of("no event failed from 2 to " + (size - 1) + " members");
  }

  void describe(Result.Builder result) {
    result
        .condition("Group size", Integer.toString(size))
        .condition("Causes", complete ? "known for every event" : "not recorded");
    if (unseenShocks) {
      result.warn(
          "Events that failed no member are left out: the model counts only visible shocks.");
    }
  }
}
