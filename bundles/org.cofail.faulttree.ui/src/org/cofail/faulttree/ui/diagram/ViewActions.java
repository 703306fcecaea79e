package org.cofail.faulttree.ui.diagram;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cofail.faulttree.ui.parts.Icons;
import org.cofail.faulttree.ui.parts.Verb;
import org.cofail.faulttree.ui.parts.Verbs;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IContributionManager;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;

/** The actions that change what a diagram shows, and leave the model alone. */
final class ViewActions {
  static final double ZOOM_STEP = 1.25;

  private final Diagram diagram;
  private final Verb back;
  private final Verb drill;
  private final Verb fold;
  private final Verb makeTop;
  private final Verb expandAll;
  private final Verb collapseAll;
  private final Verb fit;
  private final Verb zoomIn;
  private final Verb zoomOut;
  private final Action importance;

  ViewActions(Diagram diagram, Verbs verbs, Runnable changed) {
    this.diagram = diagram;
    back = verbs.add("Go Back", diagram::isDrilled, diagram::goBack).icon(Icons.BACK);
    drill =
        verbs
            .add(
                "Drill Down",
                () -> gate().filter(Node::isNamedGate).flatMap(node -> node.parent).isPresent(),
                () -> diagram.drillInto(gate().orElseThrow().item.id()))
            .icon(Icons.DRILL);
    fold =
        verbs.add(
            "Collapse or Expand\tSpace",
            () ->
                gate()
                    .filter(node -> node.parent.isPresent() && node.symbol != Symbol.TRANSFER)
                    .isPresent(),
            () -> diagram.toggle(gate().orElseThrow()));
    makeTop =
        verbs.add(
            "Make It the Top Event",
            () -> gate().isPresent(),
            () -> diagram.session.setTop(gate().orElseThrow().item.id()));
    expandAll = verbs.add("Expand All", () -> true, diagram::expandAll).icon(Icons.EXPAND);
    collapseAll = verbs.add("Collapse All", () -> true, diagram::collapseAll).icon(Icons.COLLAPSE);
    fit = verbs.add("Fit to Window\tF", () -> true, diagram.viewport::fit).icon(Icons.FIT);
    zoomIn =
        verbs
            .add("Zoom In\t+", () -> true, () -> diagram.viewport.zoomBy(ZOOM_STEP))
            .icon(Icons.ZOOM_IN);
    zoomOut =
        verbs
            .add("Zoom Out\t-", () -> true, () -> diagram.viewport.zoomBy(1 / ZOOM_STEP))
            .icon(Icons.ZOOM_OUT);
    importance =
        new Action("Colour by Importance", IAction.AS_CHECK_BOX) {
          @Override
          public void run() {
            diagram.colourByImportance(isChecked());
            changed.run();
          }
        };
    importance.setImageDescriptor(Icons.IMPORTANCE.descriptor());
  }

  private Optional<Node> gate() {
    List<Node> selected = diagram.selected();
    return selected.stream().filter(node -> selected.size() == 1 && node.isNamedGate()).findFirst();
  }

  void fillToolBar(IContributionManager bar) {
    Verbs.group(bar, back, drill, expandAll, collapseAll);
    Verbs.group(bar, zoomOut, zoomIn, fit, importance);
  }

  void fillMenu(IMenuManager menu) {
    MenuManager view = new MenuManager("&View");
    Verbs.group(view, expandAll, collapseAll);
    Verbs.group(view, zoomIn, zoomOut, fit, importance);
    Verbs.group(
        menu,
        Stream.of(fold, drill, back, makeTop).filter(Verb::isEnabled).toArray(IAction[]::new));
    menu.add(view);
  }
}
