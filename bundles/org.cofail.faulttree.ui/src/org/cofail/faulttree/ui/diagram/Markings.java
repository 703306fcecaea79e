package org.cofail.faulttree.ui.diagram;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.cofail.faulttree.edit.Slot;

/**
 * What a drawing shows beyond the tree itself.
 *
 * @param gateValues as text, by the gate's body
 * @param outdated whether the text has moved on since the values were found
 * @param criticality of events, if they are coloured by it
 * @param cutSet the events that are marked
 * @param stale the events whose numbers no longer match their records
 */
record Markings(
    Function<Slot, String> gateValues,
    boolean outdated,
    Optional<Map<String, Double>> criticality,
    Set<String> cutSet,
    Set<String> stale,
    List<String> groups) {}
