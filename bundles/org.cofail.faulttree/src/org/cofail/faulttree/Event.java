package org.cofail.faulttree;

import java.util.Optional;

/** Something that is true or false. The three kinds share one name space. */
public sealed interface Event {
  /** Its name, label and place. */
  Declaration declaration();

  /** See {@link Declaration#id()}. */
  default String id() {
    return declaration().id();
  }

  /** An event that follows from others. */
  record Gate(Declaration declaration, Formula formula) implements Event {}

  /** An event with a probability of its own, which may not have been given yet. */
  record Basic(Declaration declaration, Optional<Expression> probability) implements Event {}

  /**
   * A basic event that a common-cause group defines.
   *
   * @param group the group's id
   */
  record Member(Declaration declaration, String group) implements Event {}

  /** A switch. */
  record House(Declaration declaration, boolean state) implements Event {}
}
