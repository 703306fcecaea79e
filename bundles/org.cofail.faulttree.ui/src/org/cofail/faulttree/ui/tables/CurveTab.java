package org.cofail.faulttree.ui.tables;

import java.util.List;
import java.util.Optional;
import org.cofail.estimation.ui.widgets.ChartCanvas;
import org.cofail.faulttree.analysis.Analysis;
import org.cofail.faulttree.analysis.TimePoint;
import org.cofail.faulttree.report.ResultPlots;
import org.cofail.faulttree.ui.parts.Grid;
import org.cofail.faulttree.ui.session.Session;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;

/** The top event against the mission time. */
final class CurveTab extends ResultTab {
  private final Grid<TimePoint> points;
  private final ChartCanvas chart;

  CurveTab(Composite parent, Session session) {
    super(parent, session, session.results().curve());
    SashForm sash = new SashForm(area, SWT.HORIZONTAL);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(sash);
    points = new Grid<>(sash, "curve", TimePoint::hours);
    points.table().setLayoutData(null);
    points.number("Hours", point -> Optional.of(point.hours()));
    points.number("Probability", point -> Optional.of(point.probability()));
    points.enableCopy();
    chart = new ChartCanvas(sash);
    sash.setWeights(32, 68);
  }

  @Override
  void show(Optional<Analysis> analysis) {
    points.show(analysis.map(Analysis::curve).orElse(List.of()));
    analysis.ifPresentOrElse(
        found -> chart.setPlot(ResultPlots.overTime(found.gate().id(), found.curve())),
        () -> chart.setMessage(""));
  }

  @Override
  String summary(Analysis analysis) {
    return "The exact probability of "
        + analysis.gate().id()
        + ", had the mission ended at each time.";
  }
}
