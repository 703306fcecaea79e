package org.cofail.report.chart;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cofail.estimation.plot.Plot;
import org.cofail.report.draw.Box;
import org.cofail.report.draw.Palette;
import org.cofail.report.draw.Pen;
import org.cofail.report.draw.Surface;
import org.cofail.report.draw.SvgSurface;
import org.cofail.report.draw.TextStyle;

/** Draws a plot: the title on top, the legend and any note below, and the data between the axes. */
public final class Chart {
  /** The usual width of a chart in a file. Two fit side by side on a printed page. */
  public static final int WIDTH = 520;

  /** The height that goes with {@link #WIDTH}. */
  public static final int HEIGHT = 360;

  static final double TEXT = 12;
  static final double LINE = 16;
  private static final double MARGIN = 10;
  private static final double SMALLEST_SIDE = 30;

  private Chart() {}

  /** The plots grouped into pictures, each with its frames, in the order of first appearance. */
  public static List<List<Plot>> pictures(List<Plot> plots) {
    Map<String, List<Plot>> byName = new LinkedHashMap<>();
    plots.forEach(plot -> byName.computeIfAbsent(plot.name(), name -> new ArrayList<>()).add(plot));
    return List.copyOf(byName.values());
  }

  /** An {@code svg} element of the usual size, on white. */
  public static String svg(Plot plot) {
    return svg(plot, WIDTH, HEIGHT);
  }

  /** An {@code svg} element, on white. */
  public static String svg(Plot plot, double width, double height) {
    SvgSurface surface = new SvgSurface(width, height, plot.title());
    draw(plot, surface, new Box(0, 0, width, height), Palette.LIGHT);
    return surface.svg();
  }

  /** Fills an area with the chart, background included. */
  public static void draw(Plot plot, Surface surface, Box area, Palette palette) {
    surface.rectangle(Pen.fill(palette.paper()), area);
    Box inner = area.grown(-MARGIN);
    double top = inner.y();
    TextStyle heading = TextStyle.of(palette.ink(), TEXT + 1).inBold();
    for (String line : surface.wrapped(heading, plot.title(), inner.width(), 2)) {
      surface.text(heading, line, inner.x(), top + LINE / 2);
      top += LINE;
    }
    top += LINE * 0.75;

    List<Layer> layers = Layer.of(plot, palette);
    Extent across = Extent.across(plot.x(), layers);
    Extent up = Extent.up(plot.y(), layers);
    double bottom = inner.bottom();
    TextStyle small = TextStyle.of(palette.muted(), TEXT - 1);
    List<String> note = surface.wrapped(small, across.note() + " " + up.note(), inner.width(), 2);
    bottom -= LINE * note.size();
    for (int i = 0; i < note.size(); i++) {
      surface.text(small, note.get(i), inner.x(), bottom + LINE * (i + 0.6));
    }
    Legend legend = new Legend(surface, palette, plot, layers, inner.width(), inner.height() / 4);
    bottom -= legend.height();
    legend.draw(inner.x(), bottom);

    Axes axes =
        new Axes(
            surface, palette, across, up, new Box(inner.x(), top, inner.width(), bottom - top));
    Box frame = axes.frame();
    if (frame.width() < SMALLEST_SIDE || frame.height() < SMALLEST_SIDE) {
      return;
    }
    axes.draw();
    if (across.isEmpty() && up.isEmpty()) {
      surface.text(
          small.at(TextStyle.Anchor.MIDDLE), "Nothing to show", frame.centreX(), frame.centreY());
    }
    SeriesPainter painter = new SeriesPainter(surface, palette, axes.x(), axes.y(), layers);
    surface.clip(frame.grown(1), () -> layers.forEach(painter::draw));
  }
}
