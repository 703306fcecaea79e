package installation.probe;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;

/**
 * Takes the steps that the property {@code probe} lists, prints "probe: ok" or why not, and closes
 * the workbench. It imports nothing from Cofail, so it activates nothing and runs without it.
 */
public final class Probe implements IStartup {
  private final IWorkbench workbench = PlatformUI.getWorkbench();
  private final Screen screen = new Screen(workbench.getDisplay());
  private final IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject("plant");

  @Override
  public void earlyStartup() {
    String steps = System.getProperty("probe");
    if (steps != null) {
      new Thread(() -> run(steps.split(","))).start();
    }
  }

  private void run(String[] steps) {
    try {
      if (!project.exists()) {
        project.create(null);
      }
      project.open(null);
      project.refreshLocal(IResource.DEPTH_INFINITE, null);
      for (String step : steps) {
        switch (step) {
          case "idle" -> nothingIsActiveOrTakenOver();
          case "sample" -> fillInTheSampleEditor();
          case "tree" -> fillInTheFaultTreeEditor();
          case "verify" -> verifyFromTheHelpMenu();
          case "gone" -> theModelOpensAsText();
          default -> throw new IllegalArgumentException(step);
        }
      }
      screen.ask(() -> page().closeAllEditors(false));
      System.out.println("probe: ok");
      workbench.getDisplay().asyncExec(workbench::close);
    } catch (Exception | AssertionError failure) {
      failure.printStackTrace();
      Runtime.getRuntime().halt(1);
    }
  }

  private IWorkbenchPage page() {
    return workbench.getWorkbenchWindows()[0].getActivePage();
  }

  private IEditorPart open(String name) throws Exception {
    return screen.ask(() -> IDE.openEditor(page(), project.getFile(name)));
  }

  private void requireNoEditorOfOurs(String name) throws Exception {
    List<String> editors =
        screen.ask(
            () ->
                Stream.of(
                        workbench
                            .getEditorRegistry()
                            .getEditors(name, IDE.getContentType(project.getFile(name))))
                    .map(each -> each.getId())
                    .toList());
    if (editors.stream().anyMatch(id -> id.startsWith("org.cofail"))) {
      throw new AssertionError(name + " is offered to " + editors);
    }
  }

  private MenuItem helpMenu() throws Exception {
    return screen.item(() -> page().getWorkbenchWindow().getShell().getMenuBar(), "Help");
  }

  private void nothingIsActiveOrTakenOver() throws Exception {
    requireNoEditorOfOurs("other.xml");
    screen.item(helpMenu()::getMenu, "Verify Cofail");
    for (Bundle bundle : FrameworkUtil.getBundle(Probe.class).getBundleContext().getBundles()) {
      if (bundle.getSymbolicName().startsWith("org.cofail")
          && bundle.getState() != Bundle.STARTING
          && bundle.getState() != Bundle.RESOLVED) {
        throw new AssertionError(bundle + " is active or unresolved: state " + bundle.getState());
      }
    }
  }

  private void fillInTheSampleEditor() throws Exception {
    IEditorPart editor = open("plant.groups");
    screen.click(screen.item(screen.select("pumps")::getMenu, "Estimate from Data..."));
    finishWizard("made-up-pairs.csv", "example.pair-shocks", "shock_rate", editor);
  }

  private void fillInTheFaultTreeEditor() throws Exception {
    IEditorPart editor = open("emergency-power.xml");
    screen.turnTo("CCF Groups");
    screen.select("diesels");
    screen.press("Estimate from Data");
    finishWizard("diesels.csv", "alpha-factor.bayes", "Top event", editor);
  }

  private void finishWizard(String records, String estimator, String quantity, IEditorPart editor)
      throws Exception {
    screen.choose(records);
    screen.press("Next");
    screen.choose(estimator);
    screen.press("Next");
    screen.find(Table.class, quantity);
    screen.press("Finish");
    screen.awaitTrue("change in the editor", editor::isDirty);
    screen.ask(() -> page().saveEditor(editor, false));
  }

  private void verifyFromTheHelpMenu() throws Exception {
    screen.click(screen.item(helpMenu()::getMenu, "Verify Cofail"));
    Label tally = screen.find(Label.class, " passed, ");
    screen.find(Table.class, "ok example.pair-shocks");
    String text = screen.ask(tally::getText);
    if (!text.endsWith(" passed, 0 failed")) {
      throw new AssertionError(text);
    }
    screen.press("Close");
    screen.awaitTrue("end of the dialog", tally::isDisposed);
  }

  private void theModelOpensAsText() throws Exception {
    requireNoEditorOfOurs("emergency-power.xml");
    screen.ask(
        () ->
            IDE.openEditor(
                page(),
                project.getFile("emergency-power.xml"),
                "org.eclipse.ui.DefaultTextEditor"));
  }
}
