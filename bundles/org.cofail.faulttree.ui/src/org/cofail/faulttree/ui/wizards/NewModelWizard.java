package org.cofail.faulttree.ui.wizards;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import org.cofail.faulttree.edit.NewModel;
import org.cofail.faulttree.ui.editor.FaultTreeEditor;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.dialogs.WizardNewFileCreationPage;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.statushandlers.StatusManager;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;

/** Makes a model file with one empty top gate, and opens it. */
public final class NewModelWizard extends BasicNewResourceWizard {
  @Override
  public void addPages() {
    setWindowTitle("New Fault Tree");
    WizardNewFileCreationPage page =
        new WizardNewFileCreationPage("file", getSelection()) {
          @Override
          protected InputStream getInitialContents() {
            String stem = getFileName().replaceFirst("\\.xml$", "");
            return new ByteArrayInputStream(NewModel.text(stem).getBytes(StandardCharsets.UTF_8));
          }
        };
    page.setTitle("Fault Tree");
    page.setDescription(
        ResourcesPlugin.getWorkspace().getRoot().getProjects().length == 0
            ? "A model belongs to a project. Make one first, with File > New > Project."
            : "An Open-PSA model with an empty top gate.");
    page.setFileExtension("xml");
    page.setFileName("fault-tree.xml");
    addPage(page);
  }

  @Override
  public boolean performFinish() {
    IFile file = ((WizardNewFileCreationPage) getStartingPage()).createNewFile();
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
