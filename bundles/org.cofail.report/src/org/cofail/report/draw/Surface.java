package org.cofail.report.draw;

import java.util.ArrayList;
import java.util.List;

/** Something to draw on. A unit is a pixel at normal size; x runs right and y down. */
public interface Surface {
  /** An open line through x0, y0, x1, y1 and so on. The pen's fill is ignored. */
  void polyline(Pen pen, double... points);

  /** A closed shape through x0, y0, x1, y1 and so on. */
  void polygon(Pen pen, double... points);

  /** A rectangle. */
  void rectangle(Pen pen, Box box);

  /** The ellipse that fills a box. */
  void ellipse(Pen pen, Box box);

  /** One line of text, with its anchor at the point, and half of its height on either side. */
  void text(TextStyle style, String text, double x, double y);

  /** The length of one line of text, along its own direction. */
  double textWidth(TextStyle style, String text);

  /** Shows only that part of what is drawn which lies in the box. Clips may be nested. */
  void clip(Box box, Runnable drawing);

  /** The text, cut short with an ellipsis if it is longer than the width. */
  default String fitted(TextStyle style, String text, double width) {
    if (textWidth(style, text) <= width) {
      return text;
    }
    String best = "";
    int low = 0;
    int high = text.codePointCount(0, text.length()) - 1;
    while (low <= high) {
      int middle = (low + high) >>> 1;
      String cut = text.substring(0, text.offsetByCodePoints(0, middle)).stripTrailing() + "\u2026";
      if (textWidth(style, cut) <= width) {
        best = cut;
        low = middle + 1;
      } else {
        high = middle - 1;
      }
    }
    return best;
  }

  /**
   * The text in lines that fit the width; the last takes what is left, cut. It is broken at spaces,
   * and a name that is too long at its hyphens, points and underscores.
   */
  default List<String> wrapped(TextStyle style, String text, double width, int mostLines) {
    List<String> lines = new ArrayList<>();
    String line = "";
    for (String word : text.strip().split("\\s+")) {
      String gap = " ";
      for (String piece :
          textWidth(style, word) > width
              ? word.split("(?<=\\w[-._])(?=\\p{L})")
              : new String[] {word}) {
        String longer = line.isEmpty() ? piece : line + gap + piece;
        if (!line.isEmpty() && lines.size() + 1 < mostLines && textWidth(style, longer) > width) {
          lines.add(fitted(style, line, width));
          line = piece;
        } else {
          line = longer;
        }
        gap = "";
      }
    }
    if (!line.isEmpty()) {
      lines.add(fitted(style, line, width));
    }
    return lines;
  }
}
