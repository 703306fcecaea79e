package org.cofail.faulttree.edit;

import org.cofail.faulttree.xml.Place;

/**
 * A gap or a fault in a model.
 *
 * @param error whether it stops the quantification of the gates that reach it
 * @param message without the place
 */
public record Problem(Place place, boolean error, String message) {}
