/** The pieces that the editor's pages are built from. */
@NonNullByDefault
package org.cofail.faulttree.ui.parts;

import org.eclipse.jdt.annotation.NonNullByDefault;
