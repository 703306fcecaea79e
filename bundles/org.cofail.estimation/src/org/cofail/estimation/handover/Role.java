package org.cofail.estimation.handover;

/** The part that a hand-over can play in a fault tree. */
public enum Role {
  /** All the probabilities of a common-cause group: {@link GroupRates} or {@link GroupFactors}. */
  CCF_GROUP,
  /** One component's failure, as a basic event or as a group's total: {@link EventValue}. */
  COMPONENT,
  /** One basic event that stands for the loss of a whole group: {@link EventValue}. */
  GROUP_LOSS,
  /** A confidence bound noted on a gate: {@link GateBound}. */
  GATE
}
