package org.cofail.fill;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.cofail.faulttree.Expression;
import org.cofail.faulttree.Model;
import org.cofail.faulttree.Operator;
import org.cofail.faulttree.Parameter;

/**
 * Finds the place of the failure rate in an event's expression, so that the rest of it can stay.
 */
final class RateSlot {
  private static final int LONGEST_CHAIN = 100;

  /** The position of the rate among each law's arguments. */
  private static final Map<Operator, Integer> LAWS =
      Map.of(Operator.EXPONENTIAL, 0, Operator.GLM, 1, Operator.PERIODIC_TEST, 0);

  private final Model model;

  RateSlot(Model model) {
    this.model = model;
  }

  /**
   * The expression with another rate: in place of an earlier estimate, or else in its one failure
   * law. Nothing if it has no single such place. A shared parameter is copied, never changed.
   */
  Optional<Expression> fill(Expression present, Expression rate) {
    Expression own = unaliased(present);
    // The span of a rate per demand is in demands, and a rate per hour would take it for hours.
    if (own.tree().anyMatch(part -> isEstimated(part, Provenance.RATE_PER_DEMAND))) {
      return Optional.empty();
    }
    // An estimated rate in another place, such as that of repair, is not the one to replace.
    boolean inPlace =
        own.tree()
            .filter(RateSlot::isLaw)
            .map(Expression.Operation.class::cast)
            .allMatch(
                law ->
                    law.arguments()
                        .get(LAWS.get(law.operator()))
                        .tree()
                        .anyMatch(this::isEstimatedRate));
    if (inPlace && own.tree().filter(this::isEstimatedRate).distinct().count() == 1) {
      return Optional.of(Expressions.rewritten(own, part -> isEstimatedRate(part) ? rate : part));
    }
    if (own.tree().filter(RateSlot::isLaw).count() != 1) {
      return Optional.empty();
    }
    return Optional.of(
        Expressions.rewritten(
            own,
            part -> {
              if (part instanceof Expression.Operation law && isLaw(law)) {
                List<Expression> arguments = new ArrayList<>(law.arguments());
                arguments.set(LAWS.get(law.operator()), rate);
                return law.operator().of(arguments);
              }
              return part;
            }));
  }

  boolean dependsOnTime(Expression expression) {
    return Stream.concat(
            Stream.of(expression),
            Expressions.reached(model, List.of(expression)).stream().map(Parameter::expression))
        .flatMap(Expression::tree)
        .anyMatch(part -> part instanceof Expression.MissionTime || isLaw(part));
  }

  /** Whether it is more than an exponential over the mission time. */
  static boolean hasOwnTimes(Expression expression) {
    return !(expression instanceof Expression.Operation law
        && law.operator() == Operator.EXPONENTIAL
        && law.arguments().get(1) instanceof Expression.MissionTime);
  }

  /** What a bare reference stands for, with its names made valid in any scope. */
  private Expression unaliased(Expression expression) {
    Expression found = expression;
    for (int i = 0;
        i < LONGEST_CHAIN
            && found instanceof Expression.Reference alias
            && model.parameters().containsKey(alias.id());
        i++) {
      found = byFullNames(model.parameters().get(alias.id()).expression());
    }
    return found;
  }

  /** The same expression for use outside its fault tree, where a private name needs its path. */
  static Expression byFullNames(Expression expression) {
    return Expressions.rewritten(
        expression,
        part ->
            part instanceof Expression.Reference reference
                ? Expression.parameter(reference.id())
                : part);
  }

  private boolean isEstimatedRate(Expression part) {
    return isEstimated(part, Provenance.RATE_PER_HOUR);
  }

  private boolean isEstimated(Expression part, String quantity) {
    return part instanceof Expression.Reference reference
        && model.parameters().containsKey(reference.id())
        && quantity.equals(
            model
                .parameters()
                .get(reference.id())
                .declaration()
                .attributes()
                .get(Provenance.QUANTITY));
  }

  private static boolean isLaw(Expression part) {
    return part instanceof Expression.Operation operation && LAWS.containsKey(operation.operator());
  }
}
