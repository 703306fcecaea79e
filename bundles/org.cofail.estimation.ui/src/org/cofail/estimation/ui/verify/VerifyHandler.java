package org.cofail.estimation.ui.verify;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.cofail.estimation.EstimatorRegistry;
import org.cofail.estimation.Progress;
import org.cofail.estimation.RefusalException;
import org.cofail.estimation.ui.widgets.MonitorProgress;
import org.cofail.verification.Verification;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;

/** Runs the reference cases in the background, and then shows what came of them. */
public final class VerifyHandler extends AbstractHandler {
  @Override
  public @Nullable Object execute(@Nullable ExecutionEvent event) throws ExecutionException {
    IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindowChecked(event);
    EstimatorRegistry registry =
        Optional.ofNullable(window.getService(EstimatorRegistry.class))
            .orElseThrow(() -> new ExecutionException("The estimator registry is not running."));
    Shell shell = window.getShell();
    Display display = shell.getDisplay();
    Job job =
        new Job("Verifying Cofail") {
          @Override
          protected IStatus run(@Nullable IProgressMonitor monitor) {
            try {
              Progress progress =
                  new MonitorProgress(
                      Objects.requireNonNull(monitor), "Running the reference cases");
              Verification verification = Verification.run(registry, List.of(), progress);
              if (!display.isDisposed()) {
                display.asyncExec(() -> show(shell, verification));
              }
              return Status.OK_STATUS;
            } catch (CancellationException cancelled) {
              return Status.CANCEL_STATUS;
            } catch (RefusalException refusal) {
              return Status.error(refusal.getMessage());
            }
          }
        };
    job.schedule();
    window.getWorkbench().getProgressService().showInDialog(shell, job);
    return null;
  }

  private static void show(Shell shell, Verification verification) {
    if (!shell.isDisposed()) {
      new VerificationDialog(shell, verification).open();
    }
  }
}
