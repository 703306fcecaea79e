package org.cofail.faulttree.xml;

import java.util.Optional;

/** A model is wrong, or its file cannot be read or written. The message is meant for the user. */
public final class ModelException extends RuntimeException {
  private final transient Optional<Place> place;

  /** A fault at one line. */
  public ModelException(Place place, String problem) {
    super(place + ": " + problem);
    this.place = Optional.of(place);
  }

  /** A fault of a whole file or model, which the message names. */
  public ModelException(String message) {
    super(message);
    place = Optional.empty();
  }

  /** The line at fault, if there is one. */
  public Optional<Place> place() {
    return place;
  }
}
