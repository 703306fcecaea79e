package org.cofail.faulttree.ui.diagram;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.cofail.estimation.InvalidInputException;
import org.cofail.estimation.Messages;
import org.cofail.estimation.Progress;
import org.cofail.estimation.ui.widgets.Png;
import org.cofail.faulttree.edit.Slot;
import org.cofail.faulttree.ui.session.Snapshot;
import org.cofail.report.draw.Box;
import org.cofail.report.draw.Palette;
import org.cofail.report.draw.Surface;
import org.cofail.report.draw.SvgSurface;
import org.cofail.report.draw.TextStyle;
import org.eclipse.swt.widgets.Display;

/** A diagram on its way to a file: always on white, and with every gate's value. */
public final class Picture {
  private static final int PNG_SCALE = 2;
  private static final int LONGEST_PNG_SIDE = 16_000;
  private static final long MOST_PNG_PIXELS = 40_000_000;

  private final Snapshot snapshot;
  private final TreeLayout layout;
  private final Markings markings;
  private final Map<Slot, String> values;
  private final Box bounds;

  /** The markings read the gates' values from the map, which this picture completes. */
  Picture(Snapshot snapshot, TreeLayout layout, Markings markings, Map<Slot, String> values) {
    this.snapshot = snapshot;
    this.layout = layout;
    this.markings = markings;
    this.values = values;
    bounds =
        new Box(
            0,
            0,
            Math.max(400, layout.bounds().width()),
            layout.bounds().height() + TreeLayout.LINE);
  }

  /** As SVG. Not for the UI thread. */
  public byte[] svg(Progress progress) {
    complete(progress);
    SvgSurface surface =
        new SvgSurface(
            bounds.width(), bounds.height(), "Fault tree " + layout.root().orElseThrow().name);
    paint(surface);
    return surface.svg().getBytes(StandardCharsets.UTF_8);
  }

  /**
   * As PNG. Not for the UI thread.
   *
   * @throws InvalidInputException if it is too large
   */
  public byte[] png(Display display, Progress progress) {
    double width = bounds.width() * PNG_SCALE;
    double height = bounds.height() * PNG_SCALE;
    if (Math.max(width, height) > LONGEST_PNG_SIDE || width * height > MOST_PNG_PIXELS) {
      throw new InvalidInputException(
          "The diagram is too large for a PNG file. Collapse some gates, or choose SVG.");
    }
    complete(progress);
    return display.syncCall(
        () -> Png.of(display, bounds.width(), bounds.height(), PNG_SCALE, this::paint));
  }

  private void complete(Progress progress) {
    List<Slot> bodies = layout.nodes().stream().flatMap(node -> node.body.stream()).toList();
    for (int i = 0; i < bodies.size(); i++) {
      double done = (double) i / bodies.size();
      values.computeIfAbsent(
          bodies.get(i), body -> GateValues.calculate(snapshot, body, () -> progress.report(done)));
    }
  }

  private void paint(Surface surface) {
    new TreePainter(surface, Palette.LIGHT, markings).paint(layout, bounds);
    String caption =
        "Probabilities at "
            + Messages.number(snapshot.missionTime())
            + " hours."
            + (markings.criticality().isPresent() ? " Percentages are criticality." : "");
    surface.text(
        TextStyle.of(Palette.LIGHT.muted(), 11), caption, 10, bounds.bottom() - TreeLayout.LINE);
  }
}
