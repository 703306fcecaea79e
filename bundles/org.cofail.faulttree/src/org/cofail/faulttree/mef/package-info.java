/** The Open-PSA Model Exchange Format, in and out. */
@NonNullByDefault
package org.cofail.faulttree.mef;

import org.eclipse.jdt.annotation.NonNullByDefault;
