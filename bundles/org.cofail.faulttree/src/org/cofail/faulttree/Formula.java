package org.cofail.faulttree;

import java.util.ArrayList;
import java.util.List;
import org.cofail.faulttree.xml.Place;

/** The logic of a gate. */
public sealed interface Formula {
  /** How a formula combines its arguments. */
  enum Connective {
    /** All. */
    AND,
    /** Any. */
    OR,
    /** Not its one argument. */
    NOT,
    /** Not all. */
    NAND,
    /** None. */
    NOR,
    /** An odd number. */
    XOR,
    /** Both or neither, folded pairwise. */
    IFF,
    /** The second of two, or not the first. */
    IMPLY,
    /** At least {@code min}. */
    ATLEAST,
    /** From {@code min} to {@code max}. */
    CARDINALITY
  }

  /**
   * The use of an event.
   *
   * @param id the event's; or the name as written, which then is no event's id
   */
  record Reference(String id, Place place) implements Formula {}

  /** True or false. */
  record Constant(boolean value) implements Formula {}

  /** A connective. {@code min} and {@code max} matter only to those that name them. */
  record Compound(Connective connective, List<Formula> arguments, int min, int max)
      implements Formula {}

  /** The events that this formula itself uses, in order. */
  default List<Reference> references() {
    List<Reference> found = new ArrayList<>();
    collect(this, found);
    return found;
  }

  private static void collect(Formula formula, List<Reference> found) {
    if (formula instanceof Reference reference) {
      found.add(reference);
    } else if (formula instanceof Compound compound) {
      for (Formula argument : compound.arguments()) {
        collect(argument, found);
      }
    }
  }
}
