/** The one renderer of plots, for the workbench and for files. */
@NonNullByDefault
package org.cofail.report.chart;

import org.eclipse.jdt.annotation.NonNullByDefault;
