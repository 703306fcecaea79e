package org.cofail.estimation.ui.internal;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.cofail.estimation.EstimatorRegistry;
import org.cofail.estimation.fill.Comparison;
import org.cofail.estimation.fill.Fill;
import org.eclipse.jface.dialogs.PageChangingEvent;
import org.eclipse.jface.wizard.IWizardPage;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardPage;

/**
 * Records, an estimator with its options, the result, and a comparison. Only Finish changes the
 * model.
 */
final class EstimateWizard extends Wizard {
  private final Goal goal;
  private final Consumer<Estimate> keeper;
  private final RecordsPage recordsPage;
  private final EstimatorPage estimatorPage;
  private final ResultPage resultPage;
  private final Optional<ComparisonPage> comparisonPage;

  /**
   * @param file to start with, in the goal's folder
   * @param keeper takes the result if there is no model for it
   */
  EstimateWizard(
      Goal goal, EstimatorRegistry registry, Optional<Path> file, Consumer<Estimate> keeper) {
    this.goal = goal;
    this.keeper = keeper;
    recordsPage = new RecordsPage(goal, registry, file);
    estimatorPage = new EstimatorPage(goal, registry);
    resultPage = new ResultPage(goal);
    comparisonPage = goal.target().map(ComparisonPage::new);
    setWindowTitle(
        "Estimate from Data" + goal.target().map(target -> ": " + target.label()).orElse(""));
    setNeedsProgressMonitor(true);
  }

  @Override
  public void addPages() {
    addPage(recordsPage);
    addPage(estimatorPage);
    addPage(resultPage);
    comparisonPage.ifPresent(this::addPage);
  }

  /** Going forward makes the next page's content, and stays put if there is none. */
  void pageChanging(PageChangingEvent event) {
    Object from = event.getCurrentPage();
    if (event.getTargetPage() != getNextPage((IWizardPage) from)) {
      return;
    }
    if (from == recordsPage) {
      estimatorPage.offer(recordsPage.records().orElseThrow());
    } else {
      event.doit = from == estimatorPage ? estimate() : compare(comparisonPage.orElseThrow());
    }
  }

  private boolean estimate() {
    Choice choice = estimatorPage.choice();
    Optional<Estimate> estimate =
        Work.run(
            getContainer(),
            "Estimating",
            progress -> goal.estimate(choice, progress),
            estimatorPage::refuse);
    estimate.ifPresent(resultPage::show);
    return estimate.isPresent();
  }

  private boolean compare(ComparisonPage page) {
    Choice choice = estimatorPage.choice();
    Map<String, Map<String, String>> settings = estimatorPage.settingsById();
    Optional<Comparison> comparison =
        Work.run(
            getContainer(),
            "Comparing the estimators",
            progress -> page.compare(choice, settings, progress),
            resultPage::setErrorMessage);
    comparison.ifPresent(rows -> page.show(rows, resultPage.estimate().fill().orElseThrow()));
    return comparison.isPresent();
  }

  @Override
  public boolean canFinish() {
    IWizardPage page = getContainer().getCurrentPage();
    return page == resultPage
        || page instanceof ComparisonPage comparison && comparison.fill().isPresent();
  }

  @Override
  public boolean performFinish() {
    WizardPage page = (WizardPage) getContainer().getCurrentPage();
    try {
      Optional<Fill> fill =
          page instanceof ComparisonPage comparison
              ? comparison.fill()
              : resultPage.estimate().fill();
      goal.target()
          .ifPresentOrElse(
              target -> target.apply(fill.orElseThrow()),
              () -> keeper.accept(resultPage.estimate()));
      return true;
    } catch (RuntimeException fault) {
      page.setErrorMessage(Failures.explain(fault));
      return false;
    }
  }
}
