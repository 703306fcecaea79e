/**
 * The binomial failure rate model; section and equation numbers are those of Atwood, EGG-EA-5112
 * (1980).
 */
@NonNullByDefault
package org.cofail.estimators.bfr;

import org.eclipse.jdt.annotation.NonNullByDefault;
