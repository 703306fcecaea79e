package org.cofail.estimation.ui.internal;

import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;

/** A grid of fields that scrolls up and down, and follows the focus. */
final class ScrollingGrid {
  private static final int PIXELS_A_NOTCH = 12;

  final ScrolledComposite scroller;
  final Composite grid;

  ScrollingGrid(Composite parent, int columns) {
    scroller = new ScrolledComposite(parent, SWT.V_SCROLL | SWT.BORDER);
    grid = new Composite(scroller, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(columns).spacing(10, 4).applyTo(grid);
    scroller.setContent(grid);
    scroller.setExpandHorizontal(true);
    scroller.setExpandVertical(true);
    scroller.setShowFocusedControl(true);
    scroller.addListener(SWT.Resize, event -> reflow());
  }

  /**
   * A list to choose from. The wheel scrolls past it, where it would change the choice unnoticed.
   */
  Combo combo(String id) {
    Combo combo = Controls.named(id, new Combo(grid, SWT.READ_ONLY));
    combo.addListener(
        SWT.MouseWheel,
        event -> {
          event.doit = false;
          scroller.setOrigin(0, scroller.getOrigin().y - event.count * PIXELS_A_NOTCH);
        });
    return combo;
  }

  void reflow() {
    scroller.setMinHeight(
        grid.computeSize(Math.max(200, scroller.getClientArea().width), SWT.DEFAULT, true).y);
    grid.layout(true);
  }
}
