package org.cofail.faulttree.ui.editor;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cofail.estimation.Messages;
import org.cofail.faulttree.Event;
import org.cofail.faulttree.analysis.Analysis;
import org.cofail.faulttree.ui.parts.Icons;
import org.cofail.faulttree.ui.parts.Layouts;
import org.cofail.faulttree.ui.parts.Verb;
import org.cofail.faulttree.ui.session.Results;
import org.cofail.faulttree.ui.session.Session;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.dialogs.ElementListSelectionDialog;

/** The strip above all pages: which top, the mission time, and the probability. */
final class TopEventBar {
  private static final int MOST_TOPS_LISTED = 100;
  private static final String OTHER = "Other gate...";

  private final Session session;
  private final Combo top;
  private final Text hours;
  private final Label probability;
  private final Link stop;

  TopEventBar(Composite parent, Session session, Runnable export) {
    this.session = session;
    Composite bar = Layouts.row(parent, 8);
    Layouts.caption(bar, "Top event:");
    top = new Combo(bar, SWT.READ_ONLY);
    top.setData("id", "top");
    Layouts.ignoreWheel(top);
    GridDataFactory.swtDefaults().hint(200, SWT.DEFAULT).applyTo(top);
    top.addListener(SWT.Selection, event -> chooseTop());
    Layouts.caption(bar, "Mission time (hours):");
    hours = new Text(bar, SWT.BORDER);
    hours.setData("id", "mission-time");
    hours.setText(session.missionTime());
    hours.addListener(SWT.Modify, event -> session.setMissionTime(hours.getText()));
    GridDataFactory.swtDefaults().hint(56, SWT.DEFAULT).applyTo(hours);
    Layouts.caption(bar, "Probability:");
    probability = Layouts.stretchingLabel(bar, "probability");
    probability.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
    stop = new Link(bar, SWT.NONE);
    stop.setData("id", "stop");
    stop.addListener(SWT.Selection, event -> stopOrResume());
    Layouts.toolBar(
        bar,
        tools ->
            tools.add(
                new Verb("Export a Report, a Picture or CCF Events...", () -> true, export)
                    .icon(Icons.REPORT)));
  }

  /** The controls that take keys. */
  List<Control> fields() {
    return List.of(top, hours);
  }

  private void chooseTop() {
    if (!top.getText().equals(OTHER)) {
      session.setTop(top.getText());
      return;
    }
    ElementListSelectionDialog dialog =
        new ElementListSelectionDialog(top.getShell(), new LabelProvider());
    dialog.setTitle("Top Event");
    dialog.setMessage("Any gate can be the top (* stands for any text):");
    dialog.setHelpAvailable(false);
    dialog.setElements(
        session.snapshot().stream()
            .flatMap(read -> read.model().gates().stream())
            .map(Event::id)
            .toArray());
    if (dialog.open() == Window.OK && dialog.getFirstResult() instanceof String gate) {
      session.setTop(gate);
    }
    update();
  }

  private void stopOrResume() {
    if (session.results().isCancelled()) {
      session.results().resume();
    } else {
      session.results().cancel();
    }
  }

  void update() {
    Optional<String> chosen = session.top().map(Event::id);
    Stream<String> tops =
        session.snapshot().stream().flatMap(read -> read.tops().stream()).limit(MOST_TOPS_LISTED);
    String[] items =
        Stream.of(tops, chosen.stream(), Stream.of(OTHER))
            .flatMap(part -> part)
            .distinct()
            .toArray(String[]::new);
    if (!Arrays.equals(items, top.getItems())) {
      top.setItems(items);
    }
    chosen.ifPresentOrElse(top::setText, top::deselectAll);

    Results results = session.results();
    boolean refused = session.fault().or(results.probability()::fault).isPresent();
    Layouts.setText(
        probability,
        results
            .probability()
            .get()
            .map(TopEventBar::text)
            .orElse(refused ? "none" : "calculating..."));
    String offer =
        results.isCancelled() ? "<a>Calculate</a>" : results.isRunning() ? "<a>Cancel</a>" : "";
    if (!offer.equals(stop.getText())) {
      stop.setText(offer);
      stop.requestLayout();
    }
  }

  private static String text(Analysis analysis) {
    return analysis
        .bounds()
        .map(
            bounds ->
                "not exact: "
                    + Messages.number(bounds.lower())
                    + " to "
                    + Messages.number(bounds.upper()))
        .orElse(Messages.number(analysis.probability()) + " (exact)");
  }
}
