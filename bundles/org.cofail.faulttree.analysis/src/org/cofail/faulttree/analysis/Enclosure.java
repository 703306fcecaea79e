package org.cofail.faulttree.analysis;

import java.util.Arrays;
import java.util.Optional;
import org.cofail.faulttree.PointValues;
import org.cofail.faulttree.analysis.diagram.Bracket;
import org.cofail.faulttree.analysis.diagram.Budget;
import org.cofail.faulttree.analysis.diagram.Diagram;
import org.cofail.faulttree.analysis.diagram.Graph;
import org.cofail.faulttree.analysis.diagram.OverBudget;
import org.cofail.faulttree.analysis.diagram.Unfolding;

/**
 * Bounds for a gate that has no exact diagram, at ever finer cut-offs: a {@link Bracket} for each
 * module that lost its race, and a pruned {@link Unfolding} where members of groups are counted.
 */
final class Enclosure {
  private static final double FIRST_CUT_OFF = 0.1;
  private static final double REFINEMENT = 10;
  private static final double CLOSE_ENOUGH = 1e-6;

  /** Making a node in an unfolding takes as long as so many steps. */
  private static final int STEPS_PER_COPY = 4;

  private final Compilation compilation;

  /** The last variable, which ranges from 0 to 1. The gate is the one before it. */
  private final int unknown;

  /** Each variable at its least probability, and at its greatest. */
  private final Chances least;

  private final Chances most;

  private Enclosure(Compilation compilation, PointValues numbers) {
    this.compilation = compilation;
    least = compilation.logic.chances(numbers, compilation.diagrams.size() + 1);
    most = least.duplicate();
    unknown = least.yes().length - 1;
    least.fix(unknown, false);
    most.fix(unknown, true);
  }

  /** Empty if the budget allows nothing better than 0 and 1. */
  static Optional<Bounds> of(Compilation compilation, PointValues numbers, Budget budget) {
    Enclosure enclosure = new Enclosure(compilation, numbers);
    int top = enclosure.unknown - 1;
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
        steps += enclose(variable, lower, bracket.upper(), cutOff, budget);
        if (Arrays.stream(lower.order()).allMatch(this::isKnownAndIndependent)) {
          tighten(variable, bracket.slack(false), bracket.slack(true));
        }
      } else {
        Diagram exact = compilation.diagrams.get(module).orElseThrow();
        steps += enclose(variable, exact, exact, cutOff, budget);
      }
    }
    return steps;
  }

  /** Returns the steps that it took. */
  private long enclose(
      int variable, Diagram lowerFunction, Diagram upperFunction, double cutOff, Budget budget) {
    Optional<Unfolding.Pruning> pruning =
        Optional.of(new Unfolding.Pruning(each -> most.yes()[each], cutOff, unknown));
    Diagram lower = compilation.unfolded(lowerFunction, pruning, budget);
    Diagram upper =
        upperFunction == lowerFunction
            ? lower
            : compilation.unfolded(upperFunction, pruning, budget);
    least.set(variable, extreme(lower, 0, false), extreme(lower, 1, true));
    most.set(variable, extreme(upper, 0, true), extreme(upper, 1, false));
    return lower == lowerFunction ? 0 : STEPS_PER_COPY * ((long) lower.size() + upper.size());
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
