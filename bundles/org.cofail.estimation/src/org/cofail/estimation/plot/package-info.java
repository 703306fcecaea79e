/** Plots as data: series and axes, not pixels. */
@NonNullByDefault
package org.cofail.estimation.plot;

import org.eclipse.jdt.annotation.NonNullByDefault;
