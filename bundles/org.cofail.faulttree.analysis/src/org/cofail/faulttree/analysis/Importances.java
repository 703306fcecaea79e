package org.cofail.faulttree.analysis;

import java.util.List;

/**
 * The importance of everything under a gate, by falling criticality.
 *
 * @param events basic events and members of groups
 */
public record Importances(List<Importance> events, List<GroupImportance> groups) {}
