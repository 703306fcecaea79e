package org.cofail.report.chart;

import org.cofail.report.draw.Box;
import org.cofail.report.draw.Palette;
import org.cofail.report.draw.Pen;
import org.cofail.report.draw.Surface;

/** Markers and hatchings, which tell series apart where there is no colour. */
final class Marks {
  private static final double HATCH_SPACING = 6;

  private Marks() {}

  /** Circles, squares, triangles and diamonds; filled and hollow by turns. */
  static void marker(Surface surface, Palette palette, Layer layer, double x, double y) {
    double r = layer.x().length > 60 ? 2.4 : 3.6;
    int variant = layer.variant();
    Pen pen =
        Pen.stroke(layer.colour(), 1.4)
            .filled((variant + variant / 4) % 2 == 0 ? layer.colour() : palette.paper());
    switch (variant % 4) {
      case 0 -> surface.ellipse(pen, Box.around(x, y, r));
      case 1 -> surface.rectangle(pen, Box.around(x, y, r));
      case 2 ->
          surface.polygon(pen, x, y - 1.2 * r, x + 1.1 * r, y + 0.8 * r, x - 1.1 * r, y + 0.8 * r);
      default ->
          surface.polygon(pen, x, y - 1.3 * r, x + 1.3 * r, y, x, y + 1.3 * r, x - 1.3 * r, y);
    }
  }

  /** Plain, hatched one way, solid, hatched the other way, crossed. */
  static void bar(Surface surface, Palette palette, Layer layer, Box box) {
    int pattern = layer.variant() % 5;
    Pen line = Pen.stroke(layer.colour(), 1);
    if (box.width() < 3) {
      surface.rectangle(
          Pen.fill(layer.colour()),
          new Box(box.x(), box.y(), Math.max(1, box.width()), box.height()));
      return;
    }
    double strength = pattern == 0 ? 0.4 : pattern == 2 ? 1 : 0.12;
    surface.rectangle(line.filled(palette.paper().towards(layer.colour(), strength)), box);
    if (pattern == 1 || pattern == 4) {
      hatch(surface, line, box, box.x(), 1);
    }
    if (pattern == 3 || pattern == 4) {
      hatch(surface, line, box, box.right(), -1);
    }
  }

  /** The diagonals u + v = d of the box, where u runs from one side and v from the top. */
  private static void hatch(Surface surface, Pen pen, Box box, double side, int direction) {
    for (double d = HATCH_SPACING; d < box.width() + box.height(); d += HATCH_SPACING) {
      double near = Math.max(0, d - box.height());
      double far = Math.min(d, box.width());
      surface.polyline(
          pen,
          side + direction * near,
          box.y() + d - near,
          side + direction * far,
          box.y() + d - far);
    }
  }
}
