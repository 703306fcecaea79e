package org.cofail.fill;

import org.cofail.estimation.handover.EventValue;
import org.cofail.estimation.handover.Law;
import org.cofail.faulttree.Expression;
import org.cofail.faulttree.Operator;

/**
 * Laws as expressions. SCRAM refuses a probability or a divisor whose range, as it reckons it,
 * might be wrong, so those are bounded in ways that leave their values as they are.
 */
final class Deviates {
  static final Expression ONE = Expression.of(1);

  private Deviates() {}

  static Expression of(Law law) {
    if (law instanceof Law.Gamma gamma) {
      return Operator.GAMMA_DEVIATE.of(
          Expression.of(gamma.shape()), Expression.of(1 / gamma.rate()));
    }
    if (law instanceof Law.Beta beta) {
      return Operator.BETA_DEVIATE.of(Expression.of(beta.a()), Expression.of(beta.b()));
    }
    return Expression.of(law.mean());
  }

  static Expression of(EventValue value) {
    return value.rateBasis().isPresent() ? of(value.law()) : probability(value.law());
  }

  static Expression probability(Law law) {
    return law instanceof Law.Point ? of(law) : atMostOne(of(law));
  }

  static Expression atMostOne(Expression expression) {
    return Operator.MIN.of(expression, ONE);
  }

  static Expression divide(Expression dividend, Expression divisor) {
    return Operator.DIV.of(dividend, Operator.MAX.of(divisor, Expression.of(1e-300)));
  }
}
