package org.cofail.faulttree.ui.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.cofail.faulttree.ui.edit.EditActions;
import org.cofail.faulttree.ui.session.Item;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;

/** What the mouse and the keys do in a diagram. */
final class Gestures {
  private static final int DRAG_THRESHOLD = 6;
  private static final int EDGE = 24;

  private final Diagram diagram;
  private final EditActions edits;
  private final Canvas canvas;
  private Optional<Point> pressed = Optional.empty();
  private Optional<Node> held = Optional.empty();
  private boolean dragging;

  Gestures(Diagram diagram, EditActions edits) {
    this.diagram = diagram;
    this.edits = edits;
    canvas = diagram.viewport.canvas;
    canvas.addListener(
        SWT.MouseDown, event -> press(event.button, event.x, event.y, event.stateMask));
    canvas.addListener(SWT.MouseMove, event -> move(event.x, event.y));
    canvas.addListener(SWT.MouseUp, event -> release(event.x, event.y, event.stateMask));
    canvas.addListener(
        SWT.MouseDoubleClick,
        event ->
            diagram
                .nodeAt(event.x, event.y)
                .filter(node -> event.button == 1)
                .ifPresent(this::open));
    canvas.addListener(
        SWT.KeyDown,
        event -> {
          // With Alt, a letter is for the menu bar.
          if ((event.stateMask & SWT.ALT) == 0 || !Character.isLetter(event.character)) {
            key(event.keyCode, Character.toLowerCase(event.character));
          }
        });
    canvas.addListener(
        SWT.Traverse,
        event ->
            event.doit =
                event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
  }

  private void press(int button, int x, int y, int modifiers) {
    canvas.setFocus();
    canvas.setToolTipText(null);
    held = diagram.nodeAt(x, y);
    pressed = button == 1 ? Optional.of(new Point(x, y)) : Optional.empty();
    List<Item> items = new ArrayList<>(diagram.session.selection().items());
    boolean adding = button == 1 && (modifiers & (SWT.MOD1 | SWT.SHIFT)) != 0;
    if (adding) {
      held.filter(node -> !items.remove(node.item)).ifPresent(node -> items.add(node.item));
    } else if (button == 1 || held.filter(node -> items.contains(node.item)).isEmpty()) {
      items.clear();
      held.ifPresent(node -> items.add(node.item));
    }
    diagram.session.selection().set(items);
  }

  private void move(int x, int y) {
    if (pressed.isEmpty()) {
      canvas.setToolTipText(
          diagram
              .nodeAt(x, y)
              .map(node -> (node.item.id() + "\n" + node.label).strip().replace("&", "&&"))
              .orElse(null));
      return;
    }
    Point from = pressed.get();
    if (held.isEmpty()) {
      diagram.viewport.scrollBy(from.x - x, from.y - y);
      pressed = Optional.of(new Point(x, y));
    } else if (dragging
        || Math.hypot(x - from.x, y - from.y) > DRAG_THRESHOLD
            && held.get().item.use().isPresent()) {
      dragging = true;
      Rectangle area = canvas.getClientArea();
      diagram.viewport.scrollBy(pastEdge(x, area.width), pastEdge(y, area.height));
      diagram.showDropTarget(dropTarget(x, y));
      canvas.setCursor(
          canvas
              .getDisplay()
              .getSystemCursor(dropTarget(x, y).isPresent() ? SWT.CURSOR_HAND : SWT.CURSOR_NO));
    }
  }

  private static int pastEdge(int at, int size) {
    return at < EDGE ? -EDGE : at > size - EDGE ? EDGE : 0;
  }

  private Optional<Node> dropTarget(int x, int y) {
    return diagram
        .nodeAt(x, y)
        .filter(node -> node.body.isPresent() && !held.equals(Optional.of(node)));
  }

  private void release(int x, int y, int modifiers) {
    if (dragging) {
      dropTarget(x, y)
          .ifPresent(
              gate -> edits.drop(held.orElseThrow().item, gate.item, (modifiers & SWT.MOD1) != 0));
    }
    endDrag();
  }

  private void endDrag() {
    pressed = Optional.empty();
    dragging = false;
    canvas.setCursor(null);
    diagram.showDropTarget(Optional.empty());
  }

  private void open(Node node) {
    endDrag();
    if (node.isNamedGate() && node.parent.isPresent()) {
      fold(node);
    } else {
      edits.edit.run();
    }
  }

  private void fold(Node gate) {
    if (gate.symbol == Symbol.TRANSFER) {
      diagram.reveal(gate.item.id());
    } else {
      diagram.toggle(gate);
    }
  }

  private void key(int code, char character) {
    switch (code) {
      case SWT.ARROW_LEFT -> step(-1, 0);
      case SWT.ARROW_RIGHT -> step(1, 0);
      case SWT.ARROW_UP -> step(0, -1);
      case SWT.ARROW_DOWN -> step(0, 1);
      case SWT.HOME -> diagram.layout().root().ifPresent(diagram::select);
      case SWT.CR, SWT.KEYPAD_CR -> edits.edit.run();
      case SWT.ESC -> {
        endDrag();
        diagram.session.results().mark(Set.of());
      }
      default -> typed(character);
    }
  }

  private void typed(char character) {
    switch (character) {
      case ' ' ->
          diagram.selected().stream().filter(Node::isNamedGate).findFirst().ifPresent(this::fold);
      case '+', '=' -> diagram.viewport.zoomBy(ViewActions.ZOOM_STEP);
      case '-' -> diagram.viewport.zoomBy(1 / ViewActions.ZOOM_STEP);
      case '0' -> diagram.viewport.zoomBy(1 / diagram.viewport.zoom());
      case 'f' -> diagram.viewport.fit();
      case 'g' -> edits.addGate.run();
      case 'b' -> edits.addBasic.run();
      case 'h' -> edits.addHouse.run();
      case 'e' -> edits.addExisting.run();
      default -> {}
    }
  }

  private void step(int right, int down) {
    List<Node> selected = diagram.selected();
    (selected.isEmpty()
            ? diagram.layout().root()
            : diagram.layout().beside(selected.get(0), right, down))
        .ifPresent(diagram::select);
  }
}
