package org.cofail.faulttree.ui.editor;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.cofail.faulttree.ui.session.Finding;
import org.cofail.faulttree.ui.session.Session;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.PlatformUI;

/** Shows the model's errors and stale numbers in the Problems view and beside the source. */
final class Markers {
  static final String PROBLEM = "org.cofail.faulttree.ui.problem";
  static final String STALE = "org.cofail.faulttree.ui.stale";

  /** The attribute of a stale marker that names its number. */
  static final String SUBJECT = "subject";

  private static final int MOST = 500;

  /** Those of all open editors, two of which may have the same file. For the UI thread. */
  private static final Set<Markers> OPEN = new HashSet<>();

  private final Session session;
  private final SourceEditor source;
  private final Job writer =
      Job.createSystem("Updating problems", (ICoreRunnable) monitor -> write());
  private Optional<IFile> marked = Optional.empty();
  private volatile Wanted wanted = new Wanted(Optional.empty(), Path.of(""), List.of());

  private record Wanted(Optional<IFile> file, Path path, List<Finding> findings) {}

  Markers(Session session, SourceEditor source) {
    this.session = session;
    this.source = source;
    OPEN.add(this);
  }

  void update() {
    Path path = session.source().path();
    Optional<List<Finding>> known =
        session
            .fault()
            .map(
                fault ->
                    fault.place().stream()
                        .map(place -> Finding.error(place, fault.message()))
                        .toList())
            .or(session.findings()::get);
    known.ifPresent(
        findings -> {
          Wanted next =
              new Wanted(
                  Optional.ofNullable(Adapters.adapt(source.getEditorInput(), IFile.class)),
                  path,
                  findings.stream().limit(MOST).toList());
          if (!next.equals(wanted)) {
            source.annotate(
                next.file().isPresent()
                    ? List.of()
                    : next.findings().stream()
                        .filter(finding -> finding.place().file().equals(path))
                        .toList());
            request(next);
          }
        });
  }

  /** Nothing keeps markers true once the last editor of their file has closed. */
  void clear() {
    OPEN.remove(this);
    if (OPEN.stream().noneMatch(other -> other.wanted.file().equals(wanted.file()))) {
      request(new Wanted(Optional.empty(), wanted.path(), List.of()));
    }
  }

  private void request(Wanted next) {
    wanted = next;
    if (!PlatformUI.getWorkbench().isClosing()) {
      writer.schedule();
    }
  }

  private void write() throws CoreException {
    Wanted now = wanted;
    ResourcesPlugin.getWorkspace().run(monitor -> write(now), null, IWorkspace.AVOID_UPDATE, null);
  }

  private void write(Wanted now) throws CoreException {
    try {
      for (IFile file :
          Stream.concat(marked.stream(), now.file().stream())
              .filter(IFile::isAccessible)
              .toList()) {
        file.deleteMarkers(PROBLEM, true, IResource.DEPTH_ZERO);
      }
      marked = now.file();
      for (Finding finding : marked.isPresent() ? now.findings() : List.<Finding>of()) {
        marked
            .get()
            .createMarker(
                finding.stale().isPresent() ? STALE : PROBLEM, attributes(finding, now.path()));
      }
    } catch (CoreException fault) {
      // A file that has been deleted meanwhile needs no markers.
      if (marked.filter(IFile::isAccessible).isPresent()) {
        throw fault;
      }
    }
  }

  private static Map<String, Object> attributes(Finding finding, Path edited) {
    Map<String, Object> attributes = new HashMap<>();
    attributes.put(
        IMarker.SEVERITY, finding.error() ? IMarker.SEVERITY_ERROR : IMarker.SEVERITY_WARNING);
    attributes.put(IMarker.MESSAGE, finding.message());
    if (finding.place().file().equals(edited)) {
      attributes.put(IMarker.LINE_NUMBER, finding.place().line());
    } else {
      attributes.put(
          IMarker.LOCATION, finding.place().file().getFileName() + ":" + finding.place().line());
    }
    finding.stale().ifPresent(stale -> attributes.put(SUBJECT, stale.subject()));
    return attributes;
  }
}
