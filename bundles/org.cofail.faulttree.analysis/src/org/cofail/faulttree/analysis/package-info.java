/** Exact probabilities of gates, by binary decision diagrams. */
@NonNullByDefault
package org.cofail.faulttree.analysis;

import org.eclipse.jdt.annotation.NonNullByDefault;
