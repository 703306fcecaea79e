package org.cofail.faulttree.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cofail.faulttree.ui.ExampleProject;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.DeviceData;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/** Starts each test on a fresh example project, and ends it with no log entry and no leak. */
abstract class InWorkbench {
  static final String EDITOR = "org.cofail.faultTreeEditor";
  static final String UNFILLED = "1.442e-04 (exact)";

  private static boolean welcomed;

  private final List<IStatus> logged = new CopyOnWriteArrayList<>();
  private final ILogListener listener = (status, plugin) -> logged.add(status);
  IFile model;
  IEditorPart editor;

  @BeforeEach
  void openAFreshExample() throws CoreException {
    // On an empty workspace, the product opens the example by itself.
    User.waitUntil("the example is open", () -> welcomed || User.page().getActiveEditor() != null);
    welcomed = true;
    User.act(() -> User.page().closeAllEditors(false));
    ResourcesPlugin.getWorkspace().getRoot().delete(true, true, null);
    model = ExampleProject.install(new NullProgressMonitor());
    Platform.addLogListener(listener);
    User.act(() -> Display.getCurrent().setTracking(true));
    open(model);
    User.waitForText("probability", UNFILLED::equals);
  }

  @AfterEach
  void nothingIsLoggedOrLeaked() {
    User.act(
        () ->
            Stream.of(Display.getCurrent().getShells())
                .filter(
                    shell -> !shell.isDisposed() && shell.getParent() != null && shell.isVisible())
                .forEach(Shell::close));
    User.act(() -> User.page().closeAllEditors(false));
    Platform.removeLogListener(listener);
    List<String> leaks = User.ask(InWorkbench::leaks);
    User.act(() -> Display.getCurrent().setTracking(false));
    assertThat(logged).isEmpty();
    assertThat(leaks).isEmpty();
  }

  /** Where our own code has made a font, image, path or the like that is not disposed. */
  static List<String> leaks() {
    DeviceData data = Display.getCurrent().getDeviceData();
    return IntStream.range(0, data.objects.length)
        .filter(i -> !(data.objects[i] instanceof Color))
        .mapToObj(
            i ->
                Stream.of(data.errors[i].getStackTrace())
                    .filter(frame -> !frame.getClassName().startsWith("org.eclipse.swt."))
                    .findFirst()
                    .orElseThrow())
        .filter(maker -> maker.getClassName().startsWith("org.cofail."))
        .map(StackTraceElement::toString)
        .toList();
  }

  void open(IFile file) {
    User.act(() -> User.page().closeAllEditors(false));
    editor = User.ask(() -> IDE.openEditor(User.page(), file));
  }

  void openOutside(Path file) {
    User.act(() -> User.page().closeAllEditors(false));
    editor =
        User.ask(
            () ->
                IDE.openEditorOnFileStore(
                    User.page(), EFS.getLocalFileSystem().getStore(file.toUri())));
  }

  IDocument document() {
    ITextEditor source = User.ask(() -> editor.getAdapter(ITextEditor.class));
    return source.getDocumentProvider().getDocument(source.getEditorInput());
  }

  void waitForSource(Predicate<String> wanted) {
    User.waitUntil("the source has the expected text", () -> wanted.test(document().get()));
  }

  IFile create(String name, String text) throws CoreException {
    IFile file = model.getProject().getFile(name);
    file.create(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), false, null);
    return file;
  }

  static Path path(IFile file) {
    return Path.of(file.getLocationURI());
  }

  /** Waits for an exact probability. */
  static double probability() {
    User.waitForText("probability", text -> text.endsWith("(exact)"));
    Label label = User.find(Label.class, "probability");
    return Double.parseDouble(User.ask(label::getText).split(" ")[0]);
  }

  /** Selects an event in the diagram, by the box for finding. */
  static void select(String event) {
    User.type("find", event);
    Text find = User.find(Text.class, "find");
    Label status = User.find(Label.class, "diagram-status");
    User.waitUntil(
        event + " is found",
        () -> {
          find.notifyListeners(SWT.DefaultSelection, null);
          return status.getText().matches(".*[ .]" + Pattern.quote(event));
        });
  }

  /** Takes the wizard to its end, with the usual estimator. */
  static void estimate(String records) {
    User.press("Estimate from Data");
    User.choose("data", records);
    User.press("Next");
    User.find(Control.class, "estimator");
    User.press("Next");
    User.finish("Finish");
  }

  static List<IMarker> waitForMarkers(IFile file, int count) {
    Callable<List<IMarker>> markers =
        () -> List.of(file.findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_ZERO));
    User.waitUntil("there are " + count + " markers", () -> markers.call().size() == count);
    return User.ask(markers);
  }

  static void openNewWizard(String id) {
    Display display = PlatformUI.getWorkbench().getDisplay();
    IWorkbenchWizard wizard =
        User.ask(
            () -> PlatformUI.getWorkbench().getNewWizardRegistry().findWizard(id).createWizard());
    display.asyncExec(
        () -> {
          wizard.init(
              PlatformUI.getWorkbench(),
              new StructuredSelection(ResourcesPlugin.getWorkspace().getRoot().getProjects()));
          new WizardDialog(User.page().getWorkbenchWindow().getShell(), wizard).open();
        });
  }
}
