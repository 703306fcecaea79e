/** Failure probabilities and rates of components: pooled, or by empirical Bayes. */
@NonNullByDefault
package org.cofail.estimators.component;

import org.eclipse.jdt.annotation.NonNullByDefault;
