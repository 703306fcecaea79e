package org.cofail.estimation.ui.widgets;

import java.util.concurrent.CancellationException;
import org.cofail.estimation.Progress;
import org.eclipse.core.runtime.IProgressMonitor;

/** Shows an estimator's progress on a monitor, and passes on its Cancel button. */
public final class MonitorProgress implements Progress {
  private static final int TICKS = 200;

  private final IProgressMonitor monitor;
  private int shown;

  /** Begins a task on the monitor. */
  public MonitorProgress(IProgressMonitor monitor, String task) {
    this.monitor = monitor;
    monitor.beginTask(task, TICKS);
  }

  @Override
  public synchronized void report(double fraction) {
    if (monitor.isCanceled()) {
      throw new CancellationException();
    }
    int reached = (int) (fraction * TICKS);
    if (reached > shown) {
      monitor.worked(reached - shown);
      shown = reached;
    }
  }
}
