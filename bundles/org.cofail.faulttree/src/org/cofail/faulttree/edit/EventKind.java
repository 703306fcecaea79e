package org.cofail.faulttree.edit;

import java.util.List;
import org.cofail.faulttree.Event;
import org.cofail.faulttree.xml.Markup;

/** What an event can be made as. */
public enum EventKind {
  GATE("gate"),
  BASIC("basic-event"),
  HOUSE("house-event");

  private final String tag;

  EventKind(String tag) {
    this.tag = tag;
  }

  /** A group's member is a basic event. */
  public static EventKind of(Event event) {
    return event instanceof Event.Gate ? GATE : event instanceof Event.House ? HOUSE : BASIC;
  }

  /** The element that uses such an event. */
  String tag() {
    return tag;
  }

  /** The body of a new definition. A basic event has none, since no probability is made up. */
  List<Markup> emptyBody() {
    return switch (this) {
      case GATE -> List.of(Markup.of("or"));
      case BASIC -> List.of();
      case HOUSE -> List.of(Inputs.constant(false));
    };
  }

  Markup define(String name) {
    return Markup.of("define-" + tag, "name", name).with(emptyBody()).onLines();
  }
}
