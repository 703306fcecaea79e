package org.cofail.report.draw;

import java.util.Arrays;
import java.util.List;

/**
 * Colours that go together on one background.
 *
 * @param paper the background
 * @param ink for text and outlines
 * @param muted for text of less weight
 * @param grid for lines that should hardly be noticed
 * @param hues for data: blue, orange, green, purple, red and so on, each readable on the paper
 */
public record Palette(Colour paper, Colour ink, Colour muted, Colour grid, List<Colour> hues) {
  /** For white paper, and so for every file. */
  public static final Palette LIGHT =
      of(
          0xffffff, 0x1f2933, 0x5b6673, 0xe1e5ea, 0x0b5394, 0xe08a00, 0x12805c, 0xb57bc4, 0x9c2a12,
          0x45a5dc, 0x3d3d3d, 0x9a9a1e);

  /** For a dark theme. */
  public static final Palette DARK =
      of(
          0x26282b, 0xe3e6ea, 0xa9b1bb, 0x41454b, 0x5aa9f0, 0xffc061, 0x35b58b, 0xe0b3ee, 0xf0705a,
          0xa5e0fa, 0x9c9c9c, 0xd6d65c);

  private static Palette of(int paper, int ink, int muted, int grid, int... hues) {
    return new Palette(
        Colour.of(paper),
        Colour.of(ink),
        Colour.of(muted),
        Colour.of(grid),
        Arrays.stream(hues).mapToObj(Colour::of).toList());
  }

  /** The palette that suits a background. */
  public static Palette on(Colour background) {
    return background.lightness() < 0.5 ? DARK : LIGHT;
  }

  /** The hue with an index; they repeat. */
  public Colour hue(int index) {
    return hues.get(Math.floorMod(index, hues.size()));
  }

  /** A hue that is faint enough for ink to be read on it. */
  public Colour tint(int index) {
    return paper.towards(hue(index), 0.25);
  }
}
