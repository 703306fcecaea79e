package org.cofail.faulttree.ui.parts;

import org.cofail.faulttree.ui.session.Item;
import org.cofail.faulttree.xml.Place;

/** Takes the user to another place in the editor. */
public interface Navigator {
  /** Selects an item on the page that suits it. */
  void show(Item item);

  /** Turns to the diagram. */
  void showDiagram();

  /** Shows a line in the source, or in another editor if it is in another file. */
  void showSource(Place place);
}
