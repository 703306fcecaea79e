/** What all pages of one editor share: the text, the model read from it, and its numbers. */
@NonNullByDefault
package org.cofail.faulttree.ui.session;

import org.eclipse.jdt.annotation.NonNullByDefault;
