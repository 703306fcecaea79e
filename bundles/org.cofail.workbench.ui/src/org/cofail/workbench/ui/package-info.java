/** The stand-alone workbench. A host IDE does not get this bundle. */
@NonNullByDefault
package org.cofail.workbench.ui;

import org.eclipse.jdt.annotation.NonNullByDefault;
