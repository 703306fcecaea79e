package org.cofail.faulttree.analysis;

import java.util.List;

/**
 * What a common-cause group adds to the top event. A share is the part of the top's probability
 * that goes when some of the group's events cannot happen. Shares overlap, so they need not sum to
 * the group's criticality. One whose size is under {@link #RESOLUTION} is given as 0.
 *
 * @param importance with all its members failed for P1, and all working for P0
 * @param commonCauseShare of all events that fail two members or more
 * @param sharesByOrder of the events that fail exactly k members, for k from 1 to the group's size
 */
public record GroupImportance(
    Importance importance, double commonCauseShare, List<Double> sharesByOrder) {
  /** Under this, the share of an order in a large group is lost in rounding. */
  public static final double RESOLUTION = 1e-12;
}
