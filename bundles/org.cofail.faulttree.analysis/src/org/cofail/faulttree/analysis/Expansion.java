package org.cofail.faulttree.analysis;

/**
 * Which common-cause groups are replaced by their events. The members of the others stay as they
 * are, and only the number that is failed is followed. Both ways are exact.
 */
enum Expansion {
  /** Small groups, whose events cost less than a count would when many groups are open at once. */
  USUAL(63, true),
  /** For several middling groups that run through the same trains. */
  WIDE(1023, true),
  /** Groups of up to eight, with the events that they have in other tools' cut sets. */
  CUT_SETS(255, false),
  /** As few as can be. */
  NARROW(0, false),
  /** None. */
  NONE(0, false);

  private final int mostEvents;

  /** Whether events that differ only in members that the gate does not use are taken as one. */
  final boolean usedMembersOnly;

  Expansion(int mostEvents, boolean usedMembersOnly) {
    this.mostEvents = mostEvents;
    this.usedMembersOnly = usedMembersOnly;
  }

  /** A group with one event for each member and one for all, as under a beta factor, is cheap. */
  boolean expands(int members, double events) {
    return this != NONE && events <= Math.max(mostEvents, members + 1);
  }
}
