/** Widgets that the wizard shares with Cofail's editors. */
@NonNullByDefault
package org.cofail.estimation.ui.widgets;

import org.eclipse.jdt.annotation.NonNullByDefault;
