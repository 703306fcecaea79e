package org.cofail.faulttree.ui.diagram;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.cofail.estimation.ui.widgets.GcSurface;
import org.cofail.faulttree.Event;
import org.cofail.faulttree.analysis.Analysis;
import org.cofail.faulttree.analysis.Importance;
import org.cofail.faulttree.edit.Slot;
import org.cofail.faulttree.ui.session.Finding;
import org.cofail.faulttree.ui.session.Item;
import org.cofail.faulttree.ui.session.Session;
import org.cofail.faulttree.ui.session.Snapshot;
import org.cofail.report.draw.Box;
import org.cofail.report.draw.Dash;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;

/** The drawing of the session's model: which part is shown, and what is selected in it. */
final class Diagram {
  /** Under this zoom no text is drawn, so no gate needs its value. */
  private static final double ZOOM_FOR_VALUES = 0.3;

  final Session session;
  final Viewport viewport;
  private final GateValues gateValues;
  private final Folding folding = new Folding();

  /** The gates that were drilled into, the latest first. */
  private final Deque<String> drilled = new ArrayDeque<>();

  private Optional<Snapshot> drawn = Optional.empty();
  private TreeLayout layout = new TreeLayout(List.of());
  private String top = "";
  private String root = "";
  private Set<String> revealedCutSet = Set.of();
  private boolean byImportance;
  private Optional<Node> dropTarget = Optional.empty();

  Diagram(Composite parent, Session session) {
    this.session = session;
    viewport = new Viewport(parent);
    gateValues = new GateValues(session, viewport.canvas::redraw);
    viewport.canvas.addListener(SWT.Paint, event -> paint(event.gc));
    viewport.canvas.addListener(SWT.Dispose, event -> gateValues.follow(Optional.empty()));
    session.selection().addSelectionChangedListener(event -> viewport.canvas.redraw());
  }

  /** Catches up with the session. */
  void update() {
    String chosen = session.top().map(Event::id).orElse(top);
    boolean otherModel = !drawn.equals(session.snapshot());
    if (otherModel) {
      drawn = session.snapshot();
      gateValues.follow(drawn);
      drawn.ifPresent(read -> drilled.removeIf(gate -> read.gate(gate).isEmpty()));
    }
    if (!chosen.equals(top)) {
      top = chosen;
      drilled.clear();
      rebuild();
    } else if (otherModel) {
      rebuild();
    }
    if (!session.results().marked().equals(revealedCutSet)) {
      revealedCutSet = session.results().marked();
      revealCutSet();
    }
    viewport.canvas.redraw();
  }

  private Optional<Event.Gate> rootGate() {
    return drawn.flatMap(read -> read.gate(drilled.isEmpty() ? top : drilled.peek()));
  }

  private void rebuild() {
    Optional<Event.Gate> gate = rootGate();
    boolean otherRoot = gate.isPresent() && !gate.get().id().equals(root);
    if (otherRoot) {
      root = gate.get().id();
      folding.startAt(drawn.orElseThrow().model(), gate.get());
    }
    layout =
        new TreeLayout(
            gate.map(found -> Unfolding.of(session, drawn.orElseThrow(), found, folding))
                .orElse(List.of()));
    viewport.setDrawing(layout.bounds());
    if (otherRoot) {
      viewport.start(layout.root().orElseThrow().box);
    }
    // No action may hit what has gone out of sight.
    List<Node> left = selected();
    if (left.size() < session.selection().items().size() && viewport.canvas.isVisible()) {
      session.selection().set(left.stream().map(node -> node.item).toList());
    }
  }

  private void paint(GC gc) {
    try (GcSurface surface =
        new GcSurface(gc, viewport.zoom(), viewport.offsetX(), viewport.offsetY())) {
      TreePainter painter =
          new TreePainter(surface, GcSurface.paletteOf(viewport.canvas), markings(gateValues::of));
      painter.paint(layout, surface.shown());
      selected().forEach(node -> painter.frame(node, Dash.SOLID));
      dropTarget.ifPresent(node -> painter.frame(node, Dash.DASHED));
    }
    if (viewport.zoom() >= ZOOM_FOR_VALUES) {
      Box shown = viewport.shown();
      List<Slot> inView = new ArrayList<>();
      layout.nodes().stream()
          .filter(node -> node.box.meets(shown))
          .forEach(node -> node.body.ifPresent(inView::add));
      // Lower gates are the quicker ones.
      Collections.reverse(inView);
      gateValues.want(inView);
    }
  }

  private Markings markings(Function<Slot, String> values) {
    Optional<Map<String, Double>> criticality = Optional.empty();
    if (byImportance) {
      criticality =
          Optional.of(
              session.results().importance().get().flatMap(Analysis::importance).stream()
                  .flatMap(all -> all.events().stream())
                  .filter(each -> !Double.isNaN(each.criticality()))
                  .collect(Collectors.toMap(Importance::id, Importance::criticality)));
    }
    return new Markings(
        values,
        session.current().isEmpty() || !drawn.equals(session.snapshot()),
        criticality,
        session.results().marked(),
        Finding.staleEvents(session),
        drawn.map(read -> List.copyOf(read.model().groups().keySet())).orElse(List.of()));
  }

  /** The drawing as it stands, for a file; nothing while there is none or it is outdated. */
  Optional<Picture> picture() {
    update();
    Map<Slot, String> values = new HashMap<>(gateValues.known());
    return session
        .current()
        .filter(read -> layout.root().isPresent())
        .map(read -> new Picture(read, layout, markings(values::get), values));
  }

  TreeLayout layout() {
    return layout;
  }

  Optional<Node> nodeAt(int x, int y) {
    return layout.at(viewport.drawingX(x), viewport.drawingY(y));
  }

  List<Node> selected() {
    Set<Item> items = Set.copyOf(session.selection().items());
    return items.isEmpty()
        ? List.of()
        : layout.nodes().stream().filter(node -> items.contains(node.item)).toList();
  }

  void select(Node node) {
    session.selection().set(List.of(node.item));
    viewport.reveal(node.box.grown(TreeLayout.RAIL));
  }

  /** Selects an event, opening gates or moving to another part of the model as needed. */
  boolean reveal(String event) {
    update();
    if (drawn.isEmpty()) {
      return false;
    }
    if (!open(event)) {
      Snapshot read = drawn.get();
      Optional<String> above =
          read.gate(event)
              .map(Event::id)
              .or(
                  () ->
                      read.model().gates().stream()
                          .filter(
                              gate ->
                                  gate.formula().references().stream()
                                      .anyMatch(input -> input.id().equals(event)))
                          .map(Event::id)
                          .findFirst());
      above.ifPresent(drilled::push);
    }
    rebuild();
    List<Node> uses = nodesOf(Set.of(event));
    uses.stream().findFirst().ifPresent(this::select);
    return !uses.isEmpty();
  }

  private List<Node> nodesOf(Set<String> events) {
    return layout.nodes().stream()
        .filter(node -> node.item.sort() == Item.Sort.EVENT && events.contains(node.item.id()))
        .toList();
  }

  /** Expands the gates above an event, if it is under the root and not too far down. */
  private boolean open(String event) {
    List<String> way =
        rootGate()
            .map(gate -> Folding.wayTo(drawn.orElseThrow().model(), gate, event))
            .orElse(List.of());
    way.forEach(folding.collapsed()::remove);
    return event.equals(root) || !way.isEmpty() && way.size() < Unfolding.DEEPEST;
  }

  private void revealCutSet() {
    if (!revealedCutSet.isEmpty()) {
      drilled.clear();
      rebuild();
      revealedCutSet.forEach(this::open);
      rebuild();
      nodesOf(revealedCutSet).stream().findFirst().ifPresent(node -> viewport.reveal(node.box));
    }
  }

  /** Collapses or expands a gate, which keeps its place in the window. */
  void toggle(Node gate) {
    folding.toggle(gate.item.id());
    rebuildAround(gate);
  }

  void expand(String gate) {
    folding.collapsed().remove(gate);
  }

  void expandAll() {
    folding.collapsed().clear();
    layout.root().ifPresent(this::rebuildAround);
  }

  void collapseAll() {
    drawn.ifPresent(read -> folding.collapseAll(read.model()));
    layout.root().ifPresent(this::rebuildAround);
  }

  private void rebuildAround(Node old) {
    Box before = viewport.shown();
    rebuild();
    Box after = viewport.shown();
    layout.nodes().stream()
        .filter(node -> node.item.equals(old.item))
        .findFirst()
        .ifPresent(
            node ->
                viewport.scrollBy(
                    (node.box.centreX() - after.x() - old.box.centreX() + before.x())
                        * viewport.zoom(),
                    (node.box.y() - after.y() - old.box.y() + before.y()) * viewport.zoom()));
  }

  void drillInto(String gate) {
    drilled.push(gate);
    rebuild();
    layout.root().ifPresent(this::select);
  }

  boolean isDrilled() {
    return !drilled.isEmpty();
  }

  void goBack() {
    String left = drilled.pop();
    rebuild();
    if (open(left)) {
      reveal(left);
    } else {
      layout.root().ifPresent(this::select);
    }
  }

  boolean isByImportance() {
    return byImportance;
  }

  void colourByImportance(boolean on) {
    byImportance = on;
    viewport.canvas.redraw();
  }

  void showDropTarget(Optional<Node> gate) {
    dropTarget = gate;
    viewport.canvas.redraw();
  }
}
