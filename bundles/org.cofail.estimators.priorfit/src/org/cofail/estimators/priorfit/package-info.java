/** Tests whether unit records agree with a beta or gamma population. */
@NonNullByDefault
package org.cofail.estimators.priorfit;

import org.eclipse.jdt.annotation.NonNullByDefault;
