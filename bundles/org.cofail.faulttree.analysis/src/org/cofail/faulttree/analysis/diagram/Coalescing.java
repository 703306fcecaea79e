package org.cofail.faulttree.analysis.diagram;

/** Merges each gate that is used once into a parent of the same kind. */
final class Coalescing extends Rewrite {
  Coalescing(Graph from) {
    super(from);
  }

  @Override
  int gate(int node) {
    if (!from.isAnd(node)) {
      return unchanged(node);
    }
    Ints merged = new Ints();
    collect(node, merged);
    return to.and(merged.toArray());
  }

  private void collect(int node, Ints merged) {
    for (int argument : from.arguments(node)) {
      if ((argument & 1) == 0 && from.isAnd(argument >> 1) && uses[argument >> 1] == 1) {
        collect(argument >> 1, merged);
      } else {
        merged.add(copy(argument));
      }
    }
  }
}
