package org.cofail.faulttree.ui.wizards;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.stream.Stream;
import org.cofail.faulttree.edit.NewModel;
import org.cofail.faulttree.ui.editor.FaultTreeEditor;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.dialogs.WizardNewFileCreationPage;
import org.eclipse.ui.dialogs.WizardNewProjectCreationPage;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.statushandlers.StatusManager;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;

/** Makes a model file with one empty top gate, in a new project if there is none, and opens it. */
public final class NewModelWizard extends BasicNewResourceWizard {
  private static final String USUAL_NAME = "fault-tree.xml";

  @Override
  public void addPages() {
    setWindowTitle("New Fault Tree");
    boolean anyProject =
        Stream.of(ResourcesPlugin.getWorkspace().getRoot().getProjects())
            .anyMatch(IProject::isOpen);
    WizardPage page = anyProject ? filePage() : projectPage();
    page.setTitle("Fault Tree");
    addPage(page);
  }

  private WizardPage filePage() {
    WizardNewFileCreationPage page =
        new WizardNewFileCreationPage("file", getSelection()) {
          @Override
          protected InputStream getInitialContents() {
            return contents(getFileName());
          }
        };
    page.setDescription("An Open-PSA model with an empty top gate.");
    page.setFileExtension("xml");
    page.setFileName(USUAL_NAME);
    return page;
  }

  private static WizardPage projectPage() {
    WizardNewProjectCreationPage page = new WizardNewProjectCreationPage("project");
    page.setDescription("The model needs a project to be in. Name one.");
    page.setInitialProjectName("fault-trees");
    return page;
  }

  private static InputStream contents(String fileName) {
    return new ByteArrayInputStream(
        NewModel.text(fileName.replaceFirst("\\.xml$", "")).getBytes(StandardCharsets.UTF_8));
  }

  /** A folder that has such a model already keeps it. */
  private static @Nullable IFile inNewProject(WizardNewProjectCreationPage page) {
    IProject project = page.getProjectHandle();
    IProjectDescription description =
        project.getWorkspace().newProjectDescription(project.getName());
    description.setLocationURI(page.useDefaults() ? null : page.getLocationURI());
    try {
      project.create(description, null);
      project.open(null);
      project.setDefaultCharset(StandardCharsets.UTF_8.name(), null);
      IFile file = project.getFile(USUAL_NAME);
      if (!file.exists()) {
        file.create(contents(USUAL_NAME), false, null);
      }
      return file;
    } catch (CoreException fault) {
      page.setErrorMessage(fault.getMessage());
      return null;
    }
  }

  @Override
  public boolean performFinish() {
    IFile file =
        getStartingPage() instanceof WizardNewProjectCreationPage page
            ? inNewProject(page)
            : ((WizardNewFileCreationPage) getStartingPage()).createNewFile();
    return file != null && open(file, getWorkbench().getActiveWorkbenchWindow());
  }

  static boolean open(IFile file, IWorkbenchWindow window) {
    selectAndReveal(file, window);
    try {
      IDE.openEditor(window.getActivePage(), file, FaultTreeEditor.ID);
      return true;
    } catch (PartInitException fault) {
      StatusManager.getManager().handle(fault.getStatus(), StatusManager.SHOW | StatusManager.LOG);
      return false;
    }
  }
}
