package org.cofail.report.chart;

import static org.cofail.report.chart.Chart.LINE;

import java.util.ArrayList;
import java.util.List;
import org.cofail.estimation.plot.Plot;
import org.cofail.estimation.plot.Series.Style;
import org.cofail.report.draw.Box;
import org.cofail.report.draw.Palette;
import org.cofail.report.draw.Pen;
import org.cofail.report.draw.Surface;
import org.cofail.report.draw.TextStyle;

/** The key to the series, in rows of its own below the axes, where it hides no data. */
final class Legend {
  private static final double SAMPLE = 26;
  private static final double GAP = 6;
  private static final double SPACING = 16;

  private record Entry(Layer layer, String text, double x, int row) {}

  private final Surface surface;
  private final Palette palette;
  private final TextStyle style;
  private final List<Entry> entries = new ArrayList<>();
  private final int leftOut;
  private final int rows;

  Legend(
      Surface surface,
      Palette palette,
      Plot plot,
      List<Layer> layers,
      double width,
      double mostHeight) {
    this.surface = surface;
    this.palette = palette;
    style = TextStyle.of(palette.ink(), Chart.TEXT - 1);
    double x = 0;
    int row = 0;
    for (Layer layer : layers) {
      boolean heat = layer.style() == Style.HEAT_MAP;
      boolean saidAlready = layers.size() == 1 && layer.label().equalsIgnoreCase(plot.y().label());
      if (layer.x().length == 0 || !heat && (layer.label().isBlank() || saidAlready)) {
        continue;
      }
      String text =
          surface.fitted(
              style,
              layer.label() + (heat ? ", " + HeatMap.range(layer) : ""),
              width - SAMPLE - GAP);
      double length = SAMPLE + GAP + surface.textWidth(style, text);
      if (x > 0 && x + length > width) {
        x = 0;
        row++;
      }
      entries.add(new Entry(layer, text, x, row));
      x += length + SPACING;
    }
    int mostRows = Math.max(2, (int) (mostHeight / LINE));
    int all = entries.size();
    if (row >= mostRows) {
      entries.removeIf(entry -> entry.row() >= mostRows - 1);
    }
    leftOut = all - entries.size();
    rows = all == 0 ? 0 : Math.min(mostRows, row + 1);
  }

  double height() {
    return rows == 0 ? 0 : rows * LINE + GAP;
  }

  void draw(double left, double top) {
    for (Entry entry : entries) {
      double y = top + GAP + LINE * (entry.row() + 0.5);
      sample(entry.layer(), new Box(left + entry.x(), y - 5, SAMPLE, 10));
      surface.text(style, entry.text(), left + entry.x() + SAMPLE + GAP, y);
    }
    if (leftOut > 0) {
      surface.text(style, "and " + leftOut + " more", left, top + GAP + LINE * (rows - 0.5));
    }
  }

  private void sample(Layer layer, Box box) {
    switch (layer.style()) {
      case POINTS -> Marks.marker(surface, palette, layer, box.centreX(), box.centreY());
      case BARS, STACKED_BARS -> Marks.bar(surface, palette, layer, box);
      case AREA -> surface.rectangle(layer.shade(), box);
      case HEAT_MAP -> {
        for (int i = 0; i < 4; i++) {
          surface.rectangle(
              Pen.fill(HeatMap.shade(palette, layer, i / 3.0)),
              new Box(box.x() + i * SAMPLE / 4, box.y(), SAMPLE / 4, box.height()));
        }
      }
      case VERTICAL_RULES ->
          surface.polyline(
              layer.line(), box.centreX(), box.y() - 2, box.centreX(), box.bottom() + 2);
      default -> surface.polyline(layer.line(), box.x(), box.centreY(), box.right(), box.centreY());
    }
  }
}
