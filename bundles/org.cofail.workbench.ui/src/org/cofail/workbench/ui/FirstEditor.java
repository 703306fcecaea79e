package org.cofail.workbench.ui;

import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import org.cofail.faulttree.ui.ExampleProject;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.statushandlers.StatusManager;

/** Opens the file that follows {@code --open}, or the example if the workspace is empty. */
public final class FirstEditor implements IStartup {
  @Override
  public void earlyStartup() {
    List<String> arguments = List.of(Platform.getApplicationArgs());
    int flag = arguments.indexOf("--open");
    if (flag >= 0 && flag + 1 < arguments.size()) {
      open(Path.of(arguments.get(flag + 1)).toUri());
    } else if (ResourcesPlugin.getWorkspace().getRoot().getProjects().length == 0) {
      Job.create(
              "Creating the example project",
              (ICoreRunnable) monitor -> open(ExampleProject.install(monitor).getLocationURI()))
          .schedule();
    }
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
