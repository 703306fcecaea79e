package org.cofail.estimators.factors;

import java.util.Optional;
import java.util.OptionalDouble;
import org.cofail.estimation.table.CcfEvents.Cause;
import org.cofail.numerics.ShockMapping;

/**
 * Like events in a group of one size, before they are mapped.
 *
 * @param size for independent failures it may be fractional, or absent if they are not to be scaled
 * @param weight how many such events apply to the target plant
 * @param impact for one non-lethal shock, the expected events of each order; otherwise empty
 * @param rho for mapping up, if the report has its own
 */
record Report(
    String label,
    Cause cause,
    OptionalDouble size,
    double weight,
    double[] impact,
    Optional<Double> rho) {
  boolean isMappedTo(int target) {
    return weight > 0 && size.orElse(target) != target;
  }

  boolean isShockBelow(int target) {
    return cause == Cause.SHOCK && impact.length - 1 < target;
  }

  /** The events that it adds to each order of the target group. */
  double[] mapped(int target, RhoRule rule) {
    double[] one =
        switch (cause) {
          case INDEPENDENT -> Orders.of(target, k -> k == 1 ? target / size.orElse(target) : 0);
          case LETHAL -> Orders.of(target, k -> k == target ? 1 : 0);
          case SHOCK ->
              isShockBelow(target)
                  ? ShockMapping.up(impact, target, rule.of(this))
                  : ShockMapping.down(impact, target);
        };
    return Orders.of(target, k -> weight * one[k]);
  }
}
