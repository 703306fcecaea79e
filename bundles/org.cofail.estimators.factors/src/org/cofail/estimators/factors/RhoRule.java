package org.cofail.estimators.factors;

import java.util.Optional;
import org.cofail.numerics.ShockMapping;

/**
 * Chooses the chance that a shock fails each added member.
 *
 * @param fixed the value for reports without their own, if it is not to be estimated
 * @param cap the most that an estimate from the event itself may be
 */
record RhoRule(Optional<Double> fixed, double cap) {
  double of(Report shock) {
    return shock
        .rho()
        .or(() -> fixed)
        .orElseGet(() -> Math.min(cap, ShockMapping.rho(shock.impact())));
  }
}
