package org.cofail.estimation.plot;

import java.util.Arrays;

/** Points that are drawn in one way, under one entry of the legend. Immutable. */
public final class Series {
  /** How the points are drawn. */
  public enum Style {
    /** Joined by straight lines, in the order given. */
    LINE,
    /** Joined by steps: each y holds until the next x. */
    STEPS,
    /** As markers, with whiskers where they have limits. */
    POINTS,
    /** As bars, beside those of other series. */
    BARS,
    /** As bars, on top of those of the series before. */
    STACKED_BARS,
    /** Shaded: between the limits where there are any, else down to the axis. */
    AREA,
    /** As a vertical line at each x. */
    VERTICAL_RULES,
    /** As a horizontal line at each y. */
    HORIZONTAL_RULES,
    /** As cells of a grid, shaded by their values. */
    HEAT_MAP,
    /** As contours of the values on a grid. */
    CONTOURS
  }

  private static final double[] NONE = {};

  private final String label;
  private final Style style;
  private final double[] x;
  private final double[] y;
  private final double[] lower;
  private final double[] upper;
  private final double[] values;

  private Series(
      String label,
      Style style,
      double[] x,
      double[] y,
      double[] lower,
      double[] upper,
      double[] values) {
    this.label = label;
    this.style = style;
    this.x = x;
    this.y = y;
    this.lower = lower;
    this.upper = upper;
    this.values = values;
  }

  /** A series of finite points. */
  public static Series of(String label, Style style, double[] x, double[] y) {
    return new Series(label, style, checked(label, x, x), checked(label, y, x), NONE, NONE, NONE);
  }

  /** With finite limits on each y. */
  public Series withLimits(double[] lowerLimits, double[] upperLimits) {
    return new Series(
        label, style, x, y, checked(label, lowerLimits, x), checked(label, upperLimits, x), values);
  }

  /** With a finite value at each point, for a heat map or contours. */
  public Series withValues(double[] pointValues) {
    return new Series(label, style, x, y, lower, upper, checked(label, pointValues, x));
  }

  private static double[] checked(String label, double[] numbers, double[] x) {
    if (numbers.length != x.length || !Arrays.stream(numbers).allMatch(Double::isFinite)) {
      throw new IllegalArgumentException(
          "series " + label + " needs one finite number for each point");
    }
    return numbers.clone();
  }

  /** Its entry in the legend. */
  public String label() {
    return label;
  }

  /** How it is drawn. */
  public Style style() {
    return style;
  }

  /** The horizontal coordinates. */
  public double[] x() {
    return x.clone();
  }

  /** The vertical coordinates. */
  public double[] y() {
    return y.clone();
  }

  /** The lower limits of y; empty if there are none. */
  public double[] lower() {
    return lower.clone();
  }

  /** The upper limits of y; empty if there are none. */
  public double[] upper() {
    return upper.clone();
  }

  /** The values at the points; empty if there are none. */
  public double[] values() {
    return values.clone();
  }
}
