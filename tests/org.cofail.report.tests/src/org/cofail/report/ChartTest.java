package org.cofail.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.cofail.estimation.plot.Axis;
import org.cofail.estimation.plot.Plot;
import org.cofail.estimation.plot.Series;
import org.cofail.estimation.plot.Series.Style;
import org.cofail.report.chart.Chart;
import org.cofail.report.draw.Box;
import org.cofail.report.draw.Palette;
import org.cofail.report.draw.Pen;
import org.cofail.report.draw.Surface;
import org.cofail.report.draw.SvgSurface;
import org.cofail.report.draw.TextStyle;
import org.junit.jupiter.api.Test;

class ChartTest {
  private static final Axis X = Axis.linear("time (hours)");

  /** Keeps the texts with the room that they take, and the shapes that lie between the axes. */
  private static final class Recorder implements Surface {
    private final SvgSurface metrics = new SvgSurface(1, 1, "");
    final List<String> texts = new ArrayList<>();
    final List<Box> places = new ArrayList<>();
    final List<Box> boxes = new ArrayList<>();
    final List<double[]> lines = new ArrayList<>();
    final List<Pen> pens = new ArrayList<>();
    Box frame;
    private boolean inside;

    @Override
    public void polyline(Pen pen, double... points) {
      assertThat(Arrays.stream(points).allMatch(Double::isFinite)).isTrue();
      if (inside) {
        lines.add(points);
        pens.add(pen);
      }
    }

    @Override
    public void polygon(Pen pen, double... points) {
      polyline(pen, points);
    }

    @Override
    public void rectangle(Pen pen, Box box) {
      assertThat(box.right() + box.bottom()).isFinite();
      if (inside) {
        boxes.add(box);
      }
    }

    @Override
    public void ellipse(Pen pen, Box box) {
      rectangle(pen, box);
    }

    @Override
    public void text(TextStyle style, String text, double x, double y) {
      double length = textWidth(style, text);
      double before = length * style.anchor().ordinal() / 2;
      double size = style.size();
      texts.add(text);
      places.add(
          style.vertical()
              ? new Box(x - size / 2, y + before - length, size, length)
              : new Box(x - before, y - size / 2, length, size));
    }

    @Override
    public double textWidth(TextStyle style, String text) {
      return metrics.textWidth(style, text);
    }

    @Override
    public void clip(Box box, Runnable drawing) {
      frame = box;
      inside = true;
      drawing.run();
      inside = false;
    }

    Box placeOf(String text) {
      assertThat(texts).containsOnlyOnce(text);
      return places.get(texts.indexOf(text));
    }
  }

  private static Recorder draw(Axis x, Axis y, Series... series) {
    Recorder drawn = new Recorder();
    Chart.draw(
        new Plot("p", "Title", x, y, List.of(series)),
        drawn,
        new Box(0, 0, Chart.WIDTH, Chart.HEIGHT),
        Palette.LIGHT);
    return drawn;
  }

  private static double[] of(double... values) {
    return values;
  }

  @Test
  void aPointLiesAtTheTicksThatNameItsValues() {
    Recorder drawn =
        draw(
            X,
            Axis.log("rate (per hour)"),
            Series.of("a", Style.POINTS, of(0.5, 40, 100), of(1e-9, 1e-6, 1e-3)));
    assertThat(drawn.texts).contains("time (hours)", "rate (per hour)", "a");
    assertThat(drawn.boxes.get(1).centreX()).isCloseTo(drawn.placeOf("40").centreX(), within(1e-6));
    assertThat(drawn.boxes.get(1).centreY())
        .isCloseTo(drawn.placeOf("1e-06").centreY(), within(1e-6));
    assertThat(drawn.placeOf("a").y()).isGreaterThan(drawn.frame.bottom());
  }

  @Test
  void zerosOnALogAxisBreakTheLineAndAreOwnedUpTo() {
    Recorder drawn =
        draw(
            X,
            Axis.log("p"),
            Series.of("a", Style.LINE, of(1, 2, 3, 4, 5), of(0.1, 0.2, 0, 0.3, 0.4)));
    assertThat(drawn.lines).hasSize(2).allMatch(line -> line.length == 4);
    assertThat(drawn.texts).contains("Values of 0 or less are not shown on the log scale.");
  }

  @Test
  void stackedBarsStandOnEachOtherFromZero() {
    Recorder drawn =
        draw(
            Axis.of("k", List.of("one")),
            Axis.linear("events"),
            Series.of("a", Style.STACKED_BARS, of(0), of(4)),
            Series.of("b", Style.STACKED_BARS, of(0), of(2)));
    assertThat(drawn.boxes.get(0).bottom()).isCloseTo(drawn.placeOf("0").centreY(), within(1e-6));
    assertThat(drawn.boxes.get(1).bottom()).isCloseTo(drawn.placeOf("4").centreY(), within(1e-6));
    assertThat(drawn.boxes.get(1).y()).isCloseTo(drawn.placeOf("6").centreY(), within(1e-6));
  }

  @Test
  void fiveLinesDifferWithoutColour() {
    Recorder drawn =
        draw(
            X,
            X,
            IntStream.range(0, 5)
                .mapToObj(i -> Series.of("s" + i, Style.LINE, of(0, 1), of(0, i)))
                .toArray(Series[]::new));
    assertThat(drawn.pens).hasSize(5).extracting(Pen::dash).doesNotHaveDuplicates();
  }

  @Test
  void theContoursOfAPlaneAreStraightAndAtTheirLevels() {
    double[] x = IntStream.range(0, 64).mapToDouble(i -> i % 8 * 10 / 7.0).toArray();
    double[] y = IntStream.range(0, 64).mapToDouble(i -> i / 8).toArray();
    Recorder drawn = draw(X, X, Series.of("x", Style.CONTOURS, x, y).withValues(x));
    Box axes = drawn.frame.grown(-1);
    assertThat(drawn.lines).hasSize(9);
    for (int level = 1; level <= 9; level++) {
      double[] line = drawn.lines.get(level - 1);
      for (int i = 0; i < line.length; i += 2) {
        assertThat(line[i]).isCloseTo(axes.x() + axes.width() * level / 10, within(1e-6));
      }
      assertThat(Math.abs(line[1] - line[line.length - 1])).isCloseTo(axes.height(), within(1e-6));
    }
  }

  @Test
  void anyDataGiveFiniteShapesAndLabelsThatFitAndKeepApart() {
    double[] awkward = {
      0,
      1,
      -1,
      1 + 1e-15,
      1 + 1e-7,
      0.3,
      177,
      1e-300,
      Double.MIN_VALUE,
      1e15,
      Double.MAX_VALUE,
      -Double.MAX_VALUE
    };
    Random random = new Random(7);
    for (int trial = 0; trial < 1500; trial++) {
      int count = random.nextInt(4);
      Supplier<double[]> values =
          () -> random.ints(count, 0, awkward.length).mapToDouble(i -> awkward[i]).toArray();
      Supplier<Axis> axis =
          () ->
              switch (random.nextInt(3)) {
                case 0 -> Axis.log("log");
                case 1 -> Axis.linear("linear");
                default ->
                    Axis.of(
                        "names",
                        IntStream.range(0, random.nextInt(3) * random.nextInt(150))
                            .mapToObj(i -> "Plant and unit " + i)
                            .toList());
              };
      Style style = Style.values()[trial % Style.values().length];
      Series series = Series.of("s", style, values.get(), values.get());
      series = random.nextBoolean() ? series.withLimits(values.get(), values.get()) : series;
      Recorder drawn = draw(axis.get(), axis.get(), series, series);
      for (int i = 0; i < drawn.places.size(); i++) {
        Box place = drawn.places.get(i);
        String what = "trial " + trial + ": " + drawn.texts.get(i) + " of " + drawn.texts;
        assertThat(
                place.x() >= 0
                    && place.y() >= 0
                    && place.right() <= Chart.WIDTH
                    && place.bottom() <= Chart.HEIGHT)
            .as(what)
            .isTrue();
        assertThat(drawn.places.subList(0, i).stream().noneMatch(place.grown(-0.01)::meets))
            .as(what)
            .isTrue();
      }
    }
  }

  @Test
  void svgIsWellFormedAndKeepsTextAsTyped() throws Exception {
    String typed = "<b>&\"";
    String svg =
        Chart.svg(
            new Plot(
                "p",
                typed,
                Axis.of("x\u0001", List.of(typed)),
                X,
                List.of(Series.of(typed, Style.BARS, of(0), of(1)))));
    org.w3c.dom.NodeList texts =
        javax.xml.parsers.DocumentBuilderFactory.newDefaultInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(svg.getBytes(StandardCharsets.UTF_8)))
            .getElementsByTagName("text");
    assertThat(IntStream.range(0, texts.getLength()).mapToObj(i -> texts.item(i).getTextContent()))
        .filteredOn(typed::equals)
        .hasSize(3);
  }
}
