package org.cofail.estimation.ui.internal;

import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.part.ViewPart;

/** Keeps the last estimate that was made from a file alone. */
public final class ResultView extends ViewPart {
  static final String ID = "org.cofail.estimateView";

  private Optional<Link> invitation = Optional.empty();
  private Optional<ResultPanel> panel = Optional.empty();

  static void show(IWorkbenchWindow window, Estimate estimate) {
    try {
      ResultView view = (ResultView) window.getActivePage().showView(ID);
      Controls.show(view.invitation.orElseThrow(), false);
      Controls.show(view.panel.orElseThrow(), true);
      view.panel.orElseThrow().show(estimate);
    } catch (PartInitException failure) {
      throw new IllegalStateException("the Estimate view cannot be opened", failure);
    }
  }

  @Override
  public void createPartControl(@Nullable Composite parent) {
    IWorkbenchWindow window = getSite().getWorkbenchWindow();
    Composite page = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().applyTo(page);
    Link link = new Link(page, SWT.NONE);
    link.setText("There is no estimate yet. <a>Estimate from a data file...</a>");
    link.addListener(
        SWT.Selection,
        event -> EstimateHandler.open(window, new ReadingGoal(Optional.empty()), Optional.empty()));
    GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(link);
    ResultPanel result =
        Controls.named("result", new ResultPanel(page, window.getWorkbench().getProgressService()));
    GridDataFactory.fillDefaults().grab(true, true).applyTo(result);
    Controls.show(result, false);
    invitation = Optional.of(link);
    panel = Optional.of(result);
  }

  @Override
  public void setFocus() {
    Control shown = panel.orElseThrow().getVisible() ? panel.get() : invitation.orElseThrow();
    shown.setFocus();
  }
}
