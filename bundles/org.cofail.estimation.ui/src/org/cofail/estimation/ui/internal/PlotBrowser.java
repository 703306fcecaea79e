package org.cofail.estimation.ui.internal;

import java.util.List;
import org.cofail.estimation.plot.Plot;
import org.cofail.estimation.ui.widgets.ChartCanvas;
import org.cofail.report.chart.Chart;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Scale;

/** Shows one of several plots: a list chooses the picture, and a slider its frame. */
final class PlotBrowser extends Composite {
  private final Combo titles;
  private final Scale slider;
  private final ChartCanvas canvas;
  private List<List<Plot>> pictures = List.of();

  PlotBrowser(String id, Composite parent) {
    super(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(5, 0).applyTo(this);
    titles = Controls.named(id + "-title", new Combo(this, SWT.READ_ONLY));
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(200, SWT.DEFAULT)
        .applyTo(titles);
    slider = Controls.named(id + "-frame", new Scale(this, SWT.HORIZONTAL));
    slider.setPageIncrement(1);
    slider.setToolTipText("Steps through the plots of this kind");
    GridDataFactory.fillDefaults().hint(220, SWT.DEFAULT).applyTo(slider);
    canvas = Controls.named(id, new ChartCanvas(this));
    GridDataFactory.fillDefaults().span(2, 1).grab(true, true).applyTo(canvas);
    titles.addListener(SWT.Selection, event -> showPicture());
    slider.addListener(
        SWT.Selection,
        event ->
            canvas.setPlot(frames().get(Math.min(slider.getSelection(), frames().size() - 1))));
  }

  void show(List<Plot> plots) {
    if (plots.isEmpty()) {
      say("There are no plots of this result.");
      return;
    }
    pictures = Chart.pictures(plots);
    titles.setItems(
        pictures.stream()
            .map(
                frames ->
                    frames.get(0).title()
                        + (frames.size() > 1 ? ", and " + (frames.size() - 1) + " more" : ""))
            .toArray(String[]::new));
    titles.select(0);
    Controls.show(titles, plots.size() > 1);
    showPicture();
  }

  /** Words in place of plots. */
  void say(String message) {
    Controls.show(titles, false);
    Controls.show(slider, false);
    canvas.setMessage(message);
  }

  private List<Plot> frames() {
    return pictures.get(Math.max(0, titles.getSelectionIndex()));
  }

  private void showPicture() {
    slider.setMaximum(Math.max(1, frames().size() - 1));
    slider.setSelection(0);
    Controls.show(slider, frames().size() > 1);
    ((GridData) titles.getLayoutData()).horizontalSpan = frames().size() > 1 ? 1 : 2;
    canvas.setPlot(frames().get(0));
  }
}
