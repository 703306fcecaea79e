package org.cofail.faulttree.analysis;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.cofail.faulttree.Event;
import org.cofail.faulttree.Formula;
import org.cofail.faulttree.analysis.Graph.Vertex;

/** Turns a graph into a diagram, for one order of the variables. */
final class Translation {
  private final Bdd bdd;

  private Translation(Bdd bdd) {
    this.bdd = bdd;
  }

  static Diagram of(Graph graph, List<Event> variables, Bdd bdd) {
    Map<String, Integer> levels = new HashMap<>();
    variables.forEach(event -> levels.put(event.id(), levels.size()));
    Translation translation = new Translation(bdd);
    int[] edges = new int[graph.vertices.size()];
    for (Vertex vertex : graph.vertices) {
      if (vertex.formula instanceof Formula.Compound compound) {
        edges[vertex.number] =
            translation.combine(
                compound,
                vertex.children.stream().mapToInt(child -> edges[child.number]).toArray());
      } else if (vertex.formula instanceof Formula.Reference leaf) {
        edges[vertex.number] = bdd.variable(levels.get(leaf.id()));
      } else {
        edges[vertex.number] = ((Formula.Constant) vertex.formula).value() ? Bdd.TRUE : Bdd.FALSE;
      }
    }
    return bdd.extract(edges[graph.root.number]);
  }

  private int combine(Formula.Compound formula, int[] arguments) {
    return switch (formula.connective()) {
      case AND -> fold(arguments, bdd::and);
      case OR -> fold(arguments, bdd::or);
      case NOT, NAND -> Bdd.not(fold(arguments, bdd::and));
      case NOR -> Bdd.not(fold(arguments, bdd::or));
      case XOR -> fold(arguments, bdd::xor);
      case IFF -> fold(arguments, (f, g) -> Bdd.not(bdd.xor(f, g)));
      case IMPLY -> bdd.or(Bdd.not(arguments[0]), arguments[1]);
      case ATLEAST -> atLeast(formula.min(), arguments);
      case CARDINALITY ->
          bdd.and(
              atLeast(formula.min(), arguments),
              Bdd.not(atLeast(Math.min(formula.max(), arguments.length) + 1, arguments)));
    };
  }

  /** For operations that commute and associate. */
  private int fold(int[] arguments, IntBinaryOperator operation) {
    return deepestFirst(arguments).reduce(operation).orElseThrow();
  }

  private int atLeast(int needed, int[] arguments) {
    // reached[j]: at least j of the arguments so far are true.
    int[] reached = new int[needed + 1];
    Arrays.fill(reached, 1, reached.length, Bdd.FALSE);
    for (int argument : deepestFirst(arguments).toArray()) {
      for (int j = needed; j >= 1; j--) {
        reached[j] = bdd.or(reached[j], bdd.and(argument, reached[j - 1]));
      }
    }
    return reached[needed];
  }

  /** Each step then adds nodes above the result so far, and does not rebuild it. */
  private IntStream deepestFirst(int[] edges) {
    return Arrays.stream(edges)
        .boxed()
        .sorted(Comparator.comparingInt(edge -> -bdd.level(edge)))
        .mapToInt(Integer::intValue);
  }
}
