package org.cofail.fill;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.numbers.combinatorics.BinomialCoefficientDouble;
import org.cofail.estimation.Messages;
import org.cofail.estimation.NoEstimateException;
import org.cofail.estimation.handover.Basis;
import org.cofail.estimation.handover.GroupRates;
import org.cofail.estimation.handover.Window;
import org.cofail.faulttree.CcfModel;
import org.cofail.faulttree.Expression;
import org.cofail.faulttree.Operator;
import org.cofail.faulttree.PointValues;

/**
 * Rates as an alpha-factor group, which is exact: with the total sum of C(m-1,k-1) Q_k and factors
 * proportional to C(m,k) Q_k, the non-staggered formula returns each Q_k. They stay expressions,
 * and so can follow the mission time.
 */
final class RateExpressions {
  /** Stands between the prefix and the order in the name of a rate. Part of the stored format. */
  static final String RATE = "-rate-";

  private RateExpressions() {}

  static GroupExpressions of(GroupRates rates, Optional<Window> window, String prefix) {
    int size = rates.size();
    if (rates.basicRates().stream().allMatch(law -> law.mean() == 0)) {
      throw new NoEstimateException(
          "every rate is 0, which would say that the group cannot fail; use a Bayesian estimator");
    }
    String unit = rates.basis() == Basis.TIME ? "per hour" : "per demand";
    List<Named> parameters = new ArrayList<>();
    List<Expression> onOneMember = new ArrayList<>();
    List<Expression> ofOrder = new ArrayList<>();
    for (int k = 1; k <= size; k++) {
      String event =
          "the event that fails exactly " + k + " named " + (k == 1 ? "member" : "members");
      Named rate =
          new Named(
              prefix + RATE + k,
              "Rate " + unit + " of " + event,
              Deviates.of(rates.basicRates().get(k - 1)));
      Named basic =
          new Named(
              prefix + "-q-" + k, "Probability of " + event, probability(rate.reference(), window));
      parameters.add(rate);
      parameters.add(basic);
      onOneMember.add(times(BinomialCoefficientDouble.value(size - 1, k - 1), basic.reference()));
      ofOrder.add(times(BinomialCoefficientDouble.value(size, k), basic.reference()));
    }
    Named all =
        new Named(
            prefix + "-q-sum",
            "Sum of the probabilities of all the group's events",
            Operator.ADD.of(ofOrder));
    parameters.add(all);
    return new GroupExpressions(
        CcfModel.ALPHA_FACTOR,
        Optional.of(Deviates.atMostOne(Operator.ADD.of(onOneMember))),
        ofOrder.stream()
            .map(order -> Deviates.atMostOne(Deviates.divide(order, all.reference())))
            .toList(),
        parameters,
        warnings(rates, window));
  }

  private static Expression times(double count, Expression each) {
    return count == 1 ? each : Operator.MUL.of(Expression.of(count), each);
  }

  /** The formulas of {@link Window#probability}. */
  static Expression probability(Expression rate, Optional<Window> window) {
    Expression span =
        window.map(fixed -> Expression.of(fixed.length())).orElse(Expression.MISSION_TIME);
    Expression failedByEnd = Operator.EXPONENTIAL.of(rate, span);
    if (window.isEmpty() || window.get().kind() == Window.Kind.MISSION) {
      return failedByEnd;
    }
    Expression y = Operator.MUL.of(rate, span);
    // y/2 (1 - y/3 (1 - y/4 (1 - y/5 (1 - y/6)))), where the closed form cancels.
    Expression series = Operator.DIV.of(y, Expression.of(6));
    for (int divisor = 5; divisor >= 2; divisor--) {
      series =
          Operator.MUL.of(
              Operator.DIV.of(y, Expression.of(divisor)), Operator.SUB.of(Deviates.ONE, series));
    }
    Expression closed = Operator.SUB.of(Deviates.ONE, Deviates.divide(failedByEnd, y));
    Expression mean = Operator.ITE.of(Operator.LT.of(y, Expression.of(0.01)), series, closed);
    return Deviates.atMostOne(Operator.MAX.of(mean, Expression.of(0)));
  }

  private static List<String> warnings(GroupRates rates, Optional<Window> window) {
    List<String> warnings = new ArrayList<>();
    if (rates.sampler().isPresent()) {
      warnings.add(
          "The model holds each rate as a gamma with its own mean and sd. Point values are exact,"
              + " but a tool that samples them loses the dependence between the rates.");
    }
    if (window.isPresent() && total(rates, window.get()) > 1) {
      throw new NoEstimateException(
          "a member's total probability comes to "
              + Messages.number(total(rates, window.get()))
              + ", and an Open-PSA group cannot hold more than 1; check the time unit, mission_time and test_interval");
    }
    double limit = longestMission(rates);
    if (window.isEmpty() && limit < 2 * PointValues.DEFAULT_MISSION_TIME) {
      warnings.add(
          "The group holds for mission times up to "
              + Messages.number(limit)
              + " hours. Beyond that a member's"
              + " total passes 1, which Open-PSA cannot hold, and results are too low; other tools will not say so.");
    }
    return warnings;
  }

  /** The hours, rounded down to three digits, up to which a member's total stays within 1. */
  private static double longestMission(GroupRates rates) {
    double holds = 0;
    double fails = 1e9;
    while (fails - holds > 1e-6 * fails) {
      double middle = (holds + fails) / 2;
      if (total(rates, new Window(Window.Kind.MISSION, middle)) > 1) {
        fails = middle;
      } else {
        holds = middle;
      }
    }
    return BigDecimal.valueOf(holds).round(new MathContext(3, RoundingMode.DOWN)).doubleValue();
  }

  private static double total(GroupRates rates, Window window) {
    return IntStream.range(0, rates.size())
        .mapToDouble(
            i ->
                BinomialCoefficientDouble.value(rates.size() - 1, i)
                    * window.probability(rates.basicRates().get(i).mean()))
        .sum();
  }
}
