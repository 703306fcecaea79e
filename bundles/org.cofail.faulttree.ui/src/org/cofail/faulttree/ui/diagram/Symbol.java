package org.cofail.faulttree.ui.diagram;

import java.util.stream.DoubleStream;
import org.cofail.report.draw.Box;
import org.cofail.report.draw.Pen;
import org.cofail.report.draw.Surface;

/** The symbols of NUREG-0492. */
enum Symbol {
  AND,
  OR,
  /** Any other connective, named by a mark inside. */
  OTHER_GATE,
  /** A gate that is drawn elsewhere. */
  TRANSFER,
  BASIC,
  UNDEVELOPED,
  HOUSE;

  private static final int CURVE_STEPS = 10;

  void draw(Surface surface, Pen pen, Box box) {
    if (this == BASIC) {
      surface.ellipse(pen, box);
      return;
    }
    double[] points = outline();
    for (int i = 0; i < points.length; i += 2) {
      points[i] = box.x() + points[i] * box.width();
      points[i + 1] = box.y() + points[i + 1] * box.height();
    }
    surface.polygon(pen, points);
  }

  /** As x, y pairs in the unit square. */
  private double[] outline() {
    return switch (this) {
      case AND -> curves(0, 1, 0, .7, 0, .5, 0, 0, .5, 0, 1, 0, 1, .5, 1, .7, 1, 1);
      case OR -> curves(0, 1, 0, .25, .5, 0, 1, .25, 1, 1, .5, .55, 0, 1);
      case TRANSFER -> new double[] {.5, 0, 1, 1, 0, 1};
      case UNDEVELOPED -> new double[] {.5, 0, 1, .5, .5, 1, 0, .5};
      case HOUSE -> new double[] {.5, 0, 1, .4, 1, 1, 0, 1, 0, .4};
      case OTHER_GATE, BASIC -> new double[] {.2, 0, .8, 0, 1, .5, .8, 1, .2, 1, 0, .5};
    };
  }

  /** Points along quadratic Bezier curves: a start, then a control point and an end for each. */
  private static double[] curves(double... knots) {
    DoubleStream.Builder points = DoubleStream.builder();
    for (int start = 0; start + 4 < knots.length; start += 4) {
      for (int step = 0; step <= CURVE_STEPS; step++) {
        double t = (double) step / CURVE_STEPS;
        for (int i = start; i < start + 2; i++) {
          points.add(
              (1 - t) * (1 - t) * knots[i] + 2 * t * (1 - t) * knots[i + 2] + t * t * knots[i + 4]);
        }
      }
    }
    return points.build().toArray();
  }
}
