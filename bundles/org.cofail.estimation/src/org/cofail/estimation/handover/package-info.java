/** What a result can put into a model, typed, so that no client looks for it by name. */
@NonNullByDefault
package org.cofail.estimation.handover;

import org.eclipse.jdt.annotation.NonNullByDefault;
