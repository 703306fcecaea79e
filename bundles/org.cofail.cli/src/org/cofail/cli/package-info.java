/** The command line: a thin client that holds no mathematics and no model logic. */
@NonNullByDefault
package org.cofail.cli;

import org.eclipse.jdt.annotation.NonNullByDefault;
