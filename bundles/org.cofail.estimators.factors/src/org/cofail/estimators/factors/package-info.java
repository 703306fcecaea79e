/**
 * Alpha factors, multiple Greek letters and the coding of events. Arrays by order hold order k at
 * index k, and 0 at index 0.
 */
@NonNullByDefault
package org.cofail.estimators.factors;

import org.eclipse.jdt.annotation.NonNullByDefault;
