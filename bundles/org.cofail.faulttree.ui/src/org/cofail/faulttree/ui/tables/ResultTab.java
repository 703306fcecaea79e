package org.cofail.faulttree.ui.tables;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cofail.faulttree.analysis.Analysis;
import org.cofail.faulttree.ui.parts.Layouts;
import org.cofail.faulttree.ui.parts.Page;
import org.cofail.faulttree.ui.session.Calculation;
import org.cofail.faulttree.ui.session.Session;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;

/** A tab that shows one analysis under a summary. While that is outdated, it shows nothing. */
abstract class ResultTab implements Page {
  final Session session;
  final Composite area;
  private final Calculation<Analysis> calculation;
  private final Label summary;
  private Optional<Analysis> shown = Optional.empty();

  ResultTab(Composite parent, Session session, Calculation<Analysis> calculation) {
    this.session = session;
    this.calculation = calculation;
    area = Layouts.page(parent);
    summary = Layouts.wrappingLabel(Layouts.row(area, 1), "summary");
  }

  /** Shows an analysis, or clears the tab. */
  abstract void show(Optional<Analysis> analysis);

  abstract String summary(Analysis analysis);

  @Override
  public Control control() {
    return area;
  }

  @Override
  public void update() {
    Optional<Analysis> found = calculation.get();
    if (!found.equals(shown)) {
      shown = found;
      show(found);
    }
    Layouts.setText(
        summary,
        found.map(this::withWarnings).orElseGet(() -> session.results().absence(calculation)));
  }

  /** The bar above the pages has the warnings that hold for every analysis. */
  private String withWarnings(Analysis analysis) {
    List<String> general =
        session.results().probability().get().map(Analysis::warnings).orElse(List.of());
    return Stream.concat(
            Stream.of(summary(analysis)),
            analysis.warnings().stream()
                .filter(warning -> !general.contains(warning))
                .map(session.source()::shortened))
        .filter(line -> !line.isEmpty())
        .collect(Collectors.joining("\n"));
  }

  @Override
  public void setFocus() {
    area.setFocus();
  }
}
