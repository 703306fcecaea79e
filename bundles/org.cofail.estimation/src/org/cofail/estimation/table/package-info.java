/** Failure records as checked, typed tables. */
@NonNullByDefault
package org.cofail.estimation.table;

import org.eclipse.jdt.annotation.NonNullByDefault;
