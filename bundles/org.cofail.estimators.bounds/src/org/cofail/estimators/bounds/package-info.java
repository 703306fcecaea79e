/**
 * Confidence bounds for a gate from tests of its components, and exact comparisons of such tests.
 */
@NonNullByDefault
package org.cofail.estimators.bounds;

import org.eclipse.jdt.annotation.NonNullByDefault;
