package org.cofail.report.draw;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Locale;
import java.util.stream.Collectors;
import org.cofail.report.Html;

/** Writes SVG that can stand alone or inside a page. It needs no fonts, and text stays text. */
public final class SvgSurface implements Surface {
  private final StringBuilder body = new StringBuilder();
  private final double width;
  private final double height;
  private final String title;

  /** An empty, transparent picture. The title is for those who cannot see it. */
  public SvgSurface(double width, double height, String title) {
    this.width = width;
    this.height = height;
    this.title = title;
  }

  /** The {@code svg} element. It holds no ids, so a page can have any number of them. */
  public String svg() {
    return "<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\""
        + attribute("aria-label", Html.escape(title))
        + viewport(new Box(0, 0, width, height))
        + " font-family=\"Helvetica, Arial, sans-serif\" stroke-linejoin=\"round\">\n"
        + body
        + "</svg>\n";
  }

  @Override
  public void polyline(Pen pen, double... points) {
    shape("polyline" + points(points), pen.filled(Colour.NONE));
  }

  @Override
  public void polygon(Pen pen, double... points) {
    shape("polygon" + points(points), pen);
  }

  @Override
  public void rectangle(Pen pen, Box box) {
    shape("rect" + place(box), pen);
  }

  @Override
  public void ellipse(Pen pen, Box box) {
    shape(
        "ellipse"
            + attribute("cx", box.centreX())
            + attribute("cy", box.centreY())
            + attribute("rx", box.width() / 2)
            + attribute("ry", box.height() / 2),
        pen);
  }

  @Override
  public void text(TextStyle style, String text, double x, double y) {
    // The baseline is placed by hand, since drawing programs ignore dominant-baseline.
    body.append("<text")
        .append(attribute("x", x))
        .append(attribute("y", y + 0.35 * style.size()))
        .append(attribute("font-size", style.size()))
        .append(colour("fill", style.colour()))
        .append(style.bold() ? attribute("font-weight", "bold") : "")
        .append(
            style.anchor() == TextStyle.Anchor.START
                ? ""
                : attribute("text-anchor", style.anchor().name().toLowerCase(Locale.ROOT)))
        .append(
            style.vertical()
                ? attribute("transform", "rotate(-90 " + number(x) + " " + number(y) + ")")
                : "")
        .append('>')
        .append(Html.escape(text))
        .append("</text>\n");
  }

  /** The reader's font is unknown, so this errs on the wide side. */
  @Override
  public double textWidth(TextStyle style, String text) {
    return text.codePoints().mapToDouble(SvgSurface::ems).sum()
        * style.size()
        * (style.bold() ? 1.12 : 1);
  }

  private static double ems(int character) {
    if (" .,:;'|!ijlI".indexOf(character) >= 0) {
      return 0.3;
    } else if ("frt()[]-/".indexOf(character) >= 0) {
      return 0.38;
    } else if ("mwMW%@\u2026".indexOf(character) >= 0 || character >= 0x2e80) {
      return 0.98;
    }
    return Character.isUpperCase(character) || "+=<>&".indexOf(character) >= 0 ? 0.74 : 0.61;
  }

  @Override
  public void clip(Box box, Runnable drawing) {
    body.append("<svg").append(viewport(box)).append(">\n");
    drawing.run();
    body.append("</svg>\n");
  }

  private void shape(String start, Pen pen) {
    body.append('<').append(start).append(colour("fill", pen.fill()));
    if (pen.stroke().isVisible()) {
      body.append(colour("stroke", pen.stroke())).append(attribute("stroke-width", pen.width()));
      if (pen.dash() != Dash.SOLID) {
        body.append(attribute("stroke-dasharray", numbers(pen.dash().lengths(pen.width()))));
      }
    }
    body.append("/>\n");
  }

  private static String colour(String name, Colour colour) {
    if (!colour.isVisible()) {
      return attribute(name, "none");
    }
    return attribute(
            name,
            "#"
                + HexFormat.of()
                    .toHexDigits(colour.red() << 16 | colour.green() << 8 | colour.blue(), 6))
        + (colour.alpha() == 255 ? "" : attribute(name + "-opacity", colour.alpha() / 255.0));
  }

  private static String viewport(Box box) {
    return place(box) + attribute("viewBox", numbers(box.x(), box.y(), box.width(), box.height()));
  }

  private static String place(Box box) {
    return attribute("x", box.x())
        + attribute("y", box.y())
        + attribute("width", box.width())
        + attribute("height", box.height());
  }

  private static String points(double[] points) {
    return attribute("points", numbers(points));
  }

  private static String attribute(String name, double value) {
    return attribute(name, number(value));
  }

  private static String attribute(String name, String value) {
    return " " + name + "=\"" + value + "\"";
  }

  private static String numbers(double... values) {
    return Arrays.stream(values).mapToObj(SvgSurface::number).collect(Collectors.joining(" "));
  }

  private static String number(double value) {
    return BigDecimal.valueOf(Math.round(value * 100), 2).stripTrailingZeros().toPlainString();
  }
}
