package org.cofail.faulttree.ui.session;

import java.util.Optional;
import org.cofail.faulttree.xml.Place;

/**
 * Why something could not be read, changed or calculated.
 *
 * @param message for the analyst
 * @param place where the cause is, if that is known
 */
public record Fault(String message, Optional<Place> place) {
  static final Fault CANCELLED = of("The calculation was cancelled.");

  /** A fault without a place. */
  public static Fault of(String message) {
    return new Fault(message, Optional.empty());
  }
}
