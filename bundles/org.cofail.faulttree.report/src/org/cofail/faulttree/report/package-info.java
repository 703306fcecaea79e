/** The results of a model as sheets, plots and a report, for the command line and the editor. */
@NonNullByDefault
package org.cofail.faulttree.report;

import org.eclipse.jdt.annotation.NonNullByDefault;
