package org.cofail.workbench.ui;

import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import org.cofail.faulttree.ui.ExampleProject;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.statushandlers.StatusManager;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;

/** Opens the file that follows {@code --open}, or the example if the workspace is empty. */
public final class FirstEditor implements IStartup {
  /** That of Eclipse's first window, give or take its frame. */
  private static final int DEFAULT_WIDTH = 1024;

  @Override
  public void earlyStartup() {
    PlatformUI.getWorkbench().getDisplay().asyncExec(FirstEditor::enlarge);
    List<String> arguments = List.of(Platform.getApplicationArgs());
    int flag = arguments.indexOf("--open");
    if (flag >= 0 && flag + 1 < arguments.size()) {
      open(Path.of(arguments.get(flag + 1)).toUri());
    } else if (ResourcesPlugin.getWorkspace().getRoot().getProjects().length == 0) {
      Job.create("Creating the example project", (ICoreRunnable) FirstEditor::welcome).schedule();
    }
  }

  /** A tree wants width. A window that the user has sized is left as it is. */
  private static void enlarge() {
    Shell shell = PlatformUI.getWorkbench().getWorkbenchWindows()[0].getShell();
    Rectangle screen = shell.getMonitor().getClientArea();
    if (Math.abs(shell.getSize().x - DEFAULT_WIDTH) < 16) {
      shell.setBounds(
          screen.x, screen.y, Math.min(screen.width, 1440), Math.min(screen.height, 900));
    }
  }

  /** A new user wants to see the example's files. */
  private static void welcome(@Nullable IProgressMonitor monitor) throws CoreException {
    IFile model = ExampleProject.install(monitor == null ? new NullProgressMonitor() : monitor);
    PlatformUI.getWorkbench()
        .getDisplay()
        .asyncExec(
            () -> {
              IWorkbenchWindow window = PlatformUI.getWorkbench().getWorkbenchWindows()[0];
              BasicNewResourceWizard.selectAndReveal(model, window);
            });
    open(model.getLocationURI());
  }

  private static void open(URI file) {
    PlatformUI.getWorkbench()
        .getDisplay()
        .asyncExec(
            () -> {
              try {
                IDE.openEditorOnFileStore(
                    PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage(),
                    EFS.getLocalFileSystem().getStore(file));
              } catch (PartInitException fault) {
                StatusManager.getManager()
                    .handle(fault.getStatus(), StatusManager.SHOW | StatusManager.LOG);
              }
            });
  }
}
