/** The pages that list a model's numbers and results. */
@NonNullByDefault
package org.cofail.faulttree.ui.tables;

import org.eclipse.jdt.annotation.NonNullByDefault;
