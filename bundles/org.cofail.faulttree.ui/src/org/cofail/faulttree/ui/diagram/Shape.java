package org.cofail.faulttree.ui.diagram;

import java.util.List;

/**
 * One node of a drawing.
 *
 * @param mark the text inside the symbol, such as "2/4"
 * @param value the probability as shown; empty if there is none to show
 */
public record Shape(
    Symbol symbol, String mark, String name, String label, String value, List<Shape> children) {
  /** The symbols of NUREG-0492, and one for the member of a group. */
  enum Symbol {
    AND,
    OR,
    /** Any other connective, named by its mark. */
    OTHER_GATE,
    /** A gate that is drawn elsewhere. */
    TRANSFER,
    BASIC,
    MEMBER,
    UNDEVELOPED,
    HOUSE
  }
}
