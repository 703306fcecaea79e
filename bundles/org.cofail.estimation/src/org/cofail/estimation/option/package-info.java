/** Typed options, which describe and check themselves. */
@NonNullByDefault
package org.cofail.estimation.option;

import org.eclipse.jdt.annotation.NonNullByDefault;
