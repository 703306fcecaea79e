package org.cofail.estimation.ui.widgets;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.cofail.estimation.plot.Plot;
import org.cofail.report.chart.Chart;
import org.cofail.report.draw.Box;
import org.cofail.report.draw.Dash;
import org.cofail.report.draw.Palette;
import org.cofail.report.draw.Pen;
import org.cofail.report.draw.TextStyle;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Menu;

/** Shows a plot in the theme's colours. Its context menu saves it, on white, as SVG or PNG. */
public final class ChartCanvas extends Canvas {
  private static final int PNG_ZOOM = 2;

  private Optional<Plot> plot = Optional.empty();
  private String message = "";

  /** An empty canvas. */
  public ChartCanvas(Composite parent) {
    super(parent, SWT.DOUBLE_BUFFERED);
    addListener(SWT.Paint, event -> paint(event.gc));
    // A canvas takes the focus only if it listens to keys; with it, the menu key reaches the menu.
    addListener(SWT.KeyDown, event -> {});
    addListener(SWT.Traverse, event -> event.doit = true);
    addListener(SWT.FocusIn, event -> redraw());
    addListener(SWT.FocusOut, event -> redraw());
    getAccessible()
        .addAccessibleListener(
            AccessibleListener.getNameAdapter(
                event -> event.result = plot.map(Plot::title).orElse(message)));
    Menu menu = new Menu(this);
    Menus.add(menu, "Save as &SVG...", () -> save("svg", this::svg));
    Menus.add(menu, "Save as &PNG...", () -> save("png", this::png));
    menu.addListener(
        SWT.Show,
        event -> Stream.of(menu.getItems()).forEach(item -> item.setEnabled(plot.isPresent())));
    setMenu(menu);
  }

  /** Shows a plot. */
  public void setPlot(Plot shown) {
    plot = Optional.of(shown);
    redraw();
  }

  /** Shows a few words in place of a plot. */
  public void setMessage(String text) {
    plot = Optional.empty();
    message = text;
    redraw();
  }

  /** The plot that is shown. */
  public Optional<Plot> plot() {
    return plot;
  }

  /** The plot that is shown, as an SVG file. */
  public byte[] svg() {
    Box box = exportBox();
    return Chart.svg(plot.orElseThrow(), box.width(), box.height())
        .getBytes(StandardCharsets.UTF_8);
  }

  /** The plot that is shown, as a PNG file that is fine enough to print. */
  public byte[] png() {
    Box box = exportBox();
    return Png.of(
        getDisplay(),
        box.width(),
        box.height(),
        PNG_ZOOM,
        surface -> Chart.draw(plot.orElseThrow(), surface, box, Palette.LIGHT));
  }

  private Box exportBox() {
    return new Box(0, 0, Math.max(Chart.WIDTH, getSize().x), Math.max(Chart.HEIGHT, getSize().y));
  }

  private void save(String extension, Supplier<byte[]> content) {
    // The dialog lets the plot change meanwhile.
    byte[] bytes = content.get();
    String name = plot.orElseThrow().name().replaceAll("[^\\w-]", "_");
    SaveAs.ask(getShell(), Path.of(name + "." + extension))
        .ifPresent(file -> SaveAs.write(getShell(), file, bytes));
  }

  private void paint(GC gc) {
    Box area = new Box(0, 0, getClientArea().width, getClientArea().height);
    Palette palette = GcSurface.paletteOf(this);
    try (GcSurface surface = new GcSurface(gc)) {
      if (plot.isPresent()) {
        Chart.draw(plot.get(), surface, area, palette);
      } else {
        surface.rectangle(Pen.fill(palette.paper()), area);
        TextStyle style = TextStyle.of(palette.muted(), 13).at(TextStyle.Anchor.MIDDLE);
        List<String> lines = surface.wrapped(style, message, area.width() * 0.8, 6);
        for (int i = 0; i < lines.size(); i++) {
          surface.text(
              style,
              lines.get(i),
              area.centreX(),
              area.centreY() + 18 * (i - (lines.size() - 1) / 2.0));
        }
      }
      if (isFocusControl()) {
        surface.rectangle(Pen.stroke(palette.muted(), 1).dashed(Dash.DOTTED), area.grown(-2));
      }
    }
  }
}
