package org.cofail.faulttree.ui.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cofail.faulttree.edit.Slot;
import org.cofail.faulttree.ui.session.Item;
import org.cofail.report.draw.Box;

/** One box of a drawing. {@link Unfolding} fills it in, and {@link TreeLayout} places it. */
final class Node {
  final Item item;
  final Optional<Node> parent;
  final List<Node> children = new ArrayList<>();
  Symbol symbol = Symbol.BASIC;

  /** The text inside the symbol, such as "2/4". */
  String mark = "";

  String name = "";
  String label = "";

  /** The id of its CCF group; empty if it has none. */
  String group = "";

  /** Where its logic is, for a gate, a transfer or a formula. */
  Optional<Slot> body = Optional.empty();

  /** The value of what is no gate. */
  String value = "";

  /** The upper confidence bound that is noted on a gate; empty if none is. */
  String bound = "";

  /** How many inputs are left out, because it is collapsed. */
  int hiddenInputs;

  /** Whether it stays among the gates even when it shows no inputs. */
  boolean keepsPlace;

  Box box = new Box(0, 0, 0, 0);

  Node(Item item, Optional<Node> parent) {
    this.item = item;
    this.parent = parent;
  }

  /** Whether it is drawn with its symbol below, and not in a stack with its symbol beside it. */
  boolean isBranch() {
    return parent.isEmpty() || keepsPlace || !children.isEmpty();
  }

  boolean isNamedGate() {
    return body.isPresent() && item.sort() == Item.Sort.EVENT;
  }

  Box symbolBox() {
    double wider = mark.length() > 3 ? 4 * (mark.length() - 2) : 0;
    return isBranch()
        ? new Box(box.centreX() - 15 - wider, box.bottom() + 5, 30 + 2 * wider, 26)
        : Box.around(box.x() - 14, box.centreY(), 10);
  }

  boolean contains(double x, double y) {
    return box.contains(x, y) || symbolBox().contains(x, y);
  }
}
