package org.cofail.faulttree.ui.editor;

import java.util.List;
import java.util.stream.Collectors;
import org.cofail.faulttree.analysis.Analysis;
import org.cofail.faulttree.ui.parts.Layouts;
import org.cofail.faulttree.ui.parts.Navigator;
import org.cofail.faulttree.ui.session.Calculation;
import org.cofail.faulttree.ui.session.Fault;
import org.cofail.faulttree.ui.session.Finding;
import org.cofail.faulttree.ui.session.Session;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;

/** Says what stands in the way of the result, or qualifies it. It takes no room if nothing does. */
final class Banner {
  private static final int MOST_LINES = 2;

  private final Session session;
  private final Navigator navigator;
  private final Line general;
  private final Line stale;

  /** An icon, a message, and a link to what can be done about it. */
  private static final class Line {
    private final Composite row;
    private final Label icon;
    private final Label message;
    private final Link link;
    private Runnable action = () -> {};

    Line(Composite parent, String id) {
      row = Layouts.row(parent, 3);
      icon = new Label(row, SWT.NONE);
      message = Layouts.wrappingLabel(row, id);
      link = new Link(row, SWT.NONE);
      link.setData("id", id + "-link");
      link.addListener(SWT.Selection, event -> action.run());
      hide();
    }

    void hide() {
      Layouts.show(row, false);
    }

    void show(String image, String text, String offer, Runnable remedy) {
      icon.setImage(PlatformUI.getWorkbench().getSharedImages().getImage(image));
      Layouts.setText(message, text);
      link.setText(offer.isEmpty() ? "" : "<a>" + offer + "</a>");
      row.layout(true);
      action = remedy;
      Layouts.show(row, true);
    }
  }

  Banner(Composite parent, Session session, Navigator navigator) {
    this.session = session;
    this.navigator = navigator;
    general = new Line(parent, "message");
    stale = new Line(parent, "stale");
  }

  /** A line stays until its successor is known, so that the pages do not jump at each edit. */
  void update() {
    Calculation<Analysis> top = session.results().probability();
    session
        .fault()
        .or(top::fault)
        .ifPresentOrElse(
            this::showFault, () -> top.get().ifPresent(found -> showWarnings(found.warnings())));
    if (session.fault().isPresent()) {
      stale.hide();
    }
    session.findings().get().ifPresent(this::showStale);
  }

  private void showFault(Fault fault) {
    general.show(
        ISharedImages.IMG_OBJS_ERROR_TSK,
        session.source().shortened(fault.message()),
        fault.place().isPresent() ? "Show in source" : "",
        () -> fault.place().ifPresent(navigator::showSource));
  }

  private void showWarnings(List<String> warnings) {
    if (warnings.isEmpty()) {
      general.hide();
      return;
    }
    List<String> all = warnings.stream().map(session.source()::shortened).toList();
    general.show(
        ISharedImages.IMG_OBJS_WARN_TSK,
        all.stream().limit(MOST_LINES).collect(Collectors.joining("\n")),
        all.size() > MOST_LINES ? "Show all " + all.size() : "",
        () ->
            MessageDialog.openWarning(
                session.site().getShell(),
                "Warnings",
                String.join("\n\n", all).replace("&", "&&")));
  }

  private void showStale(List<Finding> findings) {
    List<Finding> old = findings.stream().filter(finding -> finding.stale().isPresent()).toList();
    if (old.isEmpty()) {
      stale.hide();
      return;
    }
    stale.show(
        ISharedImages.IMG_OBJS_WARN_TSK,
        old.get(0).message() + (old.size() > 1 ? " And " + (old.size() - 1) + " more stale." : ""),
        "Refresh",
        () -> Refreshing.all(session));
  }
}
