package org.cofail.faulttree.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.cofail.testkit.Scram;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.views.properties.IPropertySource;
import org.junit.jupiter.api.Test;

/** Single edits, by each of the ways that there are. */
class EditingTest extends InWorkbench {
  private String gate(String name) {
    return document()
        .get()
        .split("<define-gate name=\"" + name + "\">")[1]
        .split("</define-gate>")[0];
  }

  @Test
  void cutAndPasteMoveAnEvent() {
    select("tank-AB");
    User.pick("diagram", "Cut");
    User.waitUntil("it has left", () -> !gate("fuel-AB").contains("tank-AB"));
    select("train-C");
    User.pick("diagram", "Paste");
    User.waitUntil("it has arrived", () -> gate("train-C").contains("tank-AB"));
  }

  /** Moves the mouse across the diagram until the event is hit. */
  private Optional<Point> pixelOf(String event) {
    Canvas canvas = User.find(Canvas.class, "diagram");
    return User.ask(
        () -> {
          for (int y = 5; y < canvas.getSize().y; y += 12) {
            for (int x = 5; x < canvas.getSize().x; x += 25) {
              mouse(canvas, SWT.MouseMove, new Point(x, y));
              if (String.valueOf(canvas.getToolTipText()).startsWith(event + "\n")) {
                return Optional.of(new Point(x, y));
              }
            }
          }
          return Optional.empty();
        });
  }

  private static void mouse(Canvas canvas, int type, Point at) {
    User.send(
        canvas,
        type,
        event -> {
          event.button = 1;
          event.x = at.x;
          event.y = at.y;
        });
  }

  private void drag(String event, String gate) {
    Canvas canvas = User.find(Canvas.class, "diagram");
    User.send(canvas, SWT.KeyDown, key -> key.character = 'f');
    Point from = pixelOf(event).orElseThrow();
    Point to = pixelOf(gate).orElseThrow();
    mouse(canvas, SWT.MouseDown, from);
    mouse(canvas, SWT.MouseMove, to);
    mouse(canvas, SWT.MouseUp, to);
  }

  @Test
  void draggingMovesAnEventButMakesNoCycle() {
    String original = document().get();
    drag("train-A", "fuel-AB");
    User.waitForMessage("cycle");
    User.finish("OK");
    assertThat(document().get()).isEqualTo(original);

    drag("breaker-A", "train-B");
    User.waitUntil("it has moved", () -> gate("train-B").contains("breaker-A"));
    assertThat(gate("train-A")).doesNotContain("breaker-A");
  }

  @Test
  void theKeysWalkTheTreeAndCollapseIt() {
    Canvas canvas = User.find(Canvas.class, "diagram");
    select("train-A");
    User.send(canvas, SWT.KeyDown, key -> key.keyCode = SWT.ARROW_RIGHT);
    User.send(canvas, SWT.KeyDown, key -> key.character = ' ');
    User.send(canvas, SWT.KeyDown, key -> key.character = 'f');
    assertThat(pixelOf("diesel-A")).isPresent();
    assertThat(pixelOf("diesel-B")).isEmpty();
    select("diesel-B");
    assertThat(pixelOf("diesel-B")).isPresent();

    select("fuel-CD");
    User.pick("diagram", "Drill Down");
    User.waitForText("diagram-status", "Showing fuel-CD, not the top event"::equals);
    User.pick("diagram", "Make It the Top");
    User.waitForText("probability", "5.79837e-04 (exact)"::equals);
  }

  @Test
  void aSelectionThatAnEditHasDisplacedIsDropped() {
    select("tank-AB");
    User.act(() -> document().set(document().get().replace("<basic-event name=\"tank-AB\"/>", "")));
    User.waitUntil(
        "nothing is selected",
        () -> editor.getSite().getSelectionProvider().getSelection().isEmpty());
  }

  @Test
  void aRefusedDialogKeepsWhatWasTyped() {
    select("tank-AB");
    User.pick("diagram", "Edit or Rename");
    User.type("field:label", "Tank");
    User.type("field:value", "2 * nothing");
    User.press("OK");
    User.waitForMessage("'nothing'");
    assertThat(User.ask(editor::isDirty)).isFalse();
    User.answer("value", "2 * 0.01");
    assertThat(document().get()).contains("<label>Tank</label>", "<mul>");
  }

  @Test
  void aVoteIsSetFromTheMenu() {
    select("no-emergency-power");
    User.pick("diagram", "Gate Type", "At least");
    User.answer("min", "3");
    double top = probability();
    User.command(IWorkbenchCommandConstants.FILE_SAVE);
    assertThat(gate("no-emergency-power")).contains("<atleast min=\"3\">");
    Scram.assertAgrees(top, path(model), "no-emergency-power", 24);
  }

  @Test
  void alphaFactorsTakeEitherTestingScheme() {
    User.turnTo("CCF Groups");
    User.press("Factors");
    User.answer("model", "non-staggered", "total", "0.01", "factors", "0.9\n0.06\n0.03\n0.01");
    // 4 x 0.01 / 1.15 of the total, and then 0.01 of it.
    User.waitForRows(
        "orders",
        rows ->
            rows.size() == 4 && rows.get(3).subList(1, 3).equals(List.of("0.01", "3.47826e-04")));
    Combo testing = User.find(Combo.class, "testing");
    User.act(
        () -> {
          testing.setText("staggered");
          testing.notifyListeners(SWT.Selection, null);
        });
    User.waitForRows(
        "orders",
        rows -> rows.size() == 4 && rows.get(3).subList(1, 3).equals(List.of("0.01", "1e-04")));
  }

  @Test
  void theTableFiltersAndSorts() {
    User.turnTo("Events and Parameters");
    User.type("filter", "AB");
    Table table = User.find(Table.class, "events");
    User.act(
        () -> {
          table.getColumn(2).notifyListeners(SWT.Selection, null);
          table.getColumn(2).notifyListeners(SWT.Selection, null);
        });
    assertThat(User.rows("events"))
        .extracting(row -> row.get(0) + " " + row.get(2))
        .containsExactly("fuel-pump-AB 4.79885e-04", "tank-AB 1e-04");
  }

  @Test
  void theOutlineSelectsAndThePropertiesEdit() {
    Tree outline = User.find(Tree.class, "outline");
    User.act(
        () -> {
          outline.setSelection(outline.getItem(1).getItem(1));
          outline.notifyListeners(SWT.Selection, null);
        });
    Text members = User.find(Text.class, "members");
    User.waitUntil("the breakers are shown", () -> members.getText().startsWith("breaker-A"));

    IPropertySource properties =
        User.ask(
            () ->
                Adapters.adapt(
                    ((IStructuredSelection) editor.getSite().getSelectionProvider().getSelection())
                        .getFirstElement(),
                    IPropertySource.class));
    assertThat(User.ask(() -> properties.getPropertyValue("Value"))).isEqualTo("8e-04");
    User.act(() -> properties.setPropertyValue("Name", "switches"));
    User.waitUntil(
        "the outline follows", () -> outline.getItem(1).getItem(1).getText().equals("switches"));
  }
}
