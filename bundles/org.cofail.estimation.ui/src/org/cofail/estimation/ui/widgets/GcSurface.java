package org.cofail.estimation.ui.widgets;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.cofail.report.PlainText;
import org.cofail.report.draw.Box;
import org.cofail.report.draw.Colour;
import org.cofail.report.draw.Palette;
import org.cofail.report.draw.Pen;
import org.cofail.report.draw.Surface;
import org.cofail.report.draw.TextStyle;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.graphics.Path;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.Transform;
import org.eclipse.swt.widgets.Control;

/**
 * Draws on an SWT graphics context. Make one for each painting, and close it afterwards.
 *
 * <p>The point (x, y) lands at (x zoom + offsetX, y zoom + offsetY) of the context. Text is set in
 * a font of the zoomed size and not stretched, so it is sharp, and its width varies a little with
 * the zoom.
 */
public final class GcSurface implements Surface, AutoCloseable {
  private static final int PROBE_POINTS = 60;
  private static final double LINE_HEIGHT_IN_EMS = 1.17;
  private static final double SMALLEST_TEXT_PIXELS = 3;
  private static final double THINNEST_LINE = 0.6;

  private record FontKey(int points, boolean bold) {}

  private final GC gc;
  private final double zoom;
  private final double offsetX;
  private final double offsetY;
  private final Font originalFont;
  private final Map<FontKey, Font> fonts = new HashMap<>();
  private final double pixelsPerPoint;
  private final Box shown;

  /** At normal size. */
  public GcSurface(GC gc) {
    this(gc, 1, 0, 0);
  }

  /** Zoomed, and with the drawing's origin at an offset in the context's own units. */
  public GcSurface(GC gc, double zoom, double offsetX, double offsetY) {
    this.gc = gc;
    this.zoom = zoom;
    this.offsetX = offsetX;
    this.offsetY = offsetY;
    originalFont = gc.getFont();
    Rectangle area = gc.getClipping();
    shown =
        new Box(
            (area.x - offsetX) / zoom,
            (area.y - offsetY) / zoom,
            area.width / zoom,
            area.height / zoom);
    gc.setAntialias(SWT.ON);
    // Systems disagree on the size of a point, and on what they report of it: so it is measured.
    use(new FontKey(PROBE_POINTS, false));
    pixelsPerPoint = gc.stringExtent("x").y / LINE_HEIGHT_IN_EMS / PROBE_POINTS;
  }

  /** The palette that suits the theme of a control. */
  public static Palette paletteOf(Control control) {
    Color background = control.getBackground();
    return Palette.on(
        new Colour(background.getRed(), background.getGreen(), background.getBlue(), 255));
  }

  /** The part of the drawing that is being painted. Whatever lies outside can be skipped. */
  public Box shown() {
    return shown;
  }

  @Override
  public void polyline(Pen pen, double... points) {
    trace(pen.filled(Colour.NONE), points, false);
  }

  @Override
  public void polygon(Pen pen, double... points) {
    trace(pen, points, true);
  }

  @Override
  public void rectangle(Pen pen, Box box) {
    polygon(
        pen,
        box.x(),
        box.y(),
        box.right(),
        box.y(),
        box.right(),
        box.bottom(),
        box.x(),
        box.bottom());
  }

  @Override
  public void ellipse(Pen pen, Box box) {
    if (shown.meets(box.grown(pen.width() + 1 / zoom))) {
      paint(
          pen,
          path -> {
            path.addArc(
                (float) left(box.x()),
                (float) top(box.y()),
                (float) (box.width() * zoom),
                (float) (box.height() * zoom),
                0,
                360);
            path.close();
          });
    }
  }

  private void trace(Pen pen, double[] points, boolean closed) {
    if (points.length < 4 || !shown.meets(bounds(points).grown(pen.width() + 1 / zoom))) {
      return;
    }
    // Level and upright lines are put on whole pixels, where they are not blurred.
    boolean snapped = isRectilinear(points);
    paint(
        pen,
        path -> {
          for (int i = 0; i < points.length; i += 2) {
            float x = (float) (snapped ? Math.rint(left(points[i])) : left(points[i]));
            float y = (float) (snapped ? Math.rint(top(points[i + 1])) : top(points[i + 1]));
            if (i == 0) {
              path.moveTo(x, y);
            } else {
              path.lineTo(x, y);
            }
          }
          if (closed) {
            path.close();
          }
        });
  }

  private static Box bounds(double[] points) {
    double[] least = {points[0], points[1]};
    double[] most = least.clone();
    for (int i = 2; i < points.length; i++) {
      least[i % 2] = Math.min(least[i % 2], points[i]);
      most[i % 2] = Math.max(most[i % 2], points[i]);
    }
    return Box.between(least[0], least[1], most[0], most[1]);
  }

  private static boolean isRectilinear(double[] points) {
    for (int i = 2; i < points.length; i += 2) {
      if (points[i] != points[i - 2] && points[i + 1] != points[i - 1]) {
        return false;
      }
    }
    return true;
  }

  private void paint(Pen pen, Consumer<Path> outline) {
    Path path = new Path(gc.getDevice());
    try {
      outline.accept(path);
      if (pen.fill().isVisible()) {
        gc.setBackground(prepare(pen.fill()));
        gc.fillPath(path);
      }
      if (pen.stroke().isVisible()) {
        gc.setForeground(prepare(pen.stroke()));
        gc.setLineAttributes(line(pen));
        gc.drawPath(path);
      }
    } finally {
      path.dispose();
    }
  }

  private LineAttributes line(Pen pen) {
    LineAttributes line =
        new LineAttributes(
            (float) Math.max(THINNEST_LINE, pen.width() * zoom), SWT.CAP_FLAT, SWT.JOIN_ROUND);
    double[] lengths = pen.dash().lengths(pen.width());
    if (lengths.length > 0) {
      float[] dashes = new float[lengths.length];
      for (int i = 0; i < dashes.length; i++) {
        dashes[i] = (float) Math.max(1, lengths[i] * zoom);
      }
      line.style = SWT.LINE_CUSTOM;
      line.dash = dashes;
    }
    return line;
  }

  /** Sets the opacity, which SWT keeps apart from the colour. A colour needs no disposal. */
  private Color prepare(Colour colour) {
    gc.setAlpha(colour.alpha());
    return new Color(colour.red(), colour.green(), colour.blue());
  }

  @Override
  public void text(TextStyle style, String text, double x, double y) {
    if (style.size() * zoom < SMALLEST_TEXT_PIXELS
        || !shown.meets(Box.around(x, y, style.size() * (text.length() + 1)))) {
      return;
    }
    use(fontOf(style, zoom));
    gc.setForeground(prepare(style.colour()));
    String line = PlainText.oneLine(text);
    Point extent = gc.stringExtent(line);
    double along =
        switch (style.anchor()) {
          case START -> 0;
          case MIDDLE -> extent.x / 2.0;
          case END -> extent.x;
        };
    if (style.vertical()) {
      drawUpwards(line, Math.round(left(x) - extent.y / 2.0), Math.round(top(y) + along));
    } else {
      gc.drawString(
          line, (int) Math.round(left(x) - along), (int) Math.round(top(y) - extent.y / 2.0), true);
    }
  }

  private void drawUpwards(String line, float x, float y) {
    Transform turn = new Transform(gc.getDevice(), 0, -1, 1, 0, x, y);
    try {
      gc.setTransform(turn);
      gc.drawString(line, 0, 0, true);
    } finally {
      gc.setTransform(null);
      turn.dispose();
    }
  }

  @Override
  public double textWidth(TextStyle style, String text) {
    double scale = style.size() * zoom < SMALLEST_TEXT_PIXELS ? 1 : zoom;
    use(fontOf(style, scale));
    return gc.stringExtent(PlainText.oneLine(text)).x / scale;
  }

  private FontKey fontOf(TextStyle style, double scale) {
    // Rounded down for the most part, so that text keeps within the room that was meant for it.
    return new FontKey(
        Math.max(1, (int) (style.size() * scale / pixelsPerPoint + 0.3)), style.bold());
  }

  private void use(FontKey key) {
    Font font =
        fonts.computeIfAbsent(
            key,
            wanted ->
                new Font(
                    gc.getDevice(),
                    originalFont.getFontData()[0].getName(),
                    wanted.points(),
                    wanted.bold() ? SWT.BOLD : SWT.NORMAL));
    if (!font.equals(gc.getFont())) {
      gc.setFont(font);
    }
  }

  @Override
  public void clip(Box box, Runnable drawing) {
    Rectangle before = gc.getClipping();
    int x = (int) Math.round(left(box.x()));
    int y = (int) Math.round(top(box.y()));
    gc.setClipping(
        before.intersection(
            new Rectangle(
                x,
                y,
                (int) Math.round(left(box.right())) - x,
                (int) Math.round(top(box.bottom())) - y)));
    try {
      drawing.run();
    } finally {
      gc.setClipping(before);
    }
  }

  private double left(double x) {
    return x * zoom + offsetX;
  }

  private double top(double y) {
    return y * zoom + offsetY;
  }

  /** Frees the fonts. The context stays its owner's. */
  @Override
  public void close() {
    gc.setFont(originalFont);
    gc.setAlpha(255);
    fonts.values().forEach(Font::dispose);
    fonts.clear();
  }
}
