/** The wizard's pages and controls. */
@NonNullByDefault
package org.cofail.estimation.ui.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
