/**
 * Boolean graphs and decision diagrams over numbered variables. Nothing here knows a model. The
 * walks recurse as deep as a graph is, so callers use {@code Workers}.
 */
@NonNullByDefault
package org.cofail.faulttree.analysis.diagram;

import org.eclipse.jdt.annotation.NonNullByDefault;
