package org.cofail.faulttree.analysis;

import java.util.List;
import org.cofail.faulttree.PointValues;
import org.cofail.faulttree.analysis.diagram.Diagram;

/**
 * The diagrams of a gate's modules, children first. Module i is the variable {@code
 * logic.variables() + i} of those after it, and the last module is the gate.
 *
 * @param ordered over the members of counted groups, as they were built
 * @param diagrams the same over independent variables
 */
record Program(Logic logic, List<Diagram> ordered, List<Diagram> diagrams) {
  int variableOf(int module) {
    return logic.variables() + module;
  }

  int top() {
    return variableOf(diagrams.size() - 1);
  }

  /** The probability of every variable, and so of every module. */
  Chances evaluate(PointValues numbers) {
    Chances chances = logic.chances(numbers, diagrams.size());
    for (int module = 0; module < diagrams.size(); module++) {
      sweep(module, chances);
    }
    return chances;
  }

  /** Sets a module's chances, and returns the probability of each of its edges. */
  double[] sweep(int module, Chances chances) {
    Diagram diagram = diagrams.get(module);
    double[] values = new double[2 * diagram.size()];
    values[0] = 1;
    for (int node = 1; node < diagram.size(); node++) {
      double yes = chances.yes()[diagram.variable(node)];
      double no = chances.no()[diagram.variable(node)];
      int high = diagram.highs()[node];
      int low = diagram.lows()[node];
      values[2 * node] = yes * values[high] + no * values[low];
      values[2 * node + 1] = yes * values[high ^ 1] + no * values[low ^ 1];
    }
    // Rounding can carry a sum just past 1.
    chances.set(
        variableOf(module),
        Math.min(1, values[diagram.root()]),
        Math.min(1, values[diagram.root() ^ 1]));
    return values;
  }
}
