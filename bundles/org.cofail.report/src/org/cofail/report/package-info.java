/** Results for people and programs: text, JSON, CSV and HTML. */
@NonNullByDefault
package org.cofail.report;

import org.eclipse.jdt.annotation.NonNullByDefault;
