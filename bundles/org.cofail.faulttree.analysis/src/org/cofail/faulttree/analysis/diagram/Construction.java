package org.cofail.faulttree.analysis.diagram;

/**
 * The building of a circuit's diagram. It can be stopped at a number of steps, and taken up again.
 */
final class Construction {
  /** Under this many nodes, dropping the dead ones is not worth the loss of the cache. */
  private static final int FIRST_COLLECTION = 1 << 20;

  private final Circuit circuit;
  private final Bdd bdd;
  private final int[] edges;
  private final int[] lastReaders;
  private int next;
  private int lastCollected;
  private boolean stuck;
  private int collectAt = FIRST_COLLECTION;

  Construction(Circuit circuit, Budget budget) {
    this.circuit = circuit;
    bdd = new Bdd(budget);
    edges = new int[circuit.slots()];
    lastReaders = circuit.lastReaders();
    for (next = 1; next < circuit.firstAnd(); next++) {
      edges[next] = bdd.node(next - 1, Graph.TRUE, Graph.FALSE);
    }
  }

  /** Goes on until it is done, has taken so many more steps, or is out of nodes. */
  void advance(long steps) {
    bdd.limitSteps(bdd.steps() + steps);
    while (!isDone() && !stuck) {
      try {
        if (bdd.count() > collectAt) {
          collect();
        }
        edges[next] = bdd.and(edge(circuit.left(next)), edge(circuit.right(next)));
        next++;
      } catch (OverBudget stopped) {
        if (!bdd.isFull()) {
          return;
        }
        boolean again = lastCollected == next;
        collect();
        // With less room than this, the time would go into collecting.
        stuck = again || bdd.count() > bdd.capacity() / 4 * 3;
      }
    }
  }

  private void collect() {
    for (int slot = 1; slot < next; slot++) {
      if (lastReaders[slot] < next) {
        edges[slot] = Graph.TRUE;
      }
    }
    bdd.keepOnly(edges);
    lastCollected = next;
    collectAt = Math.max(collectAt, 3 * bdd.count());
  }

  private int edge(int operand) {
    return edges[operand >> 1] ^ operand & 1;
  }

  boolean isDone() {
    return next == edges.length;
  }

  boolean isStuck() {
    return stuck;
  }

  /** How many ANDs are done. The circuits of one module take its gates in the same order. */
  int progress() {
    return next - circuit.firstAnd();
  }

  long steps() {
    return bdd.steps();
  }

  /** The nodes that it holds, or has held: a table does not shrink. */
  int nodes() {
    return Math.max(bdd.count(), bdd.capacity() / 2);
  }

  Circuit circuit() {
    return circuit;
  }

  Diagram diagram() {
    return bdd.extract(edge(circuit.root), circuit.variables);
  }
}
