/** Numerical methods that do not belong to one family of estimators. */
@NonNullByDefault
package org.cofail.numerics;

import org.eclipse.jdt.annotation.NonNullByDefault;
