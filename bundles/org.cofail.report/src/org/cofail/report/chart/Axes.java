package org.cofail.report.chart;

import static org.cofail.report.chart.Chart.LINE;
import static org.cofail.report.chart.Chart.TEXT;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cofail.report.draw.Box;
import org.cofail.report.draw.Palette;
import org.cofail.report.draw.Pen;
import org.cofail.report.draw.Surface;
import org.cofail.report.draw.TextStyle;
import org.cofail.report.draw.TextStyle.Anchor;

/**
 * Both axes with their ticks, titles and grid. What they leave of an area is the frame for the
 * data.
 */
final class Axes {
  private static final double TICK = 4;
  private static final double GAP = 7;
  private static final double ROW_SPACING = 34;
  private static final int LINES_OF_A_NAME = 3;

  private final Surface surface;
  private final Palette palette;
  private final Box area;
  private final TextStyle tickText;
  private final TextStyle titleText;
  private final List<String> acrossTitle;
  private final List<String> upTitle;
  private final List<Tick> acrossTicks;
  private final List<Tick> upTicks;
  private final boolean namesUpright;
  private final double nameRoom;
  private final double upRoom;
  private final Scale x;
  private final Scale y;

  Axes(Surface surface, Palette palette, Extent across, Extent up, Box area) {
    this.surface = surface;
    this.palette = palette;
    this.area = area;
    tickText = TextStyle.of(palette.ink(), TEXT - 1);
    titleText = TextStyle.of(palette.ink(), TEXT).at(Anchor.MIDDLE);
    acrossTitle = surface.wrapped(titleText, across.axis().label(), area.width() * 0.8, 2);
    upTitle = surface.wrapped(titleText, up.axis().label(), area.height(), 2);

    // Each margin depends a little on the other; the left one is settled first, for any height.
    upRoom =
        Math.min(
            area.width() / 3,
            DoubleStream.iterate(
                    area.height(), height -> height > area.height() / 3, height -> height - TEXT)
                .map(height -> widest(upTicks(up, height)))
                .max()
                .orElse(0));
    double left = area.x() + upTitle.size() * LINE + GAP + upRoom + GAP;
    double right =
        area.right()
            - (across.isCategorical() ? 0 : widest(numberTicks(across, area.right() - left)) / 2);
    List<String> names = across.axis().categories();
    double slot = (right - left) / Math.max(1, names.size()) - GAP / 2;
    namesUpright =
        names.stream()
            .anyMatch(
                name ->
                    nameLines(name, slot).stream()
                        .anyMatch(line -> line.isEmpty() || line.endsWith("\u2026")));
    acrossTicks =
        across.isCategorical()
            ? Tick.along(
                across,
                Math.max(1, namesUpright ? (int) ((right - left) / (TEXT + 1)) : names.size()))
            : numberTicks(across, right - left);
    nameRoom = namesUpright ? Math.min(area.height() * 0.35, widest(acrossTicks)) : slot;
    double labelHeight =
        namesUpright
            ? nameRoom
            : LINE * names.stream().mapToInt(name -> nameLines(name, slot).size()).max().orElse(1);
    double bottom = area.bottom() - acrossTitle.size() * LINE - labelHeight - GAP - 2;
    upTicks = upTicks(up, bottom - area.y());
    x = new Scale(across, left, right);
    y = new Scale(up, bottom, area.y());
  }

  private List<String> nameLines(String name, double width) {
    return surface.wrapped(tickText, name, width, LINES_OF_A_NAME);
  }

  private static List<Tick> upTicks(Extent up, double height) {
    return Tick.along(
        up,
        Math.max(
            2,
            (int)
                (height
                    / (up.isCategorical() ? TEXT : up.isLog() ? ROW_SPACING * 0.7 : ROW_SPACING))));
  }

  /** As many as can stand side by side. */
  private List<Tick> numberTicks(Extent across, double width) {
    for (int most = Math.max(2, (int) (width / 50)); ; most--) {
      List<Tick> ticks = Tick.along(across, most);
      double gap =
          IntStream.range(1, ticks.size())
              .mapToDouble(i -> ticks.get(i).position() - ticks.get(i - 1).position())
              .min()
              .orElse(Double.POSITIVE_INFINITY);
      if (most == 2 || width * (gap / (across.to() - across.from())) >= widest(ticks) + GAP) {
        return ticks;
      }
    }
  }

  private double widest(List<Tick> ticks) {
    return ticks.stream()
        .mapToDouble(tick -> surface.textWidth(tickText, tick.label()))
        .max()
        .orElse(0);
  }

  Scale x() {
    return x;
  }

  Scale y() {
    return y;
  }

  Box frame() {
    return new Box(x.start(), y.end(), x.end() - x.start(), y.start() - y.end());
  }

  void draw() {
    Box frame = frame();
    Pen grid = Pen.stroke(palette.grid(), 1);
    Pen line = Pen.stroke(palette.muted(), 1);
    for (Tick tick : upTicks) {
      double at = y.at(tick.position());
      surface.polyline(grid, frame.x(), at, frame.right(), at);
      surface.polyline(line, frame.x() - TICK, at, frame.x(), at);
      String label =
          y.extent().isCategorical()
              ? surface.fitted(tickText, tick.label(), upRoom)
              : tick.label();
      surface.text(tickText.at(Anchor.END), label, frame.x() - GAP, at);
    }
    for (Tick tick : acrossTicks) {
      double at = x.at(tick.position());
      if (!x.extent().isCategorical()) {
        surface.polyline(grid, at, frame.y(), at, frame.bottom());
      }
      surface.polyline(line, at, frame.bottom(), at, frame.bottom() + TICK);
      drawLabel(tick.label(), at, frame.bottom() + GAP);
    }
    surface.polyline(
        line, frame.x(), frame.y(), frame.x(), frame.bottom(), frame.right(), frame.bottom());
    for (int i = 0; i < acrossTitle.size(); i++) {
      surface.text(
          titleText,
          acrossTitle.get(i),
          centred(acrossTitle.get(i), frame.centreX(), area.x(), area.right()),
          area.bottom() - LINE * (acrossTitle.size() - i - 0.5));
    }
    for (int i = 0; i < upTitle.size(); i++) {
      surface.text(
          titleText.upwards(),
          upTitle.get(i),
          area.x() + LINE * (i + 0.5),
          centred(upTitle.get(i), frame.centreY(), area.y(), area.bottom()));
    }
  }

  private void drawLabel(String label, double at, double top) {
    if (namesUpright) {
      surface.text(
          tickText.at(Anchor.END).upwards(), surface.fitted(tickText, label, nameRoom), at, top);
      return;
    }
    List<String> lines = x.extent().isCategorical() ? nameLines(label, nameRoom) : List.of(label);
    for (int i = 0; i < lines.size(); i++) {
      surface.text(tickText.at(Anchor.MIDDLE), lines.get(i), at, top + LINE * i + TEXT / 2);
    }
  }

  /** The wanted centre of a title, moved if the title would stick out. */
  private double centred(String title, double wanted, double from, double to) {
    double half = surface.textWidth(titleText, title) / 2;
    return Math.max(from + half, Math.min(to - half, wanted));
  }
}
