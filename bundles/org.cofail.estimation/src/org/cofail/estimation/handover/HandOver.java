package org.cofail.estimation.handover;

import java.util.Optional;
import org.cofail.estimation.table.TimeUnit;

/**
 * Numbers that a model can take. A release may add kinds, so a client refuses one that it does not
 * know. Immutable.
 */
public sealed interface HandOver permits GroupRates, GroupFactors, EventValue, GateBound {
  /** The part of a model that it can fill. */
  Role role();

  /** The plant or unit that it is for; nothing for the pooled records, or a plant without any. */
  default Optional<String> subject() {
    return Optional.empty();
  }

  /** What its rates are counted against; nothing if it holds none. */
  default Optional<Basis> rateBasis() {
    return Optional.empty();
  }

  /**
   * The same hand-over with rates per hour.
   *
   * @param unit the time unit that its rates are in now
   */
  default HandOver perHour(TimeUnit unit) {
    return this;
  }
}
