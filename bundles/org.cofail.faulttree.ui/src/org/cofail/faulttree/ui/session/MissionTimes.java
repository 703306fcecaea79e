package org.cofail.faulttree.ui.session;

import org.cofail.estimation.Messages;
import org.cofail.faulttree.PointValues;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ProjectScope;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.core.runtime.preferences.IScopeContext;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.ui.IURIEditorInput;
import org.osgi.service.prefs.BackingStoreException;
import org.osgi.service.prefs.Preferences;

/**
 * Remembers a model's mission time, which Open-PSA does not store: in its project's settings, so
 * that it travels with the project, or else in the workspace's. The keys are a stored format.
 */
public final class MissionTimes {
  private static final String NODE = "org.cofail.faulttree.ui";

  private final Preferences preferences;
  private final String key;

  /** For the file that an editor has open. */
  public MissionTimes(IURIEditorInput input) {
    IFile file = Adapters.adapt(input, IFile.class);
    IScopeContext scope =
        file == null ? InstanceScope.INSTANCE : new ProjectScope(file.getProject());
    preferences = scope.getNode(NODE);
    key = "mission-time." + (file == null ? input.getURI() : file.getProjectRelativePath());
  }

  /** In hours, as it was typed. */
  String recall() {
    return preferences.get(key, Messages.number(PointValues.DEFAULT_MISSION_TIME));
  }

  void remember(String hours) {
    if (!hours.equals(recall())) {
      preferences.put(key, hours);
      Job.createSystem(
              "Saving the mission time",
              monitor -> {
                try {
                  preferences.flush();
                } catch (BackingStoreException fault) {
                  throw new CoreException(Status.error("The mission time cannot be saved", fault));
                }
              })
          .schedule();
    }
  }
}
