package org.cofail.estimation.ui.internal;

import java.util.List;
import java.util.Optional;
import org.cofail.report.EstimatorHelp;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.widgets.Composite;

/** Shows the estimate, its warnings, and what it would do to the model. */
final class ResultPage extends HelpedPage {
  private Optional<Estimate> estimate = Optional.empty();
  private Optional<ResultPanel> panel = Optional.empty();

  ResultPage(Goal goal) {
    super("result", "Result");
    setDescription(
        goal.target().isPresent()
            ? "Finish puts this estimate into the model, as one edit that can be undone. Next compares all the estimators first."
            : "Finish keeps this estimate in the Estimate view.");
  }

  void show(Estimate shown) {
    estimate = Optional.of(shown);
    setErrorMessage(null);
    setTitle("Result: " + shown.report().estimator().label());
    panel.orElseThrow().show(shown);
  }

  Estimate estimate() {
    return estimate.orElseThrow();
  }

  @Override
  public void createControl(@Nullable Composite parent) {
    panel =
        Optional.of(
            Controls.named("result", new ResultPanel(createPage(parent, 1), getContainer())));
    GridDataFactory.fillDefaults().grab(true, true).applyTo(panel.get());
  }

  @Override
  public void setVisible(boolean visible) {
    super.setVisible(visible);
    if (visible) {
      panel.orElseThrow().setFocus();
    }
  }

  @Override
  List<EstimatorHelp.Paragraph> help() {
    return estimate
        .map(shown -> EstimatorHelp.reference(shown.report().estimator()))
        .orElse(List.of());
  }
}
