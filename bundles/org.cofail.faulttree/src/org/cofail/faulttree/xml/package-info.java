/** XML files that are read with positions and edited as text, so that all else stays as it was. */
@NonNullByDefault
package org.cofail.faulttree.xml;

import org.eclipse.jdt.annotation.NonNullByDefault;
