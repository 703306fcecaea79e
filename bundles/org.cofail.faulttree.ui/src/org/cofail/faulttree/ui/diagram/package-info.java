/** The diagram page: a fault tree in the standard symbols, laid out automatically. */
@NonNullByDefault
package org.cofail.faulttree.ui.diagram;

import org.eclipse.jdt.annotation.NonNullByDefault;
