package org.cofail.faulttree.ui.editor;

import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cofail.faulttree.ui.session.LatestJob;
import org.cofail.faulttree.ui.session.Session;
import org.cofail.faulttree.ui.session.Snapshot;
import org.cofail.faulttree.xml.XmlFile;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPartReference;

/** Notices when a file that the model depends on has changed: an included file, or records. */
final class FileWatch implements IPartListener2 {
  private final Session session;
  private final IEditorPart editor;
  private final Display display = Display.getCurrent();
  private final IResourceChangeListener workspace = event -> checkSoon();
  private final Listener window = event -> checkSoon();
  private final LatestJob job = new LatestJob(100);
  private final Shell shell;
  private final Map<Path, String> stamps = new HashMap<>();
  private Optional<Snapshot> watched = Optional.empty();

  FileWatch(Session session, IEditorPart editor) {
    this.session = session;
    this.editor = editor;
    shell = editor.getSite().getShell();
    ResourcesPlugin.getWorkspace()
        .addResourceChangeListener(workspace, IResourceChangeEvent.POST_CHANGE);
    editor.getSite().getPage().addPartListener(this);
    // A spreadsheet that saves the records tells the workspace nothing.
    shell.addListener(SWT.Activate, window);
    session.listen(
        () -> {
          if (!watched.equals(session.snapshot())) {
            watched = session.snapshot();
            watched.ifPresent(read -> check());
          }
        });
  }

  @Override
  public void partActivated(@Nullable IWorkbenchPartReference part) {
    if (part != null && part.getPart(false) == editor) {
      check();
    }
  }

  private void checkSoon() {
    if (!display.isDisposed()) {
      display.asyncExec(this::check);
    }
  }

  private void check() {
    // The cause may be an included file that is missing or broken.
    if (session.fault().isPresent()) {
      session.reload();
    }
    session
        .current()
        .ifPresent(
            read -> {
              List<Path> included =
                  read.model().files().stream().skip(1).map(XmlFile::path).toList();
              List<Path> files =
                  Stream.concat(included.stream(), read.origins().dataFiles().stream())
                      .distinct()
                      .toList();
              if (!files.isEmpty()) {
                job.run(
                    "Looking for changed files",
                    progress -> stamps(files),
                    now -> compare(now, included),
                    fault -> {});
              }
            });
  }

  private static Map<Path, String> stamps(List<Path> files) {
    return files.stream()
        .collect(
            Collectors.toMap(
                file -> file, file -> file.toFile().lastModified() + " " + file.toFile().length()));
  }

  /** A file that is seen for the first time counts too: it may have changed since it was read. */
  private void compare(Map<Path, String> now, List<Path> included) {
    List<Path> changed =
        now.keySet().stream()
            .filter(file -> !Objects.equals(now.get(file), stamps.get(file)))
            .toList();
    stamps.putAll(now);
    if (!Collections.disjoint(changed, included)) {
      session.reload();
    } else if (!changed.isEmpty()) {
      session.recheck();
    }
  }

  void stop() {
    job.drop();
    ResourcesPlugin.getWorkspace().removeResourceChangeListener(workspace);
    editor.getSite().getPage().removePartListener(this);
    if (!shell.isDisposed()) {
      shell.removeListener(SWT.Activate, window);
    }
  }
}
