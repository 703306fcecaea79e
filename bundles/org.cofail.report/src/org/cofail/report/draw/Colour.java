package org.cofail.report.draw;

/** A colour in sRGB. Each part runs from 0 to 255; an alpha of 0 is transparent. */
public record Colour(int red, int green, int blue, int alpha) {
  /** Draws nothing. */
  public static final Colour NONE = new Colour(0, 0, 0, 0);

  /** An opaque colour, as 0xRRGGBB. */
  public static Colour of(int rgb) {
    return new Colour(rgb >> 16 & 255, rgb >> 8 & 255, rgb & 255, 255);
  }

  /** The same with an opacity from 0 to 1. */
  public Colour withOpacity(double opacity) {
    return new Colour(red, green, blue, (int) Math.round(255 * opacity));
  }

  /** This colour at a share of 0, the other at 1. */
  public Colour towards(Colour other, double share) {
    return new Colour(
        mix(red, other.red, share),
        mix(green, other.green, share),
        mix(blue, other.blue, share),
        mix(alpha, other.alpha, share));
  }

  private static int mix(int from, int to, double share) {
    return (int) Math.round(from + (to - from) * share);
  }

  /** Its shade of grey, from 0 for black to 1 for white: the luma of ITU-R BT.601. */
  public double lightness() {
    return (0.299 * red + 0.587 * green + 0.114 * blue) / 255;
  }

  /** Whether it leaves a mark. */
  public boolean isVisible() {
    return alpha > 0;
  }
}
