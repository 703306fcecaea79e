/** The fault-tree editor. Its one store is the text of the file, with one history of undo. */
@NonNullByDefault
package org.cofail.faulttree.ui.editor;

import org.eclipse.jdt.annotation.NonNullByDefault;
