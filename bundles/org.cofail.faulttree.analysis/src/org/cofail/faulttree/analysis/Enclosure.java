package org.cofail.faulttree.analysis;

import java.util.Arrays;
import java.util.Optional;
import org.cofail.faulttree.PointValues;
import org.cofail.faulttree.analysis.diagram.Bracket;
import org.cofail.faulttree.analysis.diagram.Budget;
import org.cofail.faulttree.analysis.diagram.Diagram;
import org.cofail.faulttree.analysis.diagram.Graph;
import org.cofail.faulttree.analysis.diagram.OverBudget;

/** Bounds for a gate with modules that have no diagram: {@link Bracket}s at ever finer cut-offs. */
final class Enclosure {
  private static final double FIRST_CUT_OFF = 0.1;
  private static final double REFINEMENT = 10;
  private static final double CLOSE_ENOUGH = 1e-6;

  private final Compilation compilation;

  /** Each variable at its least probability, and at its greatest. */
  private final Chances least;

  private final Chances most;

  private Enclosure(Compilation compilation, PointValues numbers) {
    this.compilation = compilation;
    least = compilation.logic.chances(numbers, compilation.diagrams.size());
    most = least.duplicate();
  }

  /** Empty if the budget allows nothing better than 0 and 1. */
  static Optional<Bounds> of(Compilation compilation, PointValues numbers, Budget budget) {
    Enclosure enclosure = new Enclosure(compilation, numbers);
    int top = enclosure.least.yes().length - 1;
    Bounds best = new Bounds(0, 1);
    long left = budget.steps() / 4;
    for (double cutOff = FIRST_CUT_OFF; cutOff > Double.MIN_NORMAL; cutOff /= REFINEMENT) {
      long steps;
      try {
        steps = enclosure.refine(cutOff, new Budget(budget.nodes() / 2, left, budget.checkpoint()));
      } catch (OverBudget tooFine) {
        break;
      }
      best =
          new Bounds(
              Math.max(best.lower(), enclosure.least.yes()[top]),
              Math.min(best.upper(), enclosure.most.yes()[top]));
      left -= steps;
      if (left < 2 * steps || best.upper() - best.lower() <= CLOSE_ENOUGH * best.lower()) {
        break;
      }
    }
    return best.lower() > 0 || best.upper() < 1 ? Optional.of(best) : Optional.empty();
  }

  /** Returns the steps that it took. */
  private long refine(double cutOff, Budget budget) {
    long steps = 0;
    for (int module = 0; module < compilation.diagrams.size(); module++) {
      int variable = compilation.logic.variables() + module;
      if (compilation.lost.containsKey(module)) {
        Budget left = new Budget(budget.nodes(), budget.steps() - steps, budget.checkpoint());
        Bracket bracket =
            new Bracket(compilation.lost.get(module), each -> most.yes()[each], cutOff, left);
        steps += bracket.steps();
        Diagram lower = bracket.lower();
        enclose(variable, lower, bracket.upper(), budget);
        if (Arrays.stream(lower.order()).allMatch(this::isKnownAndIndependent)) {
          tighten(variable, bracket.slack(false), bracket.slack(true));
        }
      } else {
        Diagram exact = compilation.diagrams.get(module).orElseThrow();
        enclose(variable, exact, exact, budget);
      }
    }
    return steps;
  }

  private void enclose(int variable, Diagram lowerFunction, Diagram upperFunction, Budget budget) {
    Diagram lower = compilation.unfolded(lowerFunction, budget);
    Diagram upper = compilation.unfolded(upperFunction, budget);
    least.set(variable, extreme(lower, 0, false), extreme(lower, 1, true));
    most.set(variable, extreme(upper, 0, true), extreme(upper, 1, false));
  }

  private boolean isKnownAndIndependent(int variable) {
    return least.yes()[variable] == most.yes()[variable]
        && compilation.logic.countedGroupOf(variable) == Graph.NO_GROUP;
  }

  private void tighten(int variable, double aboveLower, double belowUpper) {
    double lower = least.yes()[variable];
    double upper = most.yes()[variable];
    double notLower = least.no()[variable];
    double notUpper = most.no()[variable];
    least.set(
        variable, Math.max(lower, upper - belowUpper), Math.min(notLower, notUpper + belowUpper));
    most.set(
        variable, Math.min(upper, lower + aboveLower), Math.max(notUpper, notLower - aboveLower));
  }

  /** Each node takes the worse end of its variable's range, which is safe under negations too. */
  private double extreme(Diagram diagram, int sign, boolean greatest) {
    double[] values = new double[2 * diagram.size()];
    values[0] = 1;
    for (int edge = 2; edge < values.length; edge++) {
      int variable = diagram.variable(edge >> 1);
      double high = values[diagram.highs()[edge >> 1] ^ edge & 1];
      double low = values[diagram.lows()[edge >> 1] ^ edge & 1];
      double one = least.yes()[variable] * high + least.no()[variable] * low;
      double other = most.yes()[variable] * high + most.no()[variable] * low;
      values[edge] = greatest ? Math.max(one, other) : Math.min(one, other);
    }
    return Math.min(1, values[diagram.root() ^ sign]);
  }
}
