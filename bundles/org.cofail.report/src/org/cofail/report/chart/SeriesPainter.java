package org.cofail.report.chart;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cofail.estimation.plot.Series.Style;
import org.cofail.report.draw.Box;
import org.cofail.report.draw.Colour;
import org.cofail.report.draw.Palette;
import org.cofail.report.draw.Pen;
import org.cofail.report.draw.Surface;

/** Draws the series of one plot between its axes. */
final class SeriesPainter {
  private static final double WIDEST_BAR_GROUP = 110;
  private static final double POINT_SPACING = 11;
  private static final double CAP = 3;

  private final Surface surface;
  private final Palette palette;
  private final Scale x;
  private final Scale y;
  private final List<Layer> layers;

  SeriesPainter(Surface surface, Palette palette, Scale x, Scale y, List<Layer> layers) {
    this.surface = surface;
    this.palette = palette;
    this.x = x;
    this.y = y;
    this.layers = layers;
  }

  void draw(Layer layer) {
    switch (layer.style()) {
      case LINE, STEPS -> line(layer);
      case POINTS -> points(layer);
      case BARS, STACKED_BARS -> bars(layer);
      case AREA -> area(layer);
      case VERTICAL_RULES ->
          Arrays.stream(layer.x())
              .map(x::of)
              .forEach(at -> surface.polyline(layer.line(), at, y.start(), at, y.end()));
      case HORIZONTAL_RULES ->
          Arrays.stream(layer.y())
              .map(y::of)
              .forEach(at -> surface.polyline(layer.line(), x.start(), at, x.end(), at));
      case HEAT_MAP -> HeatMap.draw(surface, palette, layer, x, y);
      case CONTOURS -> new Contours(layer, x, y).draw(surface, palette);
    }
  }

  private boolean shows(Layer layer, int i) {
    return x.extent().shows(layer.x()[i]) && y.extent().shows(layer.y()[i]);
  }

  /** Broken where a point cannot be shown. A point left alone gets a marker. */
  private void line(Layer layer) {
    if (layer.hasLimits()) {
      area(layer);
    }
    int count = layer.x().length;
    for (int first = 0; first < count; first++) {
      DoubleStream.Builder run = DoubleStream.builder();
      int i = first;
      for (; i < count && shows(layer, i); i++) {
        run.add(x.of(layer.x()[i])).add(y.of(layer.y()[i]));
        if (layer.style() == Style.STEPS && i + 1 < count) {
          run.add(x.of(layer.x()[i + 1])).add(y.of(layer.y()[i]));
        }
      }
      double[] points = run.build().toArray();
      if (points.length == 2) {
        Marks.marker(surface, palette, layer, points[0], points[1]);
      } else if (points.length > 2) {
        surface.polyline(layer.line(), points);
      }
      first = i;
    }
  }

  private void area(Layer layer) {
    int[] shown =
        IntStream.range(0, layer.x().length).filter(i -> x.extent().shows(layer.x()[i])).toArray();
    double[] outline = new double[4 * shown.length];
    for (int k = 0; k < shown.length; k++) {
      int i = shown[k];
      int back = outline.length - 2 * k - 2;
      outline[2 * k] = x.of(layer.x()[i]);
      outline[2 * k + 1] = y.of(layer.hasLimits() ? layer.upper()[i] : layer.y()[i]);
      outline[back] = outline[2 * k];
      outline[back + 1] = y.of(layer.hasLimits() ? layer.lower()[i] : 0);
    }
    if (shown.length == 1) {
      surface.polyline(Pen.stroke(layer.shade().fill(), 2 * CAP), outline);
    } else if (shown.length > 1) {
      surface.polygon(layer.shade(), outline);
    }
  }

  private void points(Layer layer) {
    double shift = shift(layer);
    for (int i = 0; i < layer.x().length; i++) {
      double at = x.of(layer.x()[i]) + shift;
      whisker(layer, i, at, layer.colour());
      if (shows(layer, i)) {
        Marks.marker(surface, palette, layer, at, y.of(layer.y()[i]));
      }
    }
  }

  /**
   * Series of points at the same names or counts stand side by side, so that none hides another.
   */
  private double shift(Layer layer) {
    boolean discrete =
        x.extent().isCategorical()
            || x.extent().isWhole()
                && !x.extent().isLog()
                && layers.stream().allMatch(each -> each.style() == Style.POINTS);
    if (!discrete || y.extent().isCategorical()) {
      return 0;
    }
    Set<Double> places = Arrays.stream(layer.x()).boxed().collect(Collectors.toSet());
    List<Layer> rivals =
        layers.stream()
            .filter(
                each ->
                    each.style() == Style.POINTS
                        && Arrays.stream(each.x()).anyMatch(places::contains))
            .toList();
    double spacing = Math.min(POINT_SPACING, 0.7 * x.length(1) / Math.max(1, rivals.size()));
    return (rivals.indexOf(layer) - (rivals.size() - 1) / 2.0) * spacing;
  }

  private void whisker(Layer layer, int i, double at, Colour colour) {
    if (layer.hasLimits()) {
      Pen pen = Pen.stroke(colour, 1.2);
      double[] ends = {
        y.of(layer.base()[i] + layer.lower()[i]), y.of(layer.base()[i] + layer.upper()[i])
      };
      surface.polyline(pen, at, ends[0], at, ends[1]);
      for (double end : ends) {
        surface.polyline(pen, at - CAP, end, at + CAP, end);
      }
    }
  }

  private void bars(Layer layer) {
    List<Layer> apart = layers.stream().filter(each -> each.style() == Style.BARS).toList();
    int columns =
        apart.size()
            + (layers.stream().anyMatch(each -> each.style() == Style.STACKED_BARS) ? 1 : 0);
    int column = layer.style() == Style.BARS ? apart.indexOf(layer) : apart.size();
    double slot = x.length(x.extent().slot(layers.stream().filter(Layer::isBars).map(Layer::x)));
    // The bins of a histogram touch; bars at names or counts do not.
    double group =
        x.extent().isWhole() || columns > 1 ? Math.min(WIDEST_BAR_GROUP, 0.76 * slot) : slot;
    double width = group / columns;
    for (int i = 0; i < layer.x().length; i++) {
      double left = x.of(layer.x()[i]) - group / 2 + column * width;
      if (shows(layer, i) && layer.y()[i] != layer.base()[i]) {
        Marks.bar(
            surface,
            palette,
            layer,
            Box.between(left, y.within(layer.base()[i]), left + width, y.within(layer.y()[i])));
      }
      whisker(layer, i, left + width / 2, palette.ink());
    }
  }
}
