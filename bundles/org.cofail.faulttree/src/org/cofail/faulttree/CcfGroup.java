package org.cofail.faulttree;

import java.util.List;
import java.util.Optional;

/**
 * A common-cause group. Each set of k members has an independent event, of probability Q_k, that
 * fails just them.
 *
 * @param members the ids of its events
 * @param total one member's failure probability from all causes, unless it has not been given yet
 * @param factors from the model's lowest level upwards; levels above the last are 0
 */
public record CcfGroup(
    Declaration declaration,
    CcfModel model,
    List<String> members,
    Optional<Expression> total,
    List<Expression> factors) {
  /** The most members. Well beyond this, the probability of one named set of them underflows. */
  public static final int LARGEST = 500;

  /** See {@link Declaration#id()}. */
  public String id() {
    return declaration.id();
  }

  /** Whether its total is the least of some numbers, as when it has been capped at 1. */
  public boolean isCapped() {
    return total.isPresent()
        && total.get() instanceof Expression.Operation operation
        && operation.operator() == Operator.MIN;
  }

  /** The number of members. */
  public int size() {
    return members.size();
  }
}
