package org.cofail.fill;

import java.util.List;
import java.util.Optional;
import org.cofail.estimation.InvalidInputException;
import org.cofail.estimation.fill.Fill;
import org.cofail.estimation.handover.GroupFactors;
import org.cofail.estimation.handover.GroupRates;
import org.cofail.faulttree.CcfModel;
import org.cofail.faulttree.Expression;

/**
 * The numbers of a group as standard Open-PSA, so that any tool gets our probabilities from them.
 *
 * @param total unless the group is to keep the one that it has
 * @param factors from the model's lowest level upwards
 * @param parameters those that the expressions use
 * @param warnings about what this form cannot hold
 */
record GroupExpressions(
    CcfModel model,
    Optional<Expression> total,
    List<Expression> factors,
    List<Named> parameters,
    List<String> warnings) {
  /** The names of the parameters start with the prefix and a hyphen. */
  static GroupExpressions of(Fill fill, String prefix) {
    if (fill.handOver() instanceof GroupRates rates) {
      return RateExpressions.of(rates, fill.window(), prefix);
    }
    if (fill.handOver() instanceof GroupFactors factors) {
      return FactorExpressions.of(factors, prefix);
    }
    throw new InvalidInputException(
        fill.request().estimator().id() + " gives nothing that can fill a CCF group");
  }
}
