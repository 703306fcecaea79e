/** Runs the reference cases that estimators ship, for the command line, the Help menu and tests. */
@NonNullByDefault
package org.cofail.verification;

import org.eclipse.jdt.annotation.NonNullByDefault;
