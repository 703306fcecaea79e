package org.cofail.report.chart;

/** An extent laid along a stretch of the surface. */
record Scale(Extent extent, double start, double end) {
  /** How far outside, in lengths of the axis, a point may be put. Further ones are drawn there. */
  private static final double REACH = 50;

  double of(double value) {
    return at(extent.position(value));
  }

  double at(double position) {
    double share = (position - extent.from()) / (extent.to() - extent.from());
    return start + Math.max(-REACH, Math.min(REACH, share)) * (end - start);
  }

  /** The length on the surface of a distance between positions. */
  double length(double distance) {
    return Math.abs(end - start) * Math.min(1, distance / (extent.to() - extent.from()));
  }

  /** The place of a value, or the end of the axis if it lies beyond. */
  double within(double value) {
    return Math.max(Math.min(start, end), Math.min(Math.max(start, end), of(value)));
  }
}
