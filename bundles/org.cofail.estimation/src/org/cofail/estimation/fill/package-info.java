/** The way from records into any editor's model: targets, requests and what is applied. */
@NonNullByDefault
package org.cofail.estimation.fill;

import org.eclipse.jdt.annotation.NonNullByDefault;
