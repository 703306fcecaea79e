package org.cofail.report.draw;

/** How a shape is filled and outlined. {@link Colour#NONE} leaves either out. */
public record Pen(Colour fill, Colour stroke, double width, Dash dash) {
  /** A solid line, with no fill. */
  public static Pen stroke(Colour colour, double width) {
    return new Pen(Colour.NONE, colour, width, Dash.SOLID);
  }

  /** A fill, with no outline. */
  public static Pen fill(Colour colour) {
    return new Pen(colour, Colour.NONE, 0, Dash.SOLID);
  }

  /** The same outline around another fill. */
  public Pen filled(Colour colour) {
    return new Pen(colour, stroke, width, dash);
  }

  /** The same with a broken line. */
  public Pen dashed(Dash pattern) {
    return new Pen(fill, stroke, width, pattern);
  }
}
