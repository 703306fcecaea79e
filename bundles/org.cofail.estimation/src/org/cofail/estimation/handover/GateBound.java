package org.cofail.estimation.handover;

import java.util.OptionalDouble;
import org.cofail.estimation.option.Coverage;

/**
 * Confidence limits on a gate's failure probability. They are never a distribution.
 *
 * @param method how the limits were found, for people
 * @param plan the sampling plan that they are valid for, for people
 */
public record GateBound(
    OptionalDouble estimate,
    OptionalDouble lower,
    OptionalDouble upper,
    Coverage coverage,
    String method,
    String plan)
    implements HandOver {
  /** Checks that no number is NaN. */
  public GateBound {
    if (Double.isNaN(estimate.orElse(0))
        || Double.isNaN(lower.orElse(0))
        || Double.isNaN(upper.orElse(0))) {
      throw new IllegalArgumentException("a gate's bound is NaN");
    }
  }

  @Override
  public Role role() {
    return Role.GATE;
  }
}
