package org.cofail.report.chart;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cofail.estimation.plot.Axis;
import org.cofail.estimation.plot.Series.Style;

/** The range that one axis must show. Positions are values, or their logarithms on a log axis. */
final class Extent {
  private static final double PADDING = 0.05;
  private static final double MOST_DECADES = 24;
  private static final double DECADES_WHEN_CUT = 12;

  /** Keeps sums and differences of positions finite. */
  private static final double LARGEST = 1e300;

  private final Axis axis;
  private double least = Double.POSITIVE_INFINITY;
  private double most = Double.NEGATIVE_INFINITY;
  private boolean paddedBelow;
  private boolean paddedAbove;
  private boolean whole = true;
  private boolean zerosLeftOut;
  private boolean cut;

  private Extent(Axis axis) {
    this.axis = axis;
  }

  static Extent across(Axis axis, List<Layer> layers) {
    Extent extent = new Extent(axis);
    double slot =
        extent.slot(
            layers.stream()
                .filter(layer -> layer.isBars() || layer.style() == Style.HEAT_MAP)
                .map(Layer::x));
    for (Layer layer : layers) {
      if (layer.style() != Style.HORIZONTAL_RULES) {
        extent.add(layer.x(), layer.isBars() || layer.style() == Style.HEAT_MAP ? slot / 2 : 0);
        extent.paddedAbove |=
            layer.style() == Style.POINTS
                || layer.style() == Style.VERTICAL_RULES
                || layer.x().length == 1
                || layer.style() == Style.AREA
                    && layer.hasLimits()
                    && layers.stream()
                        .noneMatch(
                            other ->
                                other.style() == Style.LINE && Arrays.equals(other.x(), layer.x()));
      }
    }
    if (!extent.isLog() && extent.least > 0 && extent.least < extent.most / 30) {
      extent.least = 0;
    }
    extent.paddedBelow = extent.paddedAbove;
    if (!extent.isLog()
        && extent.whole
        && layers.stream().allMatch(layer -> layer.style() == Style.POINTS)) {
      // Room for the series that stand side by side at each count.
      extent.least -= 0.3;
      extent.most += 0.3;
    }
    return extent;
  }

  static Extent up(Axis axis, List<Layer> layers) {
    Extent extent = new Extent(axis);
    double lowestBar = Double.POSITIVE_INFINITY;
    boolean grounded = false;
    for (Layer layer : layers) {
      if (layer.style() == Style.VERTICAL_RULES) {
        continue;
      }
      extent.add(
          layer.y(), layer.style() == Style.HEAT_MAP ? extent.slot(Stream.of(layer.y())) / 2 : 0);
      // A lower limit of 0 on a log axis is no loss: its whisker runs to the edge.
      extent.add(Arrays.stream(layer.lower()).filter(value -> extent.shows(value)).toArray(), 0);
      extent.add(layer.upper(), 0);
      grounded |= layer.isBars() || layer.style() == Style.AREA && !layer.hasLimits();
      extent.paddedAbove |= layer.style() != Style.HEAT_MAP && layer.style() != Style.CONTOURS;
      if (layer.isBars()) {
        lowestBar =
            Arrays.stream(layer.y())
                .filter(extent::shows)
                .map(extent::position)
                .reduce(lowestBar, Math::min);
      }
    }
    if (extent.isLog()) {
      extent.cut = extent.most - extent.least > MOST_DECADES && lowestBar > extent.least;
      double floor = extent.cut ? Math.floor(extent.most - DECADES_WHEN_CUT) : extent.least;
      extent.least = Math.min(floor, lowestBar - 0.3);
    } else if (!extent.isEmpty()
        && (grounded || extent.least > 0 && extent.least < extent.most / 10)) {
      extent.least = Math.min(0, extent.least);
      extent.most = Math.max(0, extent.most);
    }
    boolean markedAtZero =
        layers.stream()
            .anyMatch(
                layer ->
                    layer.style() == Style.POINTS
                        && Arrays.stream(layer.y()).anyMatch(y -> y <= extent.most / 50));
    extent.paddedBelow =
        extent.paddedAbove && !extent.cut && (extent.isLog() || extent.least != 0 || markedAtZero);
    return extent;
  }

  private void add(double[] values, double reach) {
    for (double value : values) {
      if (shows(value)) {
        least = Math.min(least, position(value) - reach);
        most = Math.max(most, position(value) + reach);
        whole &= value == Math.rint(value);
      } else {
        zerosLeftOut = true;
      }
    }
  }

  /** The room for one bar or cell: the least distance between two positions. */
  double slot(Stream<double[]> values) {
    double[] sorted =
        values
            .flatMapToDouble(Arrays::stream)
            .filter(this::shows)
            .map(this::position)
            .sorted()
            .toArray();
    OptionalDouble gap =
        IntStream.range(1, sorted.length)
            .mapToDouble(i -> sorted[i] - sorted[i - 1])
            .filter(each -> each > 0)
            .min();
    boolean loneFraction = sorted.length > 0 && !isLog() && sorted[0] != Math.rint(sorted[0]);
    return isCategorical() ? 1 : gap.orElse(loneFraction ? Math.abs(sorted[0]) / 2 : 1);
  }

  boolean shows(double value) {
    return !isLog() || value > 0;
  }

  /** Minus infinity for what a log axis cannot show. */
  double position(double value) {
    return isLog()
        ? Math.log10(Math.min(Double.MAX_VALUE, Math.max(0, value)))
        : Math.max(-LARGEST, Math.min(LARGEST, value));
  }

  double from() {
    return isCategorical()
        ? -0.5
        : isEmpty() ? 0 : least - (isAllZero() ? 0 : padding(paddedBelow));
  }

  double to() {
    return isCategorical()
        ? Math.max(1, axis.categories().size()) - 0.5
        : isEmpty() ? 1 : most + padding(paddedAbove);
  }

  private boolean isAllZero() {
    return !isLog() && least == 0 && most == 0 && paddedAbove && !paddedBelow;
  }

  private double padding(boolean wanted) {
    double size = Math.max(Math.abs(least), Math.abs(most));
    if (most - least <= Math.max(1e-12 * size, 1 / LARGEST)) {
      return isLog() ? 0.5 : size < 1 / LARGEST || whole && size < 1e6 ? 1 : size / 2;
    }
    return wanted ? PADDING * (most - least) : 0;
  }

  Axis axis() {
    return axis;
  }

  boolean isEmpty() {
    return least > most;
  }

  boolean isLog() {
    return axis.scale() == Axis.Scale.LOG;
  }

  boolean isCategorical() {
    return axis.scale() == Axis.Scale.CATEGORY;
  }

  /** Whether it holds counts, between which no tick belongs. */
  boolean isWhole() {
    return whole;
  }

  /** What the reader must know of data that the axis leaves out; empty if it shows all. */
  String note() {
    if (cut) {
      return "Values below the end of the log scale are not shown.";
    }
    return zerosLeftOut ? "Values of 0 or less are not shown on the log scale." : "";
  }
}
