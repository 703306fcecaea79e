/** Drawing that knows no toolkit, so that one painter serves the screen and SVG files. */
@NonNullByDefault
package org.cofail.report.draw;

import org.eclipse.jdt.annotation.NonNullByDefault;
