/** Estimators, which turn failure records into parameters, and the registry that lists them. */
@NonNullByDefault
package org.cofail.estimation;

import org.eclipse.jdt.annotation.NonNullByDefault;
