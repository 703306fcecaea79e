/** The registry's implementation. */
@NonNullByDefault
package org.cofail.estimation.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
