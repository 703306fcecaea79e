package org.cofail.estimation.ui.widgets;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.Nullable;

/** The little that we ask of the workspace. A host need not have one. */
public final class Workspace {
  private Workspace() {}

  /** Where a selected element or an editor's input is on disk, if it is a file of the workspace. */
  public static Optional<Path> location(@Nullable Object element) {
    return element != null && exists() ? Resources.location(element) : Optional.empty();
  }

  /** Makes a file that was written behind the workspace's back appear in it. */
  static void refresh(Path file) {
    if (exists()) {
      Resources.refresh(file);
    }
  }

  private static boolean exists() {
    return Platform.getBundle("org.eclipse.core.resources") != null;
  }

  /** Loaded only where the workspace's classes are. */
  private static final class Resources {
    static Optional<Path> location(Object element) {
      IResource resource = Adapters.adapt(element, IResource.class);
      return resource instanceof IFile && resource.getLocation() != null
          ? Optional.of(resource.getLocation().toFile().toPath())
          : Optional.empty();
    }

    static void refresh(Path path) {
      Job.createSystem(
              "Refreshing " + path,
              (ICoreRunnable)
                  monitor -> {
                    for (IFile file :
                        ResourcesPlugin.getWorkspace()
                            .getRoot()
                            .findFilesForLocationURI(path.toUri())) {
                      file.refreshLocal(IResource.DEPTH_ZERO, monitor);
                    }
                  })
          .schedule();
    }
  }
}
