package org.cofail.estimation.ui.internal;

import org.cofail.estimation.EstimatorRegistry;
import org.cofail.estimation.fill.FillTarget;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;

/** "Estimate from Data...". */
public final class EstimateHandler extends AbstractHandler {
  @Override
  public @Nullable Object execute(@Nullable ExecutionEvent event) throws ExecutionException {
    FillTarget target =
        Adapters.adapt(
            HandlerUtil.getCurrentStructuredSelection(event).getFirstElement(), FillTarget.class);
    IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindowChecked(event);
    EstimatorRegistry registry = window.getService(EstimatorRegistry.class);
    if (target == null || registry == null) {
      throw new ExecutionException(
          target == null
              ? "The selection cannot be filled."
              : "The estimator registry is not running.");
    }
    EstimateWizard wizard = new EstimateWizard(target, registry);
    WizardDialog dialog = new WizardDialog(window.getShell(), wizard);
    dialog.addPageChangingListener(wizard::pageChanging);
    dialog.setHelpAvailable(false);
    dialog.setPageSize(860, 480);
    dialog.open();
    return null;
  }
}
