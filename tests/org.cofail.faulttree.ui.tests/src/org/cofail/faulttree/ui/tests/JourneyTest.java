package org.cofail.faulttree.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.cofail.faulttree.ui.ExampleProject;
import org.cofail.testkit.Checkout;
import org.cofail.testkit.Scram;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.text.IDocument;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JourneyTest {
  private static final String EDITOR = "org.cofail.faultTreeEditor";
  private static final String UNFILLED = "1.442e-04 (exact)";

  private final List<IStatus> logged = new CopyOnWriteArrayList<>();
  private final ILogListener listener = (status, plugin) -> logged.add(status);
  private IFile model;
  private IEditorPart editor;

  /** On an empty workspace, the product opens the example by itself. */
  @BeforeAll
  static void awaitTheFirstEditor() {
    User.waitUntil("the example is open", () -> User.page().getActiveEditor() != null);
  }

  @BeforeEach
  void openAFreshExample() throws CoreException {
    User.act(() -> User.page().closeAllEditors(false));
    ResourcesPlugin.getWorkspace().getRoot().delete(true, true, null);
    model = ExampleProject.install(new NullProgressMonitor());
    Platform.addLogListener(listener);
    editor = User.ask(() -> IDE.openEditor(User.page(), model));
    User.waitForText("probability", UNFILLED::equals);
  }

  @AfterEach
  void theErrorLogStaysEmpty() {
    User.act(
        () ->
            Stream.of(Display.getCurrent().getShells())
                .filter(shell -> shell.getText().startsWith("Estimate"))
                .forEach(Shell::close));
    User.act(() -> User.page().closeAllEditors(false));
    Platform.removeLogListener(listener);
    assertThat(logged).isEmpty();
  }

  private IDocument document() {
    ITextEditor source = User.ask(() -> editor.getAdapter(ITextEditor.class));
    return source.getDocumentProvider().getDocument(source.getEditorInput());
  }

  private IFile create(String name, String text) throws CoreException {
    IFile file = model.getProject().getFile(name);
    file.create(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), false, null);
    return file;
  }

  @Test
  void estimateUndoRedoAndSave() {
    String original = document().get();
    assertThat(editor.getSite().getId()).isEqualTo(EDITOR);
    assertThat(User.rows("groups"))
        .extracting(row -> row.get(0))
        .containsExactly("diesels", "breakers");

    User.press("Estimate from Data");
    User.choose("data", "diesels.csv");
    User.press("Next");
    User.choose("estimator", "bfr.mle");
    User.choose("option:lethal", "true");
    User.press("Next");
    List<String> top = User.rows("effect").get(0);
    assertThat(top).startsWith("Top event no-emergency-power", "1.442e-04");
    assertThat(document().get()).isEqualTo(original);
    User.press("Finish");
    String filled = top.get(2) + " (exact)";
    User.waitForText("probability", filled::equals);
    assertThat(filled).isNotEqualTo(UNFILLED);
    assertThat(User.rows("groups").get(0)).contains("alpha-factor", "bfr.mle on diesels.csv");
    assertThat(User.ask(editor::isDirty)).isTrue();

    User.command(IWorkbenchCommandConstants.EDIT_UNDO);
    User.waitForText("probability", UNFILLED::equals);
    assertThat(document().get()).isEqualTo(original);
    assertThat(User.ask(editor::isDirty)).isFalse();
    User.command(IWorkbenchCommandConstants.EDIT_REDO);
    User.waitForText("probability", filled::equals);

    User.command(IWorkbenchCommandConstants.FILE_SAVE);
    assertThat(User.ask(editor::isDirty)).isFalse();
    Path saved = Path.of(model.getLocationURI());
    assertThat(Checkout.read(saved)).contains("name=\"cofail-option-lethal\" value=\"true\"");
    Scram.assertAgrees(Double.parseDouble(top.get(2)), saved, "no-emergency-power", 24);
  }

  @Test
  void theWizardStopsAtBadInputAndCancellingChangesNothing() throws CoreException {
    create("letter.csv", "source,group_size,time,failed,events\nA,4,10,2,x\n");
    create("pairs.csv", "source,group_size,time,failed,events\nA,2,10,2,1\n");
    User.press("Estimate from Data");
    User.choose("data", "letter.csv");
    User.waitForMessage("letter.csv:2: column events: found 'x'");
    User.choose("data", "pairs.csv");
    User.waitUntil("the file is read", User.find(Combo.class, "time-unit")::isEnabled);
    assertThat(User.ask(() -> User.enabledButton("Next")))
        .as("Next, before the time unit is chosen")
        .isEmpty();
    User.choose("time-unit", "years");
    User.press("Next");
    User.choose("estimator", "bfr.mle");
    User.type("option:level", "95");
    User.waitForMessage("option level: found '95'");
    User.type("option:level", "0.95");
    User.press("Next");
    User.waitForMessage("p cannot be estimated from groups of two");
    assertThat(User.ask(() -> User.enabledButton("Finish"))).isEmpty();
    User.press("Cancel");
    User.waitUntil("the wizard has closed", () -> User.enabledButton("Cancel").isEmpty());
    assertThat(User.ask(editor::isDirty)).isFalse();
  }

  @Test
  void brokenTextShowsItsFaultAndNoNumber() {
    IDocument document = document();
    String original = document.get();
    User.act(() -> document.set(original.replace("</and>", "</or>")));
    User.waitForText(
        "message", text -> text.startsWith("emergency-power.xml:13: not well-formed XML"));
    User.waitForText("probability", "none"::equals);
    assertThat(User.rows("groups")).isEmpty();
    User.act(() -> document.set(original));
    User.waitForText("probability", UNFILLED::equals);
  }

  @Test
  void theMissionTimeIsRememberedForAFileOutsideTheWorkspace(@TempDir Path folder) {
    Path outside = Checkout.write(folder.resolve("plant.xml"), document().get());
    Callable<IEditorPart> open =
        () ->
            IDE.openEditorOnFileStore(
                User.page(), EFS.getLocalFileSystem().getStore(outside.toUri()));
    assertThat(User.ask(open).getSite().getId()).isEqualTo(EDITOR);
    Text hours = User.find(Text.class, "mission-time");
    String shown = User.ask(() -> hours.getText());
    assertThat(shown).isEqualTo("8760");
    User.type("mission-time", "24");
    User.act(() -> User.page().closeAllEditors(false));
    User.ask(open);
    User.waitForText("probability", UNFILLED::equals);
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
}
