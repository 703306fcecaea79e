package org.cofail.estimation.ui.internal;

import java.nio.file.Path;
import java.util.Optional;
import org.cofail.estimation.EstimatorRegistry;
import org.cofail.estimation.fill.FillTarget;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;

/** "Estimate from Data...", for the selected part of a model. */
public final class EstimateHandler extends AbstractHandler {
  @Override
  public @Nullable Object execute(@Nullable ExecutionEvent event) throws ExecutionException {
    FillTarget target =
        Optional.ofNullable(
                Adapters.adapt(
                    HandlerUtil.getCurrentStructuredSelection(event).getFirstElement(),
                    FillTarget.class))
            .orElseThrow(() -> new ExecutionException("The selection cannot be filled."));
    open(
        HandlerUtil.getActiveWorkbenchWindowChecked(event), new FillGoal(target), Optional.empty());
    return null;
  }

  static void open(IWorkbenchWindow window, Goal goal, Optional<Path> file) {
    Optional<EstimatorRegistry> registry =
        Optional.ofNullable(window.getService(EstimatorRegistry.class));
    if (registry.isEmpty()) {
      MessageDialog.openError(
          window.getShell(),
          "Estimate from Data",
          "The estimator registry is not running. It needs OSGi Declarative Services.");
    } else {
      new EstimateDialog(
              window.getShell(),
              new EstimateWizard(
                  goal, registry.get(), file, estimate -> ResultView.show(window, estimate)))
          .open();
    }
  }
}
