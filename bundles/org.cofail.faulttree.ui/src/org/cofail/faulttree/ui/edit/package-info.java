/** The actions and dialogs that change a model. The changes themselves know no UI. */
@NonNullByDefault
package org.cofail.faulttree.ui.edit;

import org.eclipse.jdt.annotation.NonNullByDefault;
