package org.cofail.estimation.ui.internal;

import java.nio.file.Path;
import java.util.Optional;
import org.cofail.estimation.ui.widgets.Workspace;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.handlers.HandlerUtil;

/** "Estimate from Data File...", which starts at the selected or the edited file. */
public final class EstimateFileHandler extends AbstractHandler {
  @Override
  public @Nullable Object execute(@Nullable ExecutionEvent event) throws ExecutionException {
    Optional<Path> near =
        Workspace.location(HandlerUtil.getCurrentStructuredSelection(event).getFirstElement())
            .or(() -> Workspace.location(HandlerUtil.getActiveEditorInput(event)));
    EstimateHandler.open(
        HandlerUtil.getActiveWorkbenchWindowChecked(event),
        new ReadingGoal(near.map(Path::getParent)),
        near.filter(file -> RecordsPage.isRecordsFile(String.valueOf(file.getFileName()))));
    return null;
  }
}
