package org.cofail.faulttree.ui.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Places a tree on a grid. Gates hang side by side under their parent. Leaves stack in columns
 * beside a rail, which keeps a tree narrow enough to read. No two subtrees share a column.
 */
public final class TreeLayout {
  /**
   * A shape and its place, in units of the grid.
   *
   * @param column of its left edge; a gate may stand between columns
   * @param top in heights of a leaf
   */
  record Placed(Shape shape, double column, double top, List<Placed> children) {}

  /** A gate's box, its symbol and the line under it, in heights of a leaf. */
  static final double GATE_HEIGHT = 1.9;

  private static final int LEAST_STACK = 4;

  private final List<Placed> nodes = new ArrayList<>();
  private int columns;
  private double height;

  private TreeLayout() {}

  /** The layout of a tree, or an empty one. */
  public static TreeLayout of(Optional<Shape> root) {
    TreeLayout layout = new TreeLayout();
    root.ifPresent(shape -> layout.placeGate(shape, 0));
    return layout;
  }

  private Placed placeGate(Shape gate, double top) {
    int first = columns;
    List<Shape> leaves =
        gate.children().stream().filter(child -> child.children().isEmpty()).toList();
    int stack = Math.max(LEAST_STACK, (int) Math.ceil(Math.sqrt(4.0 * leaves.size())));
    List<Placed> children = new ArrayList<>();
    for (int i = 0; i < leaves.size(); i++) {
      children.add(add(leaves.get(i), first + i / stack, top + GATE_HEIGHT + i % stack, List.of()));
      columns = first + i / stack + 1;
    }
    for (Shape child : gate.children()) {
      if (!child.children().isEmpty()) {
        children.add(placeGate(child, top + GATE_HEIGHT));
      }
    }
    return add(
        gate,
        (children.get(0).column() + children.get(children.size() - 1).column()) / 2,
        top,
        children);
  }

  private Placed add(Shape shape, double column, double top, List<Placed> children) {
    Placed placed = new Placed(shape, column, top, children);
    nodes.add(placed);
    height = Math.max(height, top + 1);
    return placed;
  }

  /** Children before their parents; the root is last. */
  List<Placed> nodes() {
    return nodes;
  }

  int columns() {
    return columns;
  }

  double height() {
    return height;
  }
}
