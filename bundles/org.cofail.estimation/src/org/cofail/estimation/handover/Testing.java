package org.cofail.estimation.handover;

/** How the members of a group are tested. The same alpha factors mean more risk when together. */
public enum Testing {
  /** All together. This is what the alpha-factor model of Open-PSA assumes. */
  NON_STAGGERED,
  /** In turn, and the rest at once when one is found failed. */
  STAGGERED
}
