/** Turns a finished estimate into an edit of an Open-PSA model, with its provenance. */
@NonNullByDefault
package org.cofail.fill;

import org.eclipse.jdt.annotation.NonNullByDefault;
