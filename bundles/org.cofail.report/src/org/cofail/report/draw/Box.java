package org.cofail.report.draw;

/** An upright rectangle, from its top left corner. */
public record Box(double x, double y, double width, double height) {
  /** The box between two opposite corners, in either order. */
  public static Box between(double x1, double y1, double x2, double y2) {
    return new Box(Math.min(x1, x2), Math.min(y1, y2), Math.abs(x2 - x1), Math.abs(y2 - y1));
  }

  /** The square around a centre. */
  public static Box around(double x, double y, double radius) {
    return new Box(x - radius, y - radius, 2 * radius, 2 * radius);
  }

  /** The x of its right edge. */
  public double right() {
    return x + width;
  }

  /** The y of its lower edge. */
  public double bottom() {
    return y + height;
  }

  /** The x of its centre. */
  public double centreX() {
    return x + width / 2;
  }

  /** The y of its centre. */
  public double centreY() {
    return y + height / 2;
  }

  /** Larger by a margin on every side. */
  public Box grown(double margin) {
    return new Box(x - margin, y - margin, width + 2 * margin, height + 2 * margin);
  }

  /** Whether a point lies in it or on its edge. */
  public boolean contains(double pointX, double pointY) {
    return pointX >= x && pointX <= right() && pointY >= y && pointY <= bottom();
  }

  /** Whether the two overlap or touch. */
  public boolean meets(Box other) {
    return x <= other.right() && other.x <= right() && y <= other.bottom() && other.y <= bottom();
  }
}
