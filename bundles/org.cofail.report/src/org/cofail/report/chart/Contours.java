package org.cofail.report.chart;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cofail.estimation.Messages;
import org.cofail.report.draw.Box;
import org.cofail.report.draw.Palette;
import org.cofail.report.draw.Pen;
import org.cofail.report.draw.Surface;
import org.cofail.report.draw.TextStyle;

/**
 * Lines of equal value at round levels, by marching triangles over the grid, each with its level.
 */
final class Contours {
  private static final int MOST_LEVELS = 10;

  private record Node(double x, double y, double value) {}

  /**
   * Where a line crosses an edge. It is worked out from the higher end, so neighbours agree
   * exactly.
   */
  private record Crossing(double x, double y) {}

  private final Layer layer;
  private final List<List<Node>> triangles = new ArrayList<>();

  Contours(Layer layer, Scale x, Scale y) {
    this.layer = layer;
    double[] columns =
        Arrays.stream(layer.x()).filter(x.extent()::shows).sorted().distinct().toArray();
    double[] rows =
        Arrays.stream(layer.y()).filter(y.extent()::shows).sorted().distinct().toArray();
    Map<List<Integer>, Node> grid = new LinkedHashMap<>();
    for (int i = 0; i < layer.values().length; i++) {
      int column = Arrays.binarySearch(columns, layer.x()[i]);
      int row = Arrays.binarySearch(rows, layer.y()[i]);
      if (column >= 0 && row >= 0) {
        grid.put(
            List.of(column, row),
            new Node(x.of(layer.x()[i]), y.of(layer.y()[i]), layer.values()[i]));
      }
    }
    for (List<Integer> cell : grid.keySet()) {
      List<Node> corners =
          IntStream.range(0, 4)
              .mapToObj(i -> List.of(cell.get(0) + (i == 1 || i == 2 ? 1 : 0), cell.get(1) + i / 2))
              .filter(grid::containsKey)
              .map(grid::get)
              .toList();
      if (corners.size() == 4) {
        // Four triangles about the centre settle saddles, and favour neither diagonal.
        Node centre =
            new Node(mean(corners, Node::x), mean(corners, Node::y), mean(corners, Node::value));
        for (int i = 0; i < 4; i++) {
          triangles.add(List.of(corners.get(i), corners.get((i + 1) % 4), centre));
        }
      }
    }
  }

  private static double mean(List<Node> corners, ToDoubleFunction<Node> part) {
    return corners.stream().mapToDouble(corner -> part.applyAsDouble(corner) / 4).sum();
  }

  void draw(Surface surface, Palette palette) {
    DoubleSummaryStatistics range = Arrays.stream(layer.values()).summaryStatistics();
    if (triangles.isEmpty()
        || !Double.isFinite(4 * (range.getMax() - range.getMin()))
        || range.getMax() == range.getMin()) {
      return;
    }
    Map<Double, List<Crossing>> places = new TreeMap<>(Comparator.reverseOrder());
    for (BigDecimal round : Tick.multiples(range.getMin(), range.getMax(), MOST_LEVELS, false)) {
      double level = round.doubleValue();
      for (List<Crossing> line :
          level > range.getMin() && level < range.getMax()
              ? lines(level)
              : List.<List<Crossing>>of()) {
        surface.polyline(
            Pen.stroke(layer.colour(), 1.2),
            line.stream().flatMapToDouble(at -> DoubleStream.of(at.x(), at.y())).toArray());
        places.merge(level, line, (one, other) -> one.size() >= other.size() ? one : other);
      }
    }
    label(surface, palette, places);
  }

  private void label(Surface surface, Palette palette, Map<Double, List<Crossing>> places) {
    TextStyle style = TextStyle.of(palette.ink(), Chart.TEXT - 2).at(TextStyle.Anchor.MIDDLE);
    List<Box> taken = new ArrayList<>();
    places.forEach(
        (level, line) -> {
          String text = Messages.number(level);
          double width = surface.textWidth(style, text) + 4;
          line.subList(line.size() / 4, line.size() * 3 / 4).stream()
              .map(at -> new Box(at.x() - width / 2, at.y() - 6, width, 12))
              .filter(box -> taken.stream().noneMatch(box.grown(3)::meets))
              .findFirst()
              .ifPresent(
                  box -> {
                    taken.add(box);
                    surface.rectangle(Pen.fill(palette.paper()), box);
                    surface.text(style, text, box.centreX(), box.centreY());
                  });
        });
  }

  private List<List<Crossing>> lines(double level) {
    Map<Crossing, List<Crossing>> links = new LinkedHashMap<>();
    for (List<Node> triangle : triangles) {
      List<Crossing> ends = new ArrayList<>();
      for (Node low : triangle) {
        for (Node high : triangle) {
          if (low.value() < level && high.value() >= level) {
            double share = (high.value() - level) / (high.value() - low.value());
            ends.add(
                new Crossing(
                    high.x() + share * (low.x() - high.x()),
                    high.y() + share * (low.y() - high.y())));
          }
        }
      }
      for (int i = 0; i < ends.size() && !ends.get(0).equals(ends.get(1)); i++) {
        links.computeIfAbsent(ends.get(i), end -> new ArrayList<>()).add(ends.get(1 - i));
      }
    }
    List<List<Crossing>> lines = new ArrayList<>();
    // Open lines are followed from an end; what then remains is closed.
    for (Crossing start :
        links.keySet().stream()
            .sorted(Comparator.comparingInt(end -> links.getOrDefault(end, List.of()).size()))
            .toList()) {
      List<Crossing> line = follow(start, links);
      if (line.size() > 1) {
        lines.add(line);
      }
    }
    return lines;
  }

  private static List<Crossing> follow(Crossing start, Map<Crossing, List<Crossing>> links) {
    List<Crossing> line = new ArrayList<>(List.of(start));
    List<Crossing> onward = links.getOrDefault(start, List.of());
    while (!onward.isEmpty()) {
      Crossing next = onward.remove(0);
      onward = links.getOrDefault(next, List.of());
      onward.remove(line.get(line.size() - 1));
      line.add(next);
    }
    return line;
  }
}
