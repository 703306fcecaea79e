package org.cofail.faulttree.ui;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.Status;
import org.osgi.framework.Bundle;

/** Copies the example project into the workspace. */
public final class ExampleProject {
  private static final String NAME = "cofail-example";
  private static final String FOLDER = "project/";

  private ExampleProject() {}

  /** The example's main model. A project that is there already is left as the user has it. */
  public static IFile install(IProgressMonitor monitor) throws CoreException {
    IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject(NAME);
    ResourcesPlugin.getWorkspace()
        .run(
            unused -> {
              boolean missing = !project.exists();
              if (missing) {
                project.create(null);
              }
              project.open(null);
              if (missing) {
                project.setDefaultCharset(StandardCharsets.UTF_8.name(), null);
                copy(Platform.getBundle("org.cofail.examples"), FOLDER, project);
              }
            },
            monitor);
    return project.getFile("emergency-power.xml");
  }

  private static void copy(Bundle examples, String folder, IProject project) throws CoreException {
    for (String entry : Collections.list(examples.getEntryPaths(folder))) {
      String name = entry.substring(FOLDER.length());
      if (entry.endsWith("/")) {
        if (!project.getFolder(name).exists()) {
          project.getFolder(name).create(true, true, null);
        }
        copy(examples, entry, project);
      } else if (!project.getFile(name).exists()) {
        try (InputStream content = examples.getEntry(entry).openStream()) {
          project.getFile(name).create(content, false, null);
        } catch (IOException fault) {
          throw new CoreException(
              Status.error("The example's file " + name + " cannot be read", fault));
        }
      }
    }
  }
}
