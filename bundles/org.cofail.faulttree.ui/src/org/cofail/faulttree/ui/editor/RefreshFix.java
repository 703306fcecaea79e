package org.cofail.faulttree.ui.editor;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.IMarkerResolutionGenerator;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.part.FileEditorInput;
import org.eclipse.ui.statushandlers.StatusManager;

/** The quick fix of a stale number. */
public final class RefreshFix implements IMarkerResolutionGenerator {
  @Override
  public IMarkerResolution[] getResolutions(@Nullable IMarker stale) {
    return new IMarkerResolution[] {
      new IMarkerResolution() {
        @Override
        public String getLabel() {
          return "Estimate again from the records";
        }

        @Override
        public void run(@Nullable IMarker marker) {
          if (marker != null && marker.getResource() instanceof IFile file) {
            refresh(file, marker.getAttribute(Markers.SUBJECT, ""));
          }
        }
      }
    };
  }

  private static void refresh(IFile file, String subject) {
    try {
      IWorkbenchPage page = PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage();
      if (page.openEditor(
              new FileEditorInput(file),
              FaultTreeEditor.ID,
              true,
              IWorkbenchPage.MATCH_ID | IWorkbenchPage.MATCH_INPUT)
          instanceof FaultTreeEditor editor) {
        Refreshing.one(editor.session(), subject);
      }
    } catch (PartInitException fault) {
      StatusManager.getManager().handle(fault.getStatus(), StatusManager.SHOW | StatusManager.LOG);
    }
  }
}
