package org.cofail.faulttree.ui.tables;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.cofail.estimation.ui.widgets.ChartCanvas;
import org.cofail.faulttree.analysis.Analysis;
import org.cofail.faulttree.analysis.Sampling;
import org.cofail.faulttree.analysis.Uncertainty;
import org.cofail.faulttree.report.ResultPlots;
import org.cofail.faulttree.ui.parts.Grid;
import org.cofail.faulttree.ui.parts.Layouts;
import org.cofail.faulttree.ui.parts.Verb;
import org.cofail.faulttree.ui.session.Session;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** The top event's distribution, by Monte Carlo. */
final class UncertaintyTab extends ResultTab {
  private static final String TRIALS_HELP =
      "Trials must be from 2 to " + Sampling.MOST_TRIALS + ", and the seed a whole number.";

  private final Text trials;
  private final Text seed;
  private final Label problem;
  private final Grid<Map.Entry<String, Double>> figures;
  private final ChartCanvas chart;

  UncertaintyTab(Composite parent, Session session) {
    super(parent, session, session.results().uncertainty());
    Composite strip = Layouts.row(area, 6);
    trials = field(strip, "Trials:", "trials", session.results().plan().trials());
    seed = field(strip, "Seed:", "seed", session.results().plan().seed());
    new Verb("Sample", () -> true, this::sample).button(strip);
    problem = Layouts.stretchingLabel(strip, "plan-problem");
    SashForm sash = new SashForm(area, SWT.HORIZONTAL);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(sash);
    figures = new Grid<>(sash, "uncertainty", Map.Entry::getKey);
    figures.table().setLayoutData(null);
    figures.text("Figure", 17, Map.Entry::getKey);
    figures.number("Value", figure -> Optional.of(figure.getValue()));
    figures.enableCopy();
    chart = new ChartCanvas(sash);
    sash.setWeights(32, 68);
  }

  private Text field(Composite strip, String label, String id, long value) {
    Layouts.caption(strip, label);
    Text text = new Text(strip, SWT.BORDER);
    text.setData("id", id);
    text.setText(Long.toString(value));
    text.addListener(SWT.DefaultSelection, event -> sample());
    GridDataFactory.swtDefaults().hint(80, SWT.DEFAULT).applyTo(text);
    return text;
  }

  private void sample() {
    try {
      session
          .results()
          .setPlan(
              Sampling.of(
                  Integer.parseInt(trials.getText().strip()),
                  Long.parseLong(seed.getText().strip())));
      Layouts.setText(problem, "");
    } catch (IllegalArgumentException outOfRange) {
      Layouts.setText(problem, TRIALS_HELP);
    }
  }

  @Override
  void show(Optional<Analysis> analysis) {
    Optional<Uncertainty> sampled = analysis.flatMap(Analysis::uncertainty);
    figures.show(
        sampled
            .map(
                found ->
                    List.of(
                        Map.entry("Point value", analysis.orElseThrow().probability()),
                        Map.entry("Mean", found.mean()),
                        Map.entry("Its standard error", found.standardError()),
                        Map.entry("Standard deviation", found.sd()),
                        Map.entry("5th percentile", found.quantile(0.05)),
                        Map.entry("Median", found.quantile(0.5)),
                        Map.entry("95th percentile", found.quantile(0.95))))
            .orElse(List.of()));
    sampled.ifPresentOrElse(
        trials -> chart.setPlot(ResultPlots.histogram(analysis.orElseThrow().gate().id(), trials)),
        () -> chart.setMessage(""));
  }

  @Override
  String summary(Analysis analysis) {
    Sampling plan = session.results().plan();
    return String.format(
        Locale.ROOT,
        "Monte Carlo on the exact diagram: %,d trials with seed %d.",
        plan.trials(),
        plan.seed());
  }
}
