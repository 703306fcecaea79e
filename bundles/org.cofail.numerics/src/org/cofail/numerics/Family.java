package org.cofail.numerics;

import org.cofail.estimation.table.Table;

/** The two conjugate models of a unit's failures. */
public enum Family {
  /** A beta law of the probability, and binomial failures in demands. */
  BETA,
  /** A gamma law of the rate, and Poisson failures in time or in demands. */
  GAMMA;

  /** The one that is exact for a table of unit records. */
  public static Family of(Table table) {
    return table.hasTime() ? GAMMA : BETA;
  }
}
