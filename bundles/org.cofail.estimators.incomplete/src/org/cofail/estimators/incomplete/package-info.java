/** Common-cause estimators for records that leave something unsaid (Nguyen 2019). */
@NonNullByDefault
package org.cofail.estimators.incomplete;

import org.eclipse.jdt.annotation.NonNullByDefault;
