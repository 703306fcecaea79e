/** What Cofail adds to a workbench beside its editor. */
@NonNullByDefault
package org.cofail.faulttree.ui;

import org.eclipse.jdt.annotation.NonNullByDefault;
