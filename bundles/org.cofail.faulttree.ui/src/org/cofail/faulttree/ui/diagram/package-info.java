/** Draws a fault tree with the standard symbols. */
@NonNullByDefault
package org.cofail.faulttree.ui.diagram;

import org.eclipse.jdt.annotation.NonNullByDefault;
