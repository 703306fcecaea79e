package org.cofail.report.draw;

import java.util.Arrays;

/** How a line is broken. */
public enum Dash {
  /** Not at all. */
  SOLID,
  /** Into dashes. */
  DASHED(4, 2.5),
  /** Into dots. */
  DOTTED(1, 1.8),
  /** Into dashes with a dot between them. */
  DASH_DOT(5, 2, 1, 2),
  /** Into long dashes. */
  LONG(9, 3);

  private final double[] pattern;

  Dash(double... pattern) {
    this.pattern = pattern;
  }

  /** The lengths of marks and gaps by turns, for a line of some width; none for a solid one. */
  public double[] lengths(double width) {
    return Arrays.stream(pattern).map(length -> length * Math.max(1, width)).toArray();
  }
}
