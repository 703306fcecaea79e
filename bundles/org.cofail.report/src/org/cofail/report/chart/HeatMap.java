package org.cofail.report.chart;

import java.util.Arrays;
import java.util.stream.Stream;
import org.cofail.report.draw.Box;
import org.cofail.report.draw.Colour;
import org.cofail.report.draw.Palette;
import org.cofail.report.draw.Pen;
import org.cofail.report.draw.Surface;
import org.cofail.report.draw.TextStyle;

/** Cells that are shaded from the paper's colour to a hue, and hold their value where it fits. */
final class HeatMap {
  private HeatMap() {}

  static void draw(Surface surface, Palette palette, Layer layer, Scale x, Scale y) {
    double width = x.length(x.extent().slot(Stream.of(layer.x())));
    double height = y.length(y.extent().slot(Stream.of(layer.y())));
    double least = least(layer);
    double range = most(layer) / 2 - least / 2;
    for (int i = 0; i < layer.values().length; i++) {
      Box cell =
          new Box(x.of(layer.x()[i]) - width / 2, y.of(layer.y()[i]) - height / 2, width, height);
      Colour shade =
          shade(palette, layer, range == 0 ? 0 : (layer.values()[i] / 2 - least / 2) / range);
      surface.rectangle(
          Pen.stroke(palette.paper(), width > 8 && height > 8 ? 1 : 0.1).filled(shade), cell);
      TextStyle style =
          TextStyle.of(Palette.on(shade).ink(), Chart.TEXT - 1).at(TextStyle.Anchor.MIDDLE);
      String value = Tick.label(layer.values()[i]);
      if (height >= Chart.TEXT && surface.textWidth(style, value) < width - 2) {
        surface.text(style, value, cell.centreX(), cell.centreY());
      }
    }
  }

  static Colour shade(Palette palette, Layer layer, double share) {
    return palette.paper().towards(layer.colour(), 0.06 + 0.94 * share);
  }

  /** The values at the two ends of the shading, for the legend. */
  static String range(Layer layer) {
    return Tick.label(least(layer)) + " to " + Tick.label(most(layer));
  }

  private static double least(Layer layer) {
    return Math.min(0, Arrays.stream(layer.values()).min().orElse(0));
  }

  private static double most(Layer layer) {
    return Arrays.stream(layer.values()).max().orElse(0);
  }
}
