/** Help > Verify Cofail: the twin of {@code cofail verify}. */
@NonNullByDefault
package org.cofail.estimation.ui.verify;

import org.eclipse.jdt.annotation.NonNullByDefault;
