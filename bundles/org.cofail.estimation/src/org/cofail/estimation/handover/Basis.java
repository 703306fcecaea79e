package org.cofail.estimation.handover;

import org.cofail.estimation.table.Table;

/** What a rate is counted against. */
public enum Basis {
  /** Per unit of time. */
  TIME,
  /** Per demand. */
  DEMAND;

  /** The basis of the rates that are estimated from a table. */
  public static Basis of(Table table) {
    return table.hasTime() ? TIME : DEMAND;
  }
}
