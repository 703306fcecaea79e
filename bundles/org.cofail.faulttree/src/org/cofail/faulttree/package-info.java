/** The fault-tree model: an immutable view of Open-PSA files, with every name resolved. */
@NonNullByDefault
package org.cofail.faulttree;

import org.eclipse.jdt.annotation.NonNullByDefault;
