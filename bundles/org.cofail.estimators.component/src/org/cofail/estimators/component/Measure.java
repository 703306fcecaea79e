package org.cofail.estimators.component;

import org.cofail.estimation.handover.Basis;
import org.cofail.estimation.handover.EventValue;
import org.cofail.estimation.handover.Law;
import org.cofail.estimation.handover.Role;
import org.cofail.estimation.table.Table;

/** What the records of a table measure: a probability per demand, or a rate in time. */
record Measure(Table table) {
  /** The name of its rows. */
  String name() {
    return table.hasTime() ? "lambda" : "p";
  }

  /** For an axis. */
  String label() {
    return (table.hasTime() ? "Failure rate " : "Failure probability ") + table.rateUnit();
  }

  EventValue handOver(Law law) {
    return table.hasTime()
        ? EventValue.rate(Role.COMPONENT, law, Basis.TIME)
        : EventValue.probability(Role.COMPONENT, law);
  }
}
