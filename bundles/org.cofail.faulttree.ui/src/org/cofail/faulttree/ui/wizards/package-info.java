/** The wizards of File > New and File > Export. */
@NonNullByDefault
package org.cofail.faulttree.ui.wizards;

import org.eclipse.jdt.annotation.NonNullByDefault;
