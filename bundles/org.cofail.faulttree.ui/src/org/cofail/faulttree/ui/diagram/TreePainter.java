package org.cofail.faulttree.ui.diagram;

import java.util.Locale;
import java.util.Optional;
import org.cofail.faulttree.ui.session.Item;
import org.cofail.report.draw.Box;
import org.cofail.report.draw.Colour;
import org.cofail.report.draw.Dash;
import org.cofail.report.draw.Palette;
import org.cofail.report.draw.Pen;
import org.cofail.report.draw.Surface;
import org.cofail.report.draw.TextStyle;

/** Paints a layout, on the screen or into a file. */
final class TreePainter {
  private static final int BLUE = 0;
  private static final int RED = 4;

  /** Blue is for gates, and red for importance and cut sets. */
  private static final int[] GROUP_HUES = {1, 2, 3, 7, 5};

  private final Surface surface;
  private final Palette palette;
  private final Markings markings;
  private final Pen line;
  private final TextStyle plain;
  private final TextStyle small;

  TreePainter(Surface surface, Palette palette, Markings markings) {
    this.surface = surface;
    this.palette = palette;
    this.markings = markings;
    line = Pen.stroke(palette.muted(), 1);
    plain = TextStyle.of(palette.ink(), 11);
    small = TextStyle.of(palette.ink(), 10).at(TextStyle.Anchor.END);
  }

  /** Paints what lies in a part of the drawing. */
  void paint(TreeLayout layout, Box part) {
    Box near = part.grown(TreeLayout.BUS);
    surface.rectangle(Pen.fill(palette.paper()), part.grown(2));
    for (Node node : layout.nodes()) {
      connect(node, near);
    }
    for (Node node : layout.nodes()) {
      if (node.box.meets(near)) {
        paint(node);
      }
    }
  }

  /** Frames a node that is selected, or that something is dragged over. */
  void frame(Node node, Dash dash) {
    surface.rectangle(Pen.stroke(palette.hue(BLUE), 2.5).dashed(dash), node.box.grown(2));
  }

  private void connect(Node gate, Box near) {
    if (gate.children.isEmpty()) {
      return;
    }
    double bus = gate.box.bottom() + TreeLayout.BUS;
    double left = gate.box.centreX();
    double right = left;
    segment(left, gate.box.bottom(), left, bus, near);
    for (Node child : gate.children) {
      double x = child.isBranch() ? child.box.centreX() : child.box.x() - TreeLayout.RAIL;
      double y = child.isBranch() ? child.box.y() : child.box.centreY();
      segment(x, bus, x, y, near);
      if (!child.isBranch()) {
        segment(x, y, child.box.x(), y, near);
      }
      left = Math.min(left, x);
      right = Math.max(right, x);
    }
    segment(left, bus, right, bus, near);
  }

  /** A line down or to the right, cut to the window: some systems cannot draw far outside it. */
  private void segment(double left, double top, double right, double bottom, Box near) {
    if (near.meets(Box.between(left, top, right, bottom))) {
      surface.polyline(
          line,
          Math.max(left, near.x()),
          Math.max(top, near.y()),
          Math.min(right, near.right()),
          Math.min(bottom, near.bottom()));
    }
  }

  private void paint(Node node) {
    boolean named = node.item.sort() == Item.Sort.EVENT;
    Colour own = ownColour(node);
    Optional<Double> criticality =
        markings
            .criticality()
            .filter(all -> named)
            .flatMap(all -> Optional.ofNullable(all.get(node.item.id())));
    Colour fill =
        markings.criticality().isEmpty() || node.body.isPresent()
            ? own
            : palette
                .paper()
                .towards(palette.hue(RED), 0.6 * Math.sqrt(Math.max(0, criticality.orElse(0.0))));
    boolean marked = named && markings.cutSet().contains(node.item.id());
    surface.rectangle((marked ? Pen.stroke(palette.hue(RED), 3.5) : line).filled(fill), node.box);
    Box symbol = node.symbolBox();
    node.symbol.draw(
        surface, Pen.stroke(palette.ink(), 1.2).filled(marked ? palette.hue(RED) : own), symbol);
    if (node.isBranch()) {
      surface.text(
          small.at(TextStyle.Anchor.MIDDLE), node.mark, symbol.centreX(), symbol.centreY());
    }
    String corner =
        named && markings.stale().contains(node.item.id())
            ? "stale"
            : criticality.map(TreePainter::percent).orElse("");
    write(node, node.box.grown(-TreeLayout.PADDING), corner);
  }

  private Colour ownColour(Node node) {
    if (!node.group.isEmpty()) {
      return palette.tint(GROUP_HUES[markings.groups().indexOf(node.group) % GROUP_HUES.length]);
    }
    return node.body.isPresent()
        ? palette.paper().towards(palette.hue(BLUE), 0.14)
        : palette.paper();
  }

  private static String percent(double share) {
    return share > 0 && share < 0.001 ? "<0.1%" : String.format(Locale.ROOT, "%.1f%%", 100 * share);
  }

  private void write(Node node, Box inside, String corner) {
    double y = inside.y() + TreeLayout.LINE / 2;
    row(inside, y, plain.inBold(), node.name, corner, false);
    int labelLines = (int) Math.round(inside.height() / TreeLayout.LINE) - 2;
    if (labelLines > 0) {
      for (String text : surface.wrapped(plain, node.label, inside.width(), labelLines)) {
        y += TreeLayout.LINE;
        surface.text(plain, text, inside.x(), y);
      }
    }
    String value = node.body.map(markings.gateValues()).orElse(node.value);
    boolean old = markings.outdated();
    row(
        inside,
        inside.bottom() - TreeLayout.LINE / 2,
        old ? TextStyle.of(palette.muted(), plain.size()) : plain,
        old ? "(" + value + ")" : value,
        old ? "outdated" : tag(node),
        true);
  }

  private static String tag(Node node) {
    if (node.hiddenInputs > 0) {
      return (node.mark + " [+" + node.hiddenInputs + "]").strip();
    }
    if (node.symbol == Symbol.TRANSFER) {
      return "transfer";
    }
    if (node.body.isPresent() && node.children.isEmpty()) {
      return "no inputs";
    }
    if (!node.bound.isEmpty()) {
      return "bound " + node.bound;
    }
    return node.group.isEmpty() ? "" : "CCF " + node.group;
  }

  /** A text at each end of a line. If they collide, one is cut: a number never is. */
  private void row(
      Box inside, double y, TextStyle style, String left, String right, boolean leftWhole) {
    double gap = right.isEmpty() ? 0 : TreeLayout.PADDING;
    double room = inside.width() - gap;
    String start =
        leftWhole ? left : surface.fitted(style, left, room - surface.textWidth(small, right));
    surface.text(style, start, inside.x(), y);
    if (!right.isEmpty()) {
      surface.text(
          small,
          leftWhole ? surface.fitted(small, right, room - surface.textWidth(style, left)) : right,
          inside.right(),
          y);
    }
  }
}
