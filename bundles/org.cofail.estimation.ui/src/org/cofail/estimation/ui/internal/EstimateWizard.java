package org.cofail.estimation.ui.internal;

import java.lang.reflect.InvocationTargetException;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.cofail.estimation.EstimatorRegistry;
import org.cofail.estimation.Progress;
import org.cofail.estimation.fill.Fill;
import org.cofail.estimation.fill.FillRequest;
import org.cofail.estimation.fill.FillTarget;
import org.cofail.estimation.fill.Preview;
import org.cofail.estimation.ui.widgets.MonitorProgress;
import org.eclipse.jface.dialogs.PageChangingEvent;
import org.eclipse.jface.wizard.Wizard;

/** Records, then an estimator with its options, then the result. Only Finish changes the model. */
final class EstimateWizard extends Wizard {
  private final FillTarget target;
  private final RecordsPage recordsPage;
  private final EstimatorPage estimatorPage;
  private final ResultPage resultPage = new ResultPage();

  EstimateWizard(FillTarget target, EstimatorRegistry registry) {
    this.target = target;
    recordsPage = new RecordsPage(target, registry);
    estimatorPage = new EstimatorPage(target);
    setWindowTitle("Estimate from Data: " + target.label());
    setNeedsProgressMonitor(true);
  }

  @Override
  public void addPages() {
    addPage(recordsPage);
    addPage(estimatorPage);
    addPage(resultPage);
  }

  void pageChanging(PageChangingEvent event) {
    if (event.getCurrentPage() == recordsPage) {
      estimatorPage.offer(recordsPage.records().orElseThrow());
    } else if (event.getTargetPage() == resultPage) {
      event.doit = estimate();
    }
  }

  /** Runs off the UI thread, and says whether there is a result to show. */
  private boolean estimate() {
    Supplier<FillRequest> request = estimatorPage.request();
    try {
      getContainer()
          .run(
              true,
              true,
              monitor -> {
                Progress progress = new MonitorProgress(monitor, "Estimating");
                Fill fill = request.get().run(progress.part(0, 0.7));
                Preview preview = target.preview(fill, progress.part(0.7, 1));
                progress.report(1);
                resultPage.take(fill, preview);
              });
      return true;
    } catch (InvocationTargetException failed) {
      if (!(failed.getCause() instanceof CancellationException)) {
        estimatorPage.setErrorMessage(Failures.explain(Objects.requireNonNull(failed.getCause())));
      }
      return false;
    } catch (InterruptedException cancelled) {
      return false;
    }
  }

  @Override
  public boolean canFinish() {
    return getContainer().getCurrentPage() == resultPage;
  }

  @Override
  public boolean performFinish() {
    try {
      target.apply(resultPage.fill());
      return true;
    } catch (RuntimeException fault) {
      resultPage.setErrorMessage(Failures.explain(fault));
      return false;
    }
  }
}
