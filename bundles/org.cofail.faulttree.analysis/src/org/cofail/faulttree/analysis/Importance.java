package org.cofail.faulttree.analysis;

/**
 * How much the top event depends on one event or group. P is the top's probability, P1 and P0 are
 * the same given that the subject is failed and is working, and p is the subject's own. Where P is
 * 0 a ratio may be NaN.
 *
 * @param id of the basic event, member or group
 * @param probability p; for a group, the chance that any of its members under the gate is failed
 * @param birnbaum P1 - P0
 * @param criticality (P - P0) / P, which some call Fussell-Vesely
 * @param diagnostic the chance that the subject is failed given the top, p P1 / P for an event,
 *     which others call Fussell-Vesely
 * @param raw the risk achievement worth, P1 / P
 * @param rrw the risk reduction worth, P / P0, which may be infinite
 */
public record Importance(
    String id,
    double probability,
    double birnbaum,
    double criticality,
    double diagnostic,
    double raw,
    double rrw) {}
