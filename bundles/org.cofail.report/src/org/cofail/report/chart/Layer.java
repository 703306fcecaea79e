package org.cofail.report.chart;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cofail.estimation.plot.Plot;
import org.cofail.estimation.plot.Series;
import org.cofail.estimation.plot.Series.Style;
import org.cofail.report.draw.Colour;
import org.cofail.report.draw.Dash;
import org.cofail.report.draw.Palette;
import org.cofail.report.draw.Pen;

/**
 * A series made ready to draw.
 *
 * @param y the top of each bar, where bars are stacked
 * @param base what each stacked bar stands on; 0 in other series
 * @param colour no two neighbours share one
 * @param variant its place among the series that are drawn alike, which picks its dash, marker or
 *     hatching
 */
record Layer(
    String label,
    Style style,
    double[] x,
    double[] y,
    double[] base,
    double[] lower,
    double[] upper,
    double[] values,
    Colour colour,
    int variant) {

  static List<Layer> of(Plot plot, Palette palette) {
    List<Layer> layers = new ArrayList<>();
    Map<Style, Integer> variants = new EnumMap<>(Style.class);
    Map<Double, Double> stackedUp = new HashMap<>();
    Map<Double, Double> stackedDown = new HashMap<>();
    int hues = 0;
    for (Series series : plot.series()) {
      double[] x = series.x();
      double[] y = series.y();
      double[] base = new double[x.length];
      for (int i = 0; series.style() == Style.STACKED_BARS && i < x.length; i++) {
        Map<Double, Double> stack = y[i] < 0 ? stackedDown : stackedUp;
        base[i] = stack.getOrDefault(x[i], 0.0);
        y[i] += base[i];
        stack.put(x[i], y[i]);
      }
      Style family = family(series.style());
      int variant = variants.merge(family, 1, Integer::sum) - 1;
      // A shaded area shares its colour with the curve that follows, which it mostly lies under.
      Colour colour =
          switch (family) {
            case VERTICAL_RULES -> palette.muted();
            case AREA -> palette.hue(variant);
            default -> palette.hue(hues++);
          };
      layers.add(
          new Layer(
              series.label(),
              series.style(),
              x,
              y,
              base,
              series.lower(),
              series.upper(),
              series.values(),
              colour,
              variant));
    }
    return layers;
  }

  private static Style family(Style style) {
    return switch (style) {
      case STEPS -> Style.LINE;
      case STACKED_BARS -> Style.BARS;
      case HORIZONTAL_RULES -> Style.VERTICAL_RULES;
      default -> style;
    };
  }

  boolean isBars() {
    return family(style) == Style.BARS;
  }

  boolean hasLimits() {
    return lower.length > 0;
  }

  /** For its line or its rules. A rule is never solid, so that it is not taken for data. */
  Pen line() {
    Dash[] dashes = Dash.values();
    return family(style) == Style.VERTICAL_RULES
        ? Pen.stroke(colour, 1.2).dashed(dashes[1 + variant % (dashes.length - 1)])
        : Pen.stroke(colour, x.length > 400 ? 1.2 : 1.8).dashed(dashes[variant % dashes.length]);
  }

  Pen shade() {
    return Pen.fill(colour.withOpacity(0.22));
  }
}
