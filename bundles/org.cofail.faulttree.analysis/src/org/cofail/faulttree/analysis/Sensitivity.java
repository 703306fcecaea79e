package org.cofail.faulttree.analysis;

import java.util.function.Consumer;
import org.cofail.faulttree.PointValues;
import org.cofail.faulttree.analysis.diagram.Budget;
import org.cofail.faulttree.analysis.diagram.Diagram;

/** How a program's result answers to changes in its variables, around one set of probabilities. */
final class Sensitivity {
  /**
   * The top's probability after a change.
   *
   * @param fall the old less the new, found without subtracting the two
   */
  record Outcome(double probability, double fall) {}

  private static final double ROUNDING = 1e-13;

  final Chances base;
  private final Program program;
  private final Budget budget;

  Sensitivity(Program program, PointValues numbers, Budget budget) {
    this.program = program;
    this.budget = budget;
    base = program.evaluate(numbers);
  }

  double probability() {
    return base.yes()[program.top()];
  }

  /** The derivative by each variable's probability, from one pass down from the root. */
  double[] derivatives() {
    double[] derivatives = new double[base.yes().length];
    derivatives[program.top()] = 1;
    for (int module = program.diagrams().size() - 1; module >= 0; module--) {
      Diagram diagram = program.diagrams().get(module);
      double[] values = program.sweep(module, base);
      double[] weights = new double[diagram.size()];
      weights[diagram.root() >> 1] =
          signed(diagram.root(), derivatives[program.variableOf(module)]);
      for (int node = diagram.size() - 1; node > 0; node--) {
        int variable = diagram.variable(node);
        int high = diagram.highs()[node];
        int low = diagram.lows()[node];
        derivatives[variable] += weights[node] * gap(values, high, low);
        weights[high >> 1] += signed(high, weights[node] * base.yes()[variable]);
        weights[low >> 1] += signed(low, weights[node] * base.no()[variable]);
      }
    }
    return derivatives;
  }

  /** The outcome of a change to a copy of the variables' probabilities. */
  Outcome after(Consumer<Chances> change) {
    budget.check();
    Chances changed = base.duplicate();
    change.accept(changed);
    double[] falls = new double[base.yes().length];
    for (int i = 0; i < program.variableOf(0); i++) {
      boolean small = base.yes()[i] + changed.yes()[i] <= 1;
      falls[i] = small ? base.yes()[i] - changed.yes()[i] : changed.no()[i] - base.no()[i];
    }
    for (int module = 0; module < program.diagrams().size(); module++) {
      Diagram diagram = program.diagrams().get(module);
      if (anyChanged(diagram.order(), falls)) {
        falls[program.variableOf(module)] = fall(diagram, program.sweep(module, changed), falls);
      }
    }
    double now = changed.yes()[program.top()];
    return new Outcome(now, difference(probability(), now, falls[program.top()]));
  }

  /**
   * The first probability less the second. The refined value keeps the digits of a small
   * difference, but under negations its own terms can cancel, so it stands only if it agrees with
   * the plain one.
   */
  static double difference(double first, double second, double refined) {
    double plain = first - second;
    return Math.abs(refined - plain) <= ROUNDING * (first + second) ? refined : plain;
  }

  private static boolean anyChanged(int[] variables, double[] falls) {
    for (int variable : variables) {
      if (falls[variable] != 0) {
        return true;
      }
    }
    return false;
  }

  /** D(f) = p D(high) + (1 - p) D(low) + (p - p') (P'(high) - P'(low)), with ' for the new. */
  private double fall(Diagram diagram, double[] changedValues, double[] falls) {
    double[] byNode = new double[diagram.size()];
    for (int node = 1; node < byNode.length; node++) {
      int variable = diagram.variable(node);
      int high = diagram.highs()[node];
      int low = diagram.lows()[node];
      byNode[node] =
          base.yes()[variable] * signed(high, byNode[high >> 1])
              + base.no()[variable] * signed(low, byNode[low >> 1])
              + falls[variable] * gap(changedValues, high, low);
    }
    return signed(diagram.root(), byNode[diagram.root() >> 1]);
  }

  /** P(high) - P(low), from the complements where those are the smaller. */
  private static double gap(double[] values, int high, int low) {
    return values[high] + values[low] <= 1
        ? values[high] - values[low]
        : values[low ^ 1] - values[high ^ 1];
  }

  private static double signed(int edge, double value) {
    return (edge & 1) == 0 ? value : -value;
  }
}
