package org.cofail.faulttree.ui.wizards;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cofail.estimation.EstimatorRegistry;
import org.cofail.estimation.InvalidInputException;
import org.cofail.estimation.Progress;
import org.cofail.faulttree.Event;
import org.cofail.faulttree.analysis.Sampling;
import org.cofail.faulttree.report.EventListing;
import org.cofail.faulttree.report.ModelReport;
import org.cofail.faulttree.report.ReportPlan;
import org.cofail.faulttree.ui.diagram.Picture;
import org.cofail.faulttree.ui.editor.FaultTreeEditor;
import org.cofail.faulttree.ui.session.Session;
import org.cofail.faulttree.ui.session.Snapshot;
import org.cofail.fill.Export;
import org.cofail.fill.Provenance;
import org.cofail.fill.Staleness;
import org.eclipse.swt.widgets.Display;

/** What can be exported from an editor. */
enum ExportKind {
  REPORT("A report on the chosen top event, as HTML", ".html"),
  FULL_REPORT("A report on every top event, as HTML", ".html"),
  SVG("The diagram as it is shown, as SVG", ".svg"),
  PNG("The diagram as it is shown, as PNG", ".png"),
  EXPANDED("The model with basic events in place of its CCF groups", "-expanded.xml"),
  EVENTS("Every CCF event with its probability, as CSV", "-ccf.csv");

  /** A file's content, and what its user must know. */
  record Output(byte[] bytes, List<String> warnings) {}

  final String label;

  /** What follows the model's name in the file's. */
  final String suffix;

  ExportKind(String label, String suffix) {
    this.label = label;
    this.suffix = suffix;
  }

  /** Takes what it needs from the editor, and returns the work that is left for another thread. */
  Function<Progress, Output> prepare(FaultTreeEditor editor, Snapshot read, Path file) {
    return switch (this) {
      case REPORT, FULL_REPORT -> report(editor.session(), read);
      case SVG, PNG -> picture(editor);
      case EXPANDED -> progress -> expanded(read, file, progress);
      case EVENTS -> progress -> events(read);
    };
  }

  /** Its warnings are in the page. */
  private Function<Progress, Output> report(Session session, Snapshot read) {
    EstimatorRegistry registry = session.registry();
    Sampling sampling = session.results().plan();
    List<String> gates =
        this == REPORT ? session.top().map(Event::id).stream().toList() : List.of();
    ReportPlan plan =
        new ReportPlan(
            read.missionTime(),
            gates,
            ReportPlan.usual(read.missionTime()).listed(),
            sampling.trials(),
            sampling.seed());
    return progress ->
        new Output(
            ModelReport.of(read.model(), registry, plan, progress)
                .html()
                .getBytes(StandardCharsets.UTF_8),
            List.of());
  }

  private Function<Progress, Output> picture(FaultTreeEditor editor) {
    Display display = Display.getCurrent();
    Picture picture =
        editor
            .picture()
            .orElseThrow(() -> new InvalidInputException("The model has no gate to draw."));
    return progress ->
        new Output(this == SVG ? picture.svg(progress) : picture.png(display, progress), List.of());
  }

  private static Output expanded(Snapshot read, Path file, Progress progress) {
    if (read.model().files().size() > 1) {
      throw new InvalidInputException(
          "The model has several files. Expand it with the command \"cofail export\", which writes a folder.");
    }
    Export export = Export.of(read.model(), read.missionTime(), progress);
    return new Output(
        Provenance.withDataPathsFor(export.model().files().get(0), file).bytes(),
        Stream.concat(Staleness.resizedGroups(read.model()).stream(), export.warnings().stream())
            .toList());
  }

  private static Output events(Snapshot read) {
    EventListing listing =
        new EventListing(read.model(), read.missionTime(), Staleness.resizedGroups(read.model()));
    return new Output(listing.csv().csv().getBytes(StandardCharsets.UTF_8), listing.warnings());
  }
}
