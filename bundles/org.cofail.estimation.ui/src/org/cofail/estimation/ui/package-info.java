/** The estimation wizard, for any editor whose selection adapts to a fill target. */
@NonNullByDefault
package org.cofail.estimation.ui;

import org.eclipse.jdt.annotation.NonNullByDefault;
