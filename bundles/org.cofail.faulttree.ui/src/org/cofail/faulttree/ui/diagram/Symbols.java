package org.cofail.faulttree.ui.diagram;

import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Path;
import org.eclipse.swt.graphics.Rectangle;

/** The outlines of gates and events. */
final class Symbols {
  private Symbols() {}

  /** Fills and outlines a symbol in a box, with the colours of the context. */
  static void draw(GC gc, Shape.Symbol symbol, Rectangle box) {
    Path path = new Path(gc.getDevice());
    try {
      trace(path, symbol, box);
      path.close();
      gc.fillPath(path);
      gc.drawPath(path);
    } finally {
      path.dispose();
    }
  }

  private static void trace(Path path, Shape.Symbol symbol, Rectangle box) {
    float left = box.x;
    float top = box.y;
    float right = left + box.width;
    float bottom = top + box.height;
    float centre = (left + right) / 2;
    float middle = (top + bottom) / 2;
    switch (symbol) {
      case AND -> {
        path.moveTo(right, bottom);
        path.lineTo(right, middle);
        path.addArc(left, top, box.width, box.height, 0, 180);
        path.lineTo(left, bottom);
      }
      case OR -> {
        path.moveTo(left, bottom);
        path.quadTo(left, top + box.height / 4f, centre, top);
        path.quadTo(right, top + box.height / 4f, right, bottom);
        path.quadTo(centre, middle, left, bottom);
      }
      case OTHER_GATE -> polygon(path, left, top, right, top, right, bottom, left, bottom);
      case TRANSFER -> polygon(path, centre, top, right, bottom, left, bottom);
      case UNDEVELOPED -> polygon(path, centre, top, right, middle, centre, bottom, left, middle);
      case HOUSE ->
          polygon(path, centre, top, right, middle, right, bottom, left, bottom, left, middle);
      case BASIC, MEMBER -> path.addArc(left, top, box.width, box.height, 0, 360);
    }
  }

  private static void polygon(Path path, float... points) {
    path.moveTo(points[0], points[1]);
    for (int i = 2; i < points.length; i += 2) {
      path.lineTo(points[i], points[i + 1]);
    }
  }
}
