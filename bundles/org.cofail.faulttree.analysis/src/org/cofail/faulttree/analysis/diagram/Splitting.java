package org.cofail.faulttree.analysis.diagram;

import java.util.Arrays;

/** Makes new modules: of a gate's arguments that share events with each other and nothing else. */
final class Splitting extends Rewrite {
  private final Visits visits;

  Splitting(Graph from) {
    super(from);
    visits = new Visits(from);
  }

  @Override
  int gate(int node) {
    if (!from.isAnd(node)) {
      return unchanged(node);
    }
    int[] arguments = from.arguments(node);
    int[] starts = new int[arguments.length];
    for (int i = 0; i < starts.length; i++) {
      starts[i] = visits.earliest[arguments[i] >> 1];
    }
    int[] sorted = Ints.sortedBy(arguments, starts);
    Ints open = new Ints();
    Ints closed = new Ints();
    for (int first = 0, next = 0; first < sorted.length; first = next) {
      int end = visits.latest[sorted[first] >> 1];
      while (next < sorted.length && visits.earliest[sorted[next] >> 1] <= end) {
        end = Math.max(end, visits.latest[sorted[next++] >> 1]);
      }
      int[] overlapping = copy(Arrays.copyOfRange(sorted, first, next));
      if (visits.earliest[sorted[first] >> 1] > visits.entered[node] && end < visits.left[node]) {
        closed.add(to.and(overlapping));
      } else {
        for (int literal : overlapping) {
          open.add(literal);
        }
      }
    }
    open.add(to.and(closed.toArray()));
    return to.and(open.toArray());
  }
}
