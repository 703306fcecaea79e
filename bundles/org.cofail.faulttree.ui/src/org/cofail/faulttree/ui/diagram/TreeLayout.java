package org.cofail.faulttree.ui.diagram;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.cofail.report.draw.Box;

/**
 * Places a tree in columns. Gates hang side by side under their parent. Leaves stack beside a rail,
 * which keeps a tree narrow enough to read. No two subtrees share a column, so no lines cross.
 */
final class TreeLayout {
  static final double LINE = 14;
  static final double PADDING = 4;

  /** From a leaf's box to its rail. */
  static final double RAIL = 30;

  /** From a gate's box down to the line that joins its inputs. */
  static final double BUS = 38;

  private static final double COLUMN = 178;
  private static final double GAP = 7;
  private static final double MARGIN = 10;
  private static final int LETTERS_IN_A_LINE = 20;
  private static final int LEAST_STACK = 4;

  private final List<Node> nodes;
  private final int gateLabelLines;
  private int columns;
  private double bottom;

  /** Sets the box of each node. The first is the root. */
  TreeLayout(List<Node> nodes) {
    this.nodes = nodes;
    gateLabelLines =
        nodes.stream().filter(Node::isBranch).mapToInt(TreeLayout::labelLines).max().orElse(0);
    root().ifPresent(root -> placeBranch(root, MARGIN));
  }

  private static int labelLines(Node node) {
    return node.label.isEmpty()
        ? 0
        : node.label.length() > LETTERS_IN_A_LINE + (node.isBranch() ? 5 : 0) ? 2 : 1;
  }

  private static double height(int labelLines) {
    return (2 + labelLines) * LINE + 2 * PADDING;
  }

  /** Returns the x of the gate's centre. */
  private double placeBranch(Node gate, double top) {
    double below = top + height(gateLabelLines) + BUS + GAP;
    List<Node> leaves = gate.children.stream().filter(child -> !child.isBranch()).toList();
    int stack = Math.max(LEAST_STACK, (int) Math.ceil(Math.sqrt(3.0 * leaves.size())));
    DoubleSummaryStatistics centres = new DoubleSummaryStatistics();
    for (int first = 0; first < leaves.size(); first += stack) {
      centres.accept(
          placeStack(leaves.subList(first, Math.min(leaves.size(), first + stack)), below));
    }
    for (Node child : gate.children) {
      if (child.isBranch()) {
        centres.accept(placeBranch(child, below));
      }
    }
    if (gate.children.isEmpty()) {
      centres.accept(placeStack(List.of(), below));
    }
    double centre = (centres.getMin() + centres.getMax()) / 2;
    gate.box = new Box(centre - COLUMN / 2 + GAP, top, COLUMN - 2 * GAP, height(gateLabelLines));
    return centre;
  }

  /** Takes the next column, and returns the x of its centre. */
  private double placeStack(List<Node> leaves, double top) {
    double left = MARGIN + COLUMN * columns++;
    double y = top;
    for (Node leaf : leaves) {
      leaf.box = new Box(left + RAIL, y, COLUMN - RAIL - GAP, height(labelLines(leaf)));
      y = leaf.box.bottom() + GAP;
    }
    bottom = Math.max(bottom, y);
    return left + COLUMN / 2;
  }

  /** Level by level. */
  List<Node> nodes() {
    return nodes;
  }

  Optional<Node> root() {
    return nodes.stream().findFirst();
  }

  Box bounds() {
    return new Box(0, 0, columns * COLUMN + 2 * MARGIN, bottom + MARGIN);
  }

  Optional<Node> at(double x, double y) {
    return nodes.stream().filter(node -> node.contains(x, y)).findFirst();
  }

  /**
   * The nearest node in a direction, where straying to the side counts double. Up and down keep to
   * the lines of the tree.
   */
  Optional<Node> beside(Node from, int right, int down) {
    ToDoubleFunction<Node> ahead =
        node ->
            right * (node.box.centreX() - from.box.centreX())
                + down * (node.box.y() - from.box.y());
    ToDoubleFunction<Node> aside =
        node ->
            Math.abs(
                down * (node.box.centreX() - from.box.centreX())
                    + right * (node.box.y() - from.box.y()));
    return (down == 0 ? nodes.stream() : joinedTo(from))
        .filter(node -> ahead.applyAsDouble(node) > RAIL)
        .min(
            Comparator.comparingDouble(
                node -> ahead.applyAsDouble(node) + 2 * aside.applyAsDouble(node)));
  }

  /** A node's parent, and its inputs or the rest of its stack. */
  private static Stream<Node> joinedTo(Node node) {
    Stream<Node> others =
        node.isBranch()
            ? node.children.stream()
            : node.parent.orElseThrow().children.stream()
                .filter(leaf -> leaf.box.x() == node.box.x());
    return Stream.concat(node.parent.stream(), others);
  }
}
