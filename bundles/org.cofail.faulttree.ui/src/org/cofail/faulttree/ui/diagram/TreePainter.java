package org.cofail.faulttree.ui.diagram;

import org.cofail.faulttree.ui.diagram.TreeLayout.Placed;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;

/** Paints a layout. Sizes follow the font, and colours the widget's background. */
final class TreePainter {
  private final GC gc;
  private final int line;
  private final int pad;
  private final Color ink;
  private final Color paper;
  private final Color gateFill;
  private final Color memberFill;

  TreePainter(GC gc, Color background) {
    this.gc = gc;
    line = gc.getFontMetrics().getHeight();
    pad = line / 4;
    boolean dark = background.getRed() + background.getGreen() + background.getBlue() < 3 * 128;
    ink = dark ? new Color(220, 224, 230) : new Color(40, 48, 58);
    paper = background;
    gateFill = dark ? new Color(52, 74, 100) : new Color(222, 234, 247);
    memberFill = dark ? new Color(112, 80, 30) : new Color(252, 226, 180);
  }

  private int columnWidth() {
    return 10 * line + 2 * pad;
  }

  private int boxHeight() {
    return 2 * line + 2 * pad;
  }

  private int rowHeight() {
    return boxHeight() + 2 * pad;
  }

  Point size(TreeLayout layout) {
    return new Point(
        layout.columns() * columnWidth() + line, (int) (layout.height() * rowHeight()) + line);
  }

  /** A node's box, in the drawing's own coordinates. */
  Rectangle box(Placed node) {
    int inset = node.children().isEmpty() ? line : line / 2;
    int left = (int) (node.column() * columnWidth()) + inset;
    return new Rectangle(
        left,
        (int) (node.top() * rowHeight()) + line / 2,
        columnWidth() - line + (node.children().isEmpty() ? 0 : pad),
        boxHeight());
  }

  /** Paints what lies in a part of the drawing, with that part's corner at the origin. */
  void paint(TreeLayout layout, Rectangle visible) {
    gc.setAntialias(SWT.ON);
    gc.setForeground(ink);
    Rectangle near =
        new Rectangle(
            visible.x - line,
            visible.y - rowHeight(),
            visible.width + 2 * line,
            visible.height + 2 * rowHeight());
    for (Placed node : layout.nodes()) {
      Rectangle box = box(node);
      boolean shown = box.intersects(near);
      box.x -= visible.x;
      box.y -= visible.y;
      if (!node.children().isEmpty()) {
        connect(node, box, visible);
      }
      if (shown && node.children().isEmpty()) {
        paintLeaf(node.shape(), box);
      } else if (shown) {
        paintGate(node.shape(), box);
      }
    }
  }

  private void connect(Placed gate, Rectangle box, Rectangle visible) {
    int centre = box.x + box.width / 2;
    int bus = box.y + (int) (TreeLayout.GATE_HEIGHT * rowHeight()) - 2 * pad;
    segment(centre, box.y + box.height, centre, bus, visible);
    for (Placed child : gate.children()) {
      Rectangle to = box(child);
      boolean leaf = child.children().isEmpty();
      int x = to.x - visible.x + (leaf ? -2 * pad : to.width / 2);
      int y = to.y - visible.y + (leaf ? to.height / 2 : 0);
      segment(centre, bus, x, bus, visible);
      segment(x, bus, x, y, visible);
      segment(x, y, leaf ? to.x - visible.x : x, y, visible);
    }
  }

  /** A level or upright line, cut to the window: some systems cannot draw far outside it. */
  private void segment(int x1, int y1, int x2, int y2, Rectangle visible) {
    int left = Math.max(-1, Math.min(x1, x2));
    int right = Math.min(visible.width, Math.max(x1, x2));
    int top = Math.max(-1, Math.min(y1, y2));
    int bottom = Math.min(visible.height, Math.max(y1, y2));
    if (left <= right && top <= bottom) {
      gc.drawLine(left, top, right, bottom);
    }
  }

  private void paintGate(Shape gate, Rectangle box) {
    frame(box, gateFill);
    centred(gate.name(), box, gate.label().isEmpty() ? pad + line / 2 : pad);
    centred(gate.label(), box, pad + line);
    int size = line * 3 / 2;
    int width = Math.max(size, gc.stringExtent(gate.mark()).x + 2 * pad);
    symbol(
        gate,
        new Rectangle(box.x + (box.width - width) / 2, box.y + box.height + pad, width, size),
        gateFill);
  }

  private void paintLeaf(Shape leaf, Rectangle box) {
    Color fill = leaf.symbol() == Shape.Symbol.MEMBER ? memberFill : paper;
    frame(box, fill);
    gc.drawString(fitted(leaf.name(), box.width - 2 * pad), box.x + pad, box.y + pad, true);
    symbol(leaf, new Rectangle(box.x + pad, box.y + pad + line + 1, line - 2, line - 2), paper);
    String value =
        leaf.symbol() == Shape.Symbol.TRANSFER
            ? "transfer"
            : leaf.value() + (leaf.mark().isEmpty() ? "" : "  " + leaf.mark());
    gc.drawString(value, box.x + 2 * pad + line, box.y + pad + line, true);
  }

  private void frame(Rectangle box, Color fill) {
    gc.setBackground(fill);
    gc.fillRectangle(box);
    gc.drawRectangle(box);
  }

  private void symbol(Shape shape, Rectangle at, Color fill) {
    gc.setBackground(fill);
    Symbols.draw(gc, shape.symbol(), at);
    if (shape.symbol() == Shape.Symbol.OTHER_GATE) {
      gc.drawString(
          shape.mark(),
          at.x + (at.width - gc.stringExtent(shape.mark()).x) / 2,
          at.y + (at.height - line) / 2,
          true);
    }
  }

  private void centred(String text, Rectangle box, int offset) {
    String shown = fitted(text, box.width - pad);
    gc.drawString(shown, box.x + (box.width - gc.stringExtent(shown).x) / 2, box.y + offset, true);
  }

  private String fitted(String text, int width) {
    String shown = text.length() > 60 ? text.substring(0, 60) : text;
    for (int length = shown.length() - 1;
        length > 0 && gc.stringExtent(shown).x > width;
        length--) {
      shown = text.substring(0, length).stripTrailing() + "\u2026";
    }
    return shown;
  }
}
