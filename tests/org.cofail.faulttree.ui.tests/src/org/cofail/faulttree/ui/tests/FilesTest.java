package org.cofail.faulttree.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.stream.Stream;
import org.cofail.testkit.Checkout;
import org.cofail.testkit.Scram;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.part.MultiPageEditorPart;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Opening, saving and exporting. */
class FilesTest extends InWorkbench {
  @Test
  void aMalformedFileOpensOnItsSourceWithTheErrorMarked() throws CoreException {
    String original = document().get();
    IFile broken = create("broken.xml", original.replace("</and>", "</or>"));
    open(broken);
    User.waitForText("message", text -> text.startsWith("broken.xml:13: not well-formed XML"));
    User.waitForText("probability", "none"::equals);
    assertThat(waitForMarkers(broken, 1).get(0).getAttribute(IMarker.LINE_NUMBER, 0)).isEqualTo(13);
    assertThat(User.ask(() -> ((MultiPageEditorPart) editor).getSelectedPage()))
        .isInstanceOf(ITextEditor.class);

    User.act(
        () -> document().set(original.replace("\"tank-AB\"/>", "\"tank\"/>").replace("8e-4", "8")));
    assertThat(waitForMarkers(broken, 2))
        .extracting(marker -> marker.getAttribute(IMarker.MESSAGE, ""))
        .anyMatch(text -> text.contains("'tank'"));
    User.act(() -> document().set(original));
    waitForMarkers(broken, 0);
  }

  @Test
  void theMissionTimeIsRememberedForAFileOutsideTheWorkspace(@TempDir Path folder) {
    Path outside = Checkout.write(folder.resolve("plant.xml"), document().get());
    openOutside(outside);
    String hours = User.ask(User.find(Text.class, "mission-time")::getText);
    assertThat(hours).isEqualTo("8760");
    User.type("mission-time", "24");
    openOutside(outside);
    User.waitForText("probability", UNFILLED::equals);
  }

  @Test
  void markersStayUntilTheLastEditorOfTheirFileCloses() throws CoreException {
    IFile broken = create("broken.xml", document().get().replace("8e-4", "8"));
    open(broken);
    IEditorPart second =
        User.ask(
            () ->
                User.page()
                    .openEditor(editor.getEditorInput(), EDITOR, true, IWorkbenchPage.MATCH_NONE));
    User.waitForText("probability", "none"::equals);
    waitForMarkers(broken, 1);
    User.act(() -> User.page().closeEditor(second, false));
    User.waitUntil("all work is done", Job.getJobManager()::isIdle);
    waitForMarkers(broken, 1);
    User.act(() -> User.page().closeEditor(editor, false));
    waitForMarkers(broken, 0);
  }

  @Test
  void aDeletedFilesEditorMayBeClosedTwice() {
    User.ask(
        () -> {
          model.delete(true, null);
          editor.getAdapter(ITextEditor.class).close(false);
          return User.page().closeEditor(editor, false);
        });
    User.waitUntil("no editor is left", () -> User.page().getEditorReferences().length == 0);
  }

  @Test
  void otherXmlIsLeftToOtherEditors() throws CoreException {
    IFile other = create("other.xml", "<project/>");
    assertThat(
            PlatformUI.getWorkbench()
                .getEditorRegistry()
                .getEditors(other.getName(), IDE.getContentType(other)))
        .noneMatch(each -> each.getId().equals(EDITOR));
  }

  @Test
  void revertWorksOnEveryPageAndAChangeOnDiskIsAskedAbout() throws IOException {
    String original = document().get();
    select("tank-AB");
    User.pick("diagram", "Delete");
    waitForSource(text -> !text.contains("tank-AB"));
    User.command(IWorkbenchCommandConstants.FILE_REVERT);
    waitForSource(original::equals);

    User.act(() -> document().set(original + " "));
    Checkout.write(path(model), original.replace("8e-4", "9e-4"));
    Files.setLastModifiedTime(path(model), FileTime.from(Instant.now().plusSeconds(10)));
    User.ask(() -> User.page().showView(IPageLayout.ID_PROBLEM_VIEW));
    editor.getSite().getShell().getDisplay().asyncExec(() -> User.page().activate(editor));
    User.finish("Replace");
    waitForSource(text -> text.contains("9e-4"));
  }

  @Test
  void aChangeToAnIncludedFileIsFollowed() throws CoreException {
    IFile included =
        create(
            "numbers.xml",
            "<opsa-mef><model-data><define-basic-event name=\"a\"><float value=\"0.25\"/></define-basic-event></model-data></opsa-mef>");
    open(
        create(
            "main.xml",
            "<opsa-mef><define-fault-tree name=\"t\"><define-gate name=\"top\"><basic-event name=\"a\"/></define-gate></define-fault-tree><include file=\"numbers.xml\"/></opsa-mef>"));
    User.waitForText("probability", "0.25 (exact)"::equals);
    Checkout.write(path(included), Checkout.read(path(included)).replace("0.25", "0.125"));
    included.refreshLocal(IResource.DEPTH_ZERO, null);
    User.waitForText("probability", "0.125 (exact)"::equals);

    select("a");
    User.pick("diagram", "Edit or Rename");
    User.type("field:value", "0.5");
    User.press("OK");
    User.waitForMessage("this included file would have to change");
  }

  @Test
  void theExampleComesFromTheNewMenu() throws CoreException {
    User.act(() -> User.page().closeAllEditors(false));
    model.getProject().delete(true, true, null);
    openNewWizard("org.cofail.newExample");
    User.finish("Finish");
    User.waitForText("probability", UNFILLED::equals);
  }

  @Test
  void aNewTreeInAnEmptyWorkspaceGetsAProject() throws CoreException {
    User.act(() -> User.page().closeAllEditors(false));
    model.getProject().delete(true, true, null);
    openNewWizard("org.cofail.newFaultTree");
    User.finish("Finish");
    User.waitForText("diagram-status", text -> text.startsWith("Add inputs"));
    assertThat(
            model
                .getWorkspace()
                .getRoot()
                .getProject("fault-trees")
                .getFile("fault-tree.xml")
                .exists())
        .isTrue();
  }

  @Test
  void aBoundIsDrawnOnlyAtItsOwnMissionTime() {
    String noted =
        "<label>No fuel for C and D</label><attributes><attribute name=\"cofail-bound-upper\" value=\"0.125\"/>"
            + "<attribute name=\"cofail-option-mission_time\" value=\"24.0\"/></attributes>";
    User.act(
        () ->
            document().set(document().get().replace("<label>No fuel for C and D</label>", noted)));
    probability();
    assertThat(Checkout.read(export("The diagram as it is shown, as SVG", "a.svg")))
        .contains("bound 1.25e-01");
    User.type("mission-time", "720");
    probability();
    assertThat(Checkout.read(export("The diagram as it is shown, as SVG", "b.svg")))
        .contains("bound for 24 h")
        .doesNotContain("1.25e-01");
  }

  private Path export(String kind, String name) {
    ToolItem tool =
        User.ask(
            () ->
                User.visible(ToolBar.class)
                    .flatMap(bar -> Stream.of(bar.getItems()))
                    .filter(
                        item -> String.valueOf(item.getToolTipText()).startsWith("Export a Report"))
                    .findFirst()
                    .orElseThrow());
    tool.getDisplay().asyncExec(() -> tool.notifyListeners(SWT.Selection, null));
    User.press(kind);
    User.type("export-file", name);
    User.finish("Finish");
    return path(model).resolveSibling(name);
  }

  @Test
  void theReportAndTheGroupsExport() {
    assertThat(Checkout.read(export("A report on the chosen", "report.html")))
        .contains("no-emergency-power", "1.442e-04", "<svg");
    Path expanded = export("The model with basic events", "expanded.xml");
    assertThat(Checkout.read(expanded)).doesNotContain("<define-CCF-group");
    Scram.assertAgrees(probability(), expanded, "no-emergency-power", 24);
    assertThat(Checkout.read(export("Every CCF event", "events.csv")))
        .contains("breaker-A breaker-B breaker-C breaker-D");
  }

  @Test
  void theDiagramExportsWithEveryValueAndItsTextAsText() {
    User.act(
        () -> document().set(document().get().replace("All four trains fail", "&lt;b&gt;&amp;\"")));
    User.waitUntil(
        "the edit is read", () -> User.find(Label.class, "probability").getText().equals(UNFILLED));
    assertThat(Checkout.read(export("The diagram as it is shown, as SVG", "tree.svg")))
        .contains(
            ">&lt;b&gt;&amp;&quot;<", ">1.44e-04<", ">5.80e-04<", ">CCF diesels<", "24 hours");
    assertThat(
            new ImageData(export("The diagram as it is shown, as PNG", "tree.png").toString())
                .width)
        .isGreaterThan(2000);
  }
}
