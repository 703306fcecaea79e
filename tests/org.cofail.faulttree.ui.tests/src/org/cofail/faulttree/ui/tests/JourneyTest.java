package org.cofail.faulttree.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.cofail.testkit.Checkout;
import org.cofail.testkit.Scram;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Whole jobs, as an analyst does them. */
class JourneyTest extends InWorkbench {
  @Test
  void estimateUndoRedoAndSave() {
    String original = document().get();
    assertThat(editor.getSite().getId()).isEqualTo(EDITOR);
    User.turnTo("CCF Groups");
    assertThat(User.rows("groups"))
        .extracting(row -> row.get(0))
        .containsExactly("diesels", "breakers");

    User.press("Estimate from Data");
    User.choose("data", "diesels.csv");
    User.press("Next");
    User.choose("estimator", "bfr.mle");
    User.choose("option:lethal", "true");
    User.press("Next");
    List<String> top = User.waitForRows("effect", rows -> !rows.isEmpty()).get(0);
    assertThat(top).startsWith("Top event no-emergency-power", "1.442e-04");
    assertThat(document().get()).isEqualTo(original);
    User.finish("Finish");

    String filled = top.get(2) + " (exact)";
    User.waitForText("probability", filled::equals);
    assertThat(filled).isNotEqualTo(UNFILLED);
    assertThat(User.rows("groups").get(0)).contains("estimated");
    assertThat(User.text("origin")).isEqualTo("bfr.mle on diesels.csv");
    assertThat(User.ask(editor::isDirty)).isTrue();

    User.command(IWorkbenchCommandConstants.EDIT_UNDO);
    User.waitForText("probability", UNFILLED::equals);
    assertThat(document().get()).isEqualTo(original);
    assertThat(User.ask(editor::isDirty)).isFalse();
    User.command(IWorkbenchCommandConstants.EDIT_REDO);
    User.waitForText("probability", filled::equals);

    User.command(IWorkbenchCommandConstants.FILE_SAVE);
    assertThat(User.ask(editor::isDirty)).isFalse();
    assertThat(Checkout.read(path(model))).contains("name=\"cofail-option-lethal\" value=\"true\"");
    Scram.assertAgrees(Double.parseDouble(top.get(2)), path(model), "no-emergency-power", 24);
  }

  @Test
  void threeTrainsFromNothingToTheirCutSets() throws CoreException {
    create(
        "pumps.csv",
        "source,group_size,time (hours),failed,events\nmade up,3,1e6,1,40\nmade up,3,1e6,2,3\nmade up,3,1e6,3,1\n");
    User.act(() -> User.page().closeAllEditors(false));
    openNewWizard("org.cofail.newFaultTree");
    User.finish("Finish");
    editor = User.ask(() -> User.page().getActiveEditor());
    User.waitForText("probability", "none"::equals);

    User.pick("diagram", "Gate Type", "AND");
    waitForSource(text -> text.contains("<and"));
    for (String train : List.of("A", "B", "C")) {
      select("top");
      User.pick("diagram", "Add Gate");
      User.answer("name", "train-" + train, "label", "Train " + train + " <b>&\" fails");
      User.pick("diagram", "Add Basic Event");
      User.answer("name", "pump-" + train, "value", "0.01");
      User.pick("diagram", "Add Basic Event");
      User.answer("name", "valve-" + train, "value", "1e-3");
    }
    assertThat(probability()).isCloseTo(Math.pow(1 - 0.99 * 0.999, 3), withinPercentage(1e-3));

    User.turnTo("Events and Parameters");
    User.selectRows("events", "pump-A", "pump-B", "pump-C");
    User.press("New CCF Group");
    User.answer("name", "pumps");
    User.waitForText("message", text -> text.contains("factors"));
    estimate("pumps.csv");
    double top = probability();
    String allThree =
        User.waitForRows("orders", rows -> rows.size() == 3 && !rows.get(2).get(3).isEmpty())
            .get(2)
            .get(2);

    User.turnTo("Results");
    List<List<String>> cutSets = User.waitForRows("cut-sets", rows -> !rows.isEmpty());
    // 2^3 of single failures, 3 x 2 of a pair with the third train, 3 of two pairs, and the triple.
    assertThat(cutSets).hasSize(18);
    assertThat(cutSets.get(0)).startsWith(allThree).endsWith("1", "[pump-A pump-B pump-C]");
    User.selectRows("cut-sets", allThree);
    User.turnTo("Diagram");
    User.waitForText(
        "diagram-status", "Cut set in red (Esc clears): pump-A, pump-B, pump-C"::equals);

    User.command(IWorkbenchCommandConstants.FILE_SAVE);
    Scram.assertAgrees(top, path(model.getProject().getFile("fault-tree.xml")), "top", 8760);
  }

  @Test
  void changedRecordsGiveAMarkerWhoseFixRefreshes() throws CoreException {
    User.turnTo("CCF Groups");
    estimate("diesels.csv");
    User.waitForText("probability", "3.74576e-04 (exact)"::equals);
    User.command(IWorkbenchCommandConstants.FILE_SAVE);

    IFile records = model.getProject().getFile("diesels.csv");
    Checkout.write(path(records), Checkout.read(path(records)).replace("180,4,6", "180,4,16"));
    records.refreshLocal(IResource.DEPTH_ZERO, null);
    IMarker stale = waitForMarkers(model, 1).get(0);
    assertThat(stale.getAttribute(IMarker.MESSAGE, "")).contains("diesels", "changed");
    User.waitForRows("groups", rows -> rows.get(0).get(3).startsWith("STALE"));

    User.act(() -> IDE.getMarkerHelpRegistry().getResolutions(stale)[0].run(stale));
    waitForMarkers(model, 0);
    double refreshed = probability();
    assertThat(refreshed).isGreaterThan(3.74576e-04);
    User.command(IWorkbenchCommandConstants.EDIT_UNDO);
    User.waitForText("probability", "3.74576e-04 (exact)"::equals);
    waitForMarkers(model, 1);
  }

  @Test
  void aHandEditIsOverwrittenOnlyAfterAsking() {
    User.turnTo("CCF Groups");
    estimate("diesels.csv");
    User.waitForText("probability", "3.74576e-04 (exact)"::equals);
    User.press("Factors");
    User.answer("model", "beta-factor", "factors", "0.05");
    User.waitForText("probability", UNFILLED::equals);

    User.follow("stale-link", "Refresh");
    User.finish("Keep");
    User.waitForText("probability", UNFILLED::equals);
    User.follow("stale-link", "Refresh");
    User.finish("Overwrite");
    User.waitForText("probability", "3.74576e-04 (exact)"::equals);
  }

  @Test
  void editsOfAPlantModelUndoToTheSameBytes(@TempDir Path folder) throws IOException {
    editAndUndo(
        Files.write(
            folder.resolve("plant.xml"),
            Files.readAllBytes(Checkout.publicModels().resolve("plant/pwr-loopgr.xml"))));
  }

  @Test
  void soDoEditsOfAFileFromWindows(@TempDir Path folder) throws IOException {
    String text =
        "<?xml version=\"1.0\" encoding=\"ISO-8859-1\"?>\n"
            + document()
                .get()
                .substring(document().get().indexOf('\n') + 1)
                .replace("fouled", "encrass\u00e9");
    editAndUndo(
        Files.write(
            folder.resolve("plant.xml"),
            text.replace("\n", "\r\n").getBytes(StandardCharsets.ISO_8859_1)));
  }

  private void editAndUndo(Path file) throws IOException {
    byte[] original = Files.readAllBytes(file);
    openOutside(file);
    double before = probability();
    Combo tops = User.find(Combo.class, "top");
    select(User.ask(tops::getText));
    User.pick("diagram", "Edit or Rename");
    User.answer("name", "renamed-top", "label", "Another label");
    User.pick("diagram", "Add Basic Event");
    User.answer("name", "added-event", "value", "0.5");
    String top = User.ask(tops::getText);
    assertThat(top).endsWith("renamed-top");
    assertThat(probability()).isNotEqualTo(before);
    select("added-event");
    User.pick("diagram", "Delete");
    waitForSource(text -> !text.contains("added-event"));
    User.command(IWorkbenchCommandConstants.FILE_SAVE);
    assertThat(Files.readAllBytes(file)).isNotEqualTo(original);

    for (int edit = 0; edit < 3; edit++) {
      User.command(IWorkbenchCommandConstants.EDIT_UNDO);
    }
    User.command(IWorkbenchCommandConstants.FILE_SAVE);
    assertThat(Files.readAllBytes(file)).isEqualTo(original);
  }
}
