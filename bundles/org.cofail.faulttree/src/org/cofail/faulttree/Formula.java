package org.cofail.faulttree;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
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
    CARDINALITY;

    /** The name of its element. */
    public String tag() {
      return name().toLowerCase(Locale.ROOT);
    }

    /** The most arguments that it can have. */
    public int most() {
      return this == NOT ? 1 : this == IMPLY ? 2 : Integer.MAX_VALUE;
    }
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
      implements Formula {
    /**
     * What it lacks while a tree is being built, to follow "the gate 'g' ". With a gap it is
     * neither true nor false.
     */
    public Optional<String> gap() {
      int count = arguments.size();
      if (count == 0) {
        return Optional.of(
            "has no inputs to its <" + connective.tag() + ">; add some, or remove it");
      }
      int needed = connective == Connective.IMPLY ? 2 : min;
      return count >= needed
          ? Optional.empty()
          : Optional.of(
              "needs " + needed + " inputs to its <" + connective.tag() + ">, and has " + count);
    }
  }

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
