package org.cofail.faulttree.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.eclipse.core.commands.common.CommandException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.texteditor.ITextEditorActionDefinitionIds;
import org.junit.jupiter.api.Test;

/** Actions hit what the user sees selected, and nothing else. */
class SelectionTest extends InWorkbench {
  private void waitForNoSelection() {
    User.waitUntil(
        "nothing is selected",
        () -> editor.getSite().getSelectionProvider().getSelection().isEmpty());
  }

  @Test
  void aRenamedGroupStaysSelectedInItsTable() {
    User.turnTo("CCF Groups");
    User.selectRows("groups", "breakers");
    User.pick("groups", "Edit or Rename");
    User.answer("name", "switches");
    Table groups = User.find(Table.class, "groups");
    assertThat(User.ask(groups::getSelectionIndices)).containsExactly(1);
    assertThat(User.text("members")).startsWith("breaker-A");
    assertThat(User.rows("orders")).extracting(row -> row.get(0)).containsExactly("1", "4");
  }

  @Test
  void whatGoesOutOfSightIsNoLongerSelected() {
    select("tank-AB");
    User.pick("diagram", "View", "Collapse All");
    waitForNoSelection();

    User.turnTo("Events and Parameters");
    User.selectRows("events", "tank-AB");
    User.type("filter", "diesel");
    waitForNoSelection();
  }

  @Test
  void theHeadOfTheDiagramIsDeletedOnlyAfterAsking() {
    select("fuel-CD");
    User.pick("diagram", "Drill Down");
    User.pick("diagram", "Delete");
    User.waitForMessage("every use");
    assertThat(User.ask(editor::isDirty)).isFalse();
    User.finish("OK");
    waitForSource(text -> !text.contains("\"fuel-CD\""));
  }

  @Test
  void anUndefinedNameIsDefinedFromTheDiagram() {
    User.act(
        () ->
            document()
                .set(
                    "<opsa-mef><define-fault-tree name=\"t\"><define-gate name=\"top\"><event name=\"a\"/></define-gate></define-fault-tree></opsa-mef>"));
    User.waitForText("probability", "none"::equals);
    select("top");
    User.send(User.find(Canvas.class, "diagram"), SWT.KeyDown, key -> key.keyCode = SWT.ARROW_DOWN);
    User.pick("diagram", "Define As", "House");
    waitForSource(text -> text.contains("<define-house-event name=\"a\""));
  }

  @Test
  void theMissionTimeKeepsItsKeysOnTheSourcePage() {
    User.turnTo("Source");
    String original = document().get();
    Text hours = User.find(Text.class, "mission-time");
    IActionBars bars = editor.getEditorSite().getActionBars();
    User.send(hours, SWT.FocusIn, event -> {});
    assertThat(User.ask(() -> bars.getGlobalActionHandler(ActionFactory.PASTE.getId()))).isNull();
    assertThatThrownBy(() -> User.command(ITextEditorActionDefinitionIds.DELETE_LINE))
        .hasCauseInstanceOf(CommandException.class);
    assertThat(document().get()).isEqualTo(original);

    User.send(hours, SWT.FocusOut, event -> {});
    assertThat(User.ask(() -> bars.getGlobalActionHandler(ActionFactory.PASTE.getId())))
        .isNotNull();
  }
}
