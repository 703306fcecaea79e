package org.cofail.faulttree.ui.diagram;

import java.util.Optional;
import java.util.TreeSet;
import org.cofail.faulttree.ui.edit.EditActions;
import org.cofail.faulttree.ui.parts.Layouts;
import org.cofail.faulttree.ui.parts.Navigator;
import org.cofail.faulttree.ui.parts.Page;
import org.cofail.faulttree.ui.parts.Verbs;
import org.cofail.faulttree.ui.session.Results;
import org.cofail.faulttree.ui.session.Session;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IWorkbenchCommandConstants;

/** The diagram with its tool bar, menu and keys. */
public final class DiagramPage implements Page {
  private final Session session;
  private final Composite page;
  private final Diagram diagram;
  private final Verbs verbs;
  private final Label status;

  /** Builds the page. */
  public DiagramPage(Composite parent, Session session, Navigator navigator) {
    this.session = session;
    page = Layouts.page(parent);
    Composite strip = Layouts.row(page, 3);
    diagram = new Diagram(page, session);
    Canvas canvas = diagram.viewport.canvas;
    canvas.setData("id", "diagram");
    GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas);

    verbs = new Verbs(session);
    EditActions edits = new EditActions(session, verbs, navigator, diagram::expand);
    ViewActions views = new ViewActions(diagram, verbs, this::update);
    new Gestures(diagram, edits);
    Layouts.toolBar(
        strip,
        bar -> {
          edits.fillToolBar(bar);
          views.fillToolBar(bar);
        });
    status = Layouts.stretchingLabel(strip, "diagram-status");
    FindBox find = new FindBox(strip, diagram, this::say);
    edits.bindKeys(canvas);
    edits.bindClipboard(canvas);
    verbs.bind(
        canvas,
        IWorkbenchCommandConstants.EDIT_FIND_AND_REPLACE,
        verbs.add("Find", () -> true, find.text::setFocus));
    verbs.attachMenu(
        canvas,
        "diagram",
        menu -> {
          edits.fillTreeMenu(menu);
          views.fillMenu(menu);
        });
    session.selection().addSelectionChangedListener(event -> explain());
  }

  @Override
  public Control control() {
    return page;
  }

  @Override
  public void setFocus() {
    diagram.viewport.canvas.setFocus();
  }

  @Override
  public void update() {
    diagram.update();
    if (session.selection().items().isEmpty() && diagram.layout().nodes().size() == 1) {
      diagram.layout().root().ifPresent(diagram::select);
    }
    explain();
  }

  private void explain() {
    Results results = session.results();
    if (!results.marked().isEmpty()) {
      say("Cut set in red (Esc clears): " + String.join(", ", new TreeSet<>(results.marked())));
    } else if (diagram.isByImportance()) {
      say(
          results.importance().get().isPresent()
              ? "Red and %: criticality, (P - P0) / P"
              : results.absence(results.importance()));
    } else if (diagram.layout().nodes().size() == 1) {
      say("Add inputs to the gate from the tool bar or its context menu.");
    } else {
      say(
          diagram.isDrilled()
              ? "Showing "
                  + diagram.layout().root().map(node -> node.name).orElse("")
                  + ", not the top event"
              : "");
    }
  }

  private void say(String text) {
    Layouts.setText(status, text);
  }

  /** Selects an event, and tells whether any gate shows it. */
  public boolean reveal(String event) {
    return diagram.reveal(event);
  }

  /** The drawing as it stands, for a file; nothing while there is none or it is outdated. */
  public Optional<Picture> picture() {
    return diagram.picture();
  }
}
