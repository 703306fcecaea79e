/** Reads files of failure records into tables. */
@NonNullByDefault
package org.cofail.tables;

import org.eclipse.jdt.annotation.NonNullByDefault;
