package org.cofail.estimators.incomplete;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.cofail.estimation.option.CommonOptions;
import org.cofail.estimation.option.ValueType;
import org.cofail.estimation.result.Result;
import org.cofail.estimation.table.CcfEvents;
import org.cofail.estimation.table.Column;
import org.cofail.estimation.table.Row;
import org.cofail.estimation.table.Table;
import org.cofail.estimation.table.TableKind;

/** The table kind {@code ccf-ambiguous}, and a checked view of it. */
final class AmbiguousCounts {
  /**
   * The events that are known only to have one of some orders.
   *
   * @param members those orders less 1, rising
   * @param row the first row with events of this set, for messages
   */
  record OrderSet(int[] members, double events, Row row) {}

  private static final Column<Integer> GROUP_SIZE =
      Column.of(
          "group_size",
          ValueType.whole(2, CommonOptions.LARGEST_GROUP),
          "Members in the group; the same on all rows.");
  private static final Column<List<Integer>> ORDERS =
      Column.of(
          "orders",
          ValueType.whole(1, CommonOptions.LARGEST_GROUP).list(';'),
          "The numbers of members that may have failed, such as 2 or 1;2;3.");

  static final TableKind KIND =
      TableKind.of(
          "ccf-ambiguous",
          "A row counts the events for which the number of failed members is known to be one of a list.",
          GROUP_SIZE,
          ORDERS,
          CcfEvents.EVENTS);

  final int size;

  /** The sets that have events, the largest first, in an order that the rows do not affect. */
  final List<OrderSet> sets;

  final double total;

  AmbiguousCounts(Table table) {
    size = table.rows().get(0).get(GROUP_SIZE);
    Comparator<int[]> largestFirst =
        (x, y) -> x.length != y.length ? y.length - x.length : Arrays.compare(x, y);
    Map<int[], OrderSet> found = new TreeMap<>(largestFirst);
    for (Row row : table.rows()) {
      if (row.get(GROUP_SIZE) != size) {
        throw row.invalid(GROUP_SIZE, size + " as on the earlier rows");
      }
      int[] members =
          row.get(ORDERS).stream().mapToInt(order -> order - 1).distinct().sorted().toArray();
      if (members[members.length - 1] >= size) {
        throw row.invalid(ORDERS, "orders from 1 to the group size, " + size);
      }
      if (row.get(CcfEvents.EVENTS) > 0) {
        OrderSet earlier = found.getOrDefault(members, new OrderSet(members, 0, row));
        found.put(
            members,
            new OrderSet(members, earlier.events + row.get(CcfEvents.EVENTS), earlier.row));
      }
    }
    sets = List.copyOf(found.values());
    total = Limits.events(sets.stream().mapToDouble(OrderSet::events).sum());
  }

  /** The sets of more than one order. */
  List<OrderSet> ambiguous() {
    return sets.stream().filter(set -> set.members.length > 1).toList();
  }

  /** These parameters, plus the events whose order is certain. */
  double[] withCertain(double[] prior) {
    double[] sums = prior.clone();
    for (OrderSet set : sets) {
      if (set.members.length == 1) {
        sums[set.members[0]] += set.events;
      }
    }
    return sums;
  }

  void warnOfAssumption(Result.Builder result) {
    if (!ambiguous().isEmpty()) {
      result.warn(
          "This assumes that the chance of being recorded as a given list is the same for every order in"
              + " the list. If the doubt favours one order, the estimates are biased however many events there are.");
    }
  }
}
