package org.cofail.faulttree.ui.parts;

import java.util.Locale;
import org.cofail.faulttree.Event;
import org.cofail.faulttree.edit.EventKind;
import org.cofail.faulttree.ui.session.Item;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ResourceLocator;

/** The editor's icons. Each is a file in {@code icons/}, by its name in lower case. */
public enum Icons {
  GATE,
  BASIC,
  MEMBER,
  HOUSE,
  GROUP,
  PARAMETER,
  ESTIMATE,
  BACK,
  DRILL,
  EXPAND,
  COLLAPSE,
  ZOOM_IN,
  ZOOM_OUT,
  FIT,
  IMPORTANCE,
  REPORT;

  /** For an action or a resource manager. */
  public ImageDescriptor descriptor() {
    String file = "icons/" + name().toLowerCase(Locale.ROOT).replace('_', '-') + ".png";
    return ResourceLocator.imageDescriptorFromBundle(Icons.class, file).orElseThrow();
  }

  /** The one for an item's kind. */
  public static Icons of(Item item) {

    return switch (item.sort()) {
      case GROUP -> GROUP;
      case PARAMETER -> PARAMETER;
      case FORMULA -> GATE;
      case EVENT -> item.event().map(Icons::of).orElse(BASIC);
    };
  }

  private static Icons of(Event event) {
    return switch (EventKind.of(event)) {
      case GATE -> GATE;
      case HOUSE -> HOUSE;
      case BASIC -> event instanceof Event.Member ? MEMBER : BASIC;
    };
  }
}
