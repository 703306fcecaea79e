package org.cofail.faulttree.ui.diagram;

import java.util.Optional;
import org.cofail.report.draw.Box;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.ScrollBar;

/** A scrolling, zooming window on a drawing of any size. */
final class Viewport {
  private static final int STEP = 40;
  private static final double LEAST_ZOOM = 0.02;
  private static final double MOST_ZOOM = 4;

  /** Under this, text is hard to read. */
  private static final double READABLE_ZOOM = 0.85;

  final Canvas canvas;
  private Box drawing = new Box(0, 0, 0, 0);
  private double zoom = 1;
  private int scrolledRight;
  private int scrolledDown;

  /** Until the user moves the window, it is put back here whenever its size changes. */
  private Optional<Box> home = Optional.empty();

  Viewport(Composite parent) {
    canvas = new Canvas(parent, SWT.H_SCROLL | SWT.V_SCROLL | SWT.DOUBLE_BUFFERED);
    canvas.addListener(
        SWT.Resize, event -> home.ifPresentOrElse(this::start, () -> scrollBy(0, 0)));
    Listener scrolled =
        event ->
            scrollTo(
                canvas.getHorizontalBar().getSelection(), canvas.getVerticalBar().getSelection());
    canvas.getHorizontalBar().addListener(SWT.Selection, scrolled);
    canvas.getVerticalBar().addListener(SWT.Selection, scrolled);
    canvas.addListener(
        SWT.MouseVerticalWheel,
        event -> {
          if ((event.stateMask & SWT.MOD1) != 0 && event.count != 0) {
            event.doit = false;
            zoomAt(event.count > 0 ? 1.15 : 1 / 1.15, event.x, event.y);
          }
        });
  }

  void setDrawing(Box bounds) {
    drawing = bounds;
    scrollBy(0, 0);
  }

  /** Shows as much as can be read, with the root at the top in the middle. */
  void start(Box root) {
    zoom = Math.max(READABLE_ZOOM, Math.min(1, canvas.getClientArea().width / drawing.width()));
    scrollTo(root.centreX() * zoom - canvas.getClientArea().width / 2.0, 0);
    home = Optional.of(root);
  }

  void fit() {
    Rectangle area = canvas.getClientArea();
    zoom =
        Math.max(
            LEAST_ZOOM,
            Math.min(1.5, Math.min(area.width / drawing.width(), area.height / drawing.height())));
    scrollTo(0, 0);
  }

  double zoom() {
    return zoom;
  }

  void zoomBy(double factor) {
    zoomAt(factor, canvas.getClientArea().width / 2, canvas.getClientArea().height / 2);
  }

  /** The point under this pixel stays there. */
  private void zoomAt(double factor, int x, int y) {
    double drawingX = drawingX(x);
    double drawingY = drawingY(y);
    zoom = Math.max(LEAST_ZOOM, Math.min(MOST_ZOOM, zoom * factor));
    scrollTo(drawingX * zoom - x, drawingY * zoom - y);
  }

  /** Centres a box, unless it is in view already. */
  void reveal(Box box) {
    Rectangle area = canvas.getClientArea();
    Box shown = shown();
    boolean across = box.x() < shown.x() || box.right() > shown.right();
    boolean down = box.y() < shown.y() || box.bottom() > shown.bottom();
    if (across || down) {
      scrollTo(
          across ? box.centreX() * zoom - area.width / 2.0 : scrolledRight,
          down ? box.centreY() * zoom - area.height / 2.0 : scrolledDown);
    }
  }

  void scrollBy(double right, double down) {
    scrollTo(scrolledRight + right, scrolledDown + down);
  }

  private void scrollTo(double right, double down) {
    home = Optional.empty();
    Rectangle area = canvas.getClientArea();
    scrolledRight = configure(canvas.getHorizontalBar(), right, drawing.width() * zoom, area.width);
    scrolledDown = configure(canvas.getVerticalBar(), down, drawing.height() * zoom, area.height);
    canvas.redraw();
  }

  private static int configure(ScrollBar bar, double wanted, double whole, int shown) {
    int page = Math.max(1, shown);
    int position = (int) Math.max(0, Math.min(Math.round(wanted), whole - page));
    bar.setValues(position, 0, (int) Math.max(whole, page), page, STEP, page);
    return position;
  }

  /** The pixel of the drawing's left edge. A narrow drawing is centred. */
  double offsetX() {
    return Math.max(0, Math.floor((canvas.getClientArea().width - drawing.width() * zoom) / 2))
        - scrolledRight;
  }

  double offsetY() {
    return -scrolledDown;
  }

  double drawingX(int pixel) {
    return (pixel - offsetX()) / zoom;
  }

  double drawingY(int pixel) {
    return (pixel - offsetY()) / zoom;
  }

  /** The part of the drawing that is in view. */
  Box shown() {
    Rectangle area = canvas.getClientArea();
    return Box.between(drawingX(0), drawingY(0), drawingX(area.width), drawingY(area.height));
  }
}
