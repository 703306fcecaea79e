package org.cofail.report.draw;

/**
 * How text is set.
 *
 * @param size the height of the font, in the surface's units; a line takes about 1.25 times that
 * @param vertical whether it reads upwards
 */
public record TextStyle(Colour colour, double size, boolean bold, Anchor anchor, boolean vertical) {
  /** The part of a line of text that lies at its position. */
  public enum Anchor {
    /** Where reading starts. */
    START,
    /** Half way along. */
    MIDDLE,
    /** Where reading ends. */
    END
  }

  /** Plain, level text that starts at its position. */
  public static TextStyle of(Colour colour, double size) {
    return new TextStyle(colour, size, false, Anchor.START, false);
  }

  /** The same in bold. */
  public TextStyle inBold() {
    return new TextStyle(colour, size, true, anchor, vertical);
  }

  /** The same with another anchor. */
  public TextStyle at(Anchor part) {
    return new TextStyle(colour, size, bold, part, vertical);
  }

  /** The same, reading upwards. */
  public TextStyle upwards() {
    return new TextStyle(colour, size, bold, anchor, true);
  }
}
