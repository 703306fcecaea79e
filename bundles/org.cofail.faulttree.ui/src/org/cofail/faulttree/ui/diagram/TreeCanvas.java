package org.cofail.faulttree.ui.diagram;

import java.util.Optional;
import java.util.function.Function;
import org.cofail.faulttree.ui.diagram.TreeLayout.Placed;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.ScrollBar;

/** A scrolling window on a drawing of any size. Only what is visible is painted. */
public final class TreeCanvas {
  private static final int STEP = 40;

  private final Canvas canvas;
  private TreeLayout layout = TreeLayout.of(Optional.empty());
  private Point size = new Point(0, 0);
  private String rootName = "";

  /** An empty canvas. */
  public TreeCanvas(Composite parent) {
    canvas = new Canvas(parent, SWT.H_SCROLL | SWT.V_SCROLL | SWT.DOUBLE_BUFFERED);
    canvas.setData("id", "diagram");
    canvas.setFont(
        new LocalResourceManager(JFaceResources.getResources(), canvas)
            .create(FontDescriptor.createFrom(canvas.getFont()).increaseHeight(-1)));
    canvas.setBackground(parent.getDisplay().getSystemColor(SWT.COLOR_LIST_BACKGROUND));
    canvas.addListener(
        SWT.Paint,
        event -> new TreePainter(event.gc, canvas.getBackground()).paint(layout, visible()));
    canvas.addListener(SWT.Resize, event -> updateBars());
    canvas.addListener(SWT.MouseMove, event -> canvas.setToolTipText(tipAt(event.x, event.y)));
    canvas.addListener(SWT.KeyDown, event -> scrollByKey(event.keyCode));
    canvas.getHorizontalBar().addListener(SWT.Selection, event -> canvas.redraw());
    canvas.getVerticalBar().addListener(SWT.Selection, event -> canvas.redraw());
  }

  /**
   * Another tree opens at its top. The same tree, after an edit, stays where it was scrolled to.
   */
  public void show(TreeLayout shown) {
    layout = shown;
    size = measure(painter -> painter.size(shown));
    updateBars();
    Optional<Placed> root =
        shown.nodes().isEmpty()
            ? Optional.empty()
            : Optional.of(shown.nodes().get(shown.nodes().size() - 1));
    String name = root.map(node -> node.shape().name()).orElse("");
    if (root.isPresent() && !name.equals(rootName)) {
      Rectangle box = measure(painter -> painter.box(root.get()));
      canvas
          .getHorizontalBar()
          .setSelection(box.x + (box.width - canvas.getClientArea().width) / 2);
      canvas.getVerticalBar().setSelection(0);
    }
    rootName = name;
    canvas.redraw();
  }

  /** The part of the drawing that the window shows. A narrow drawing is centred. */
  private Rectangle visible() {
    Rectangle area = canvas.getClientArea();
    int left =
        size.x < area.width ? (size.x - area.width) / 2 : canvas.getHorizontalBar().getSelection();
    return new Rectangle(left, canvas.getVerticalBar().getSelection(), area.width, area.height);
  }

  private void updateBars() {
    Rectangle area = canvas.getClientArea();
    configure(canvas.getHorizontalBar(), size.x, area.width);
    configure(canvas.getVerticalBar(), size.y, area.height);
  }

  private static void configure(ScrollBar bar, int whole, int shown) {
    int page = Math.max(1, shown);
    bar.setValues(
        Math.min(bar.getSelection(), Math.max(0, whole - page)),
        0,
        Math.max(whole, page),
        page,
        STEP,
        page);
  }

  private void scrollByKey(int key) {
    ScrollBar bar =
        key == SWT.ARROW_LEFT || key == SWT.ARROW_RIGHT
            ? canvas.getHorizontalBar()
            : canvas.getVerticalBar();
    int steps =
        key == SWT.ARROW_LEFT || key == SWT.ARROW_UP
            ? -1
            : key == SWT.ARROW_RIGHT || key == SWT.ARROW_DOWN ? 1 : 0;
    bar.setSelection(Math.max(0, bar.getSelection() + steps * STEP));
    canvas.redraw();
  }

  /** The whole name and label, which a box may have cut short. */
  private String tipAt(int x, int y) {
    Rectangle visible = visible();
    return measure(
        painter ->
            layout.nodes().stream()
                .filter(node -> painter.box(node).contains(visible.x + x, visible.y + y))
                .findFirst()
                .map(
                    node ->
                        (node.shape().name() + "\n" + node.shape().label())
                            .strip()
                            .replace("&", "&&"))
                .orElse(""));
  }

  private <@NonNull T> T measure(Function<TreePainter, T> question) {
    GC gc = new GC(canvas);
    try {
      return question.apply(new TreePainter(gc, canvas.getBackground()));
    } finally {
      gc.dispose();
    }
  }
}
