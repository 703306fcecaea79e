/** What an estimator returns: quantities, tests, warnings, plots and hand-overs. */
@NonNullByDefault
package org.cofail.estimation.result;

import org.eclipse.jdt.annotation.NonNullByDefault;
