/**
 * What an editor does to a model. Each operation splices the text of the files, keeps all else as
 * it was, and returns the model as read again. A refusal is a {@code ModelException} whose message
 * is for the analyst.
 */
@NonNullByDefault
package org.cofail.faulttree.edit;

import org.eclipse.jdt.annotation.NonNullByDefault;
