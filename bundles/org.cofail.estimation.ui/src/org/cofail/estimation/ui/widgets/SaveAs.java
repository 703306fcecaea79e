package org.cofail.estimation.ui.widgets;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Optional;
import java.util.UUID;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;

/** Saves an export under a name that the user chooses. */
public final class SaveAs {
  private SaveAs() {}

  /** Asks for a file. The proposed name's extension is the filter, and its folder the start. */
  public static Optional<Path> ask(Shell shell, Path proposal) {
    String name = String.valueOf(proposal.getFileName());
    FileDialog dialog = new FileDialog(shell, SWT.SAVE);
    dialog.setOverwrite(true);
    dialog.setFilterExtensions(new String[] {"*" + name.substring(name.lastIndexOf('.'))});
    if (proposal.getParent() != null) {
      dialog.setFilterPath(proposal.getParent().toString());
    }
    dialog.setFileName(name);
    String chosen = dialog.open();
    return chosen == null ? Optional.empty() : Optional.of(Path.of(chosen));
  }

  /** Writes the file whole or not at all, and tells the user if it could not. */
  public static void write(Shell shell, Path file, byte[] content) {
    try {
      boolean exists = Files.exists(file);
      if (exists && !(Files.isRegularFile(file) && Files.isWritable(file))) {
        throw new AccessDeniedException(file.toString());
      }
      Path place = exists ? file.toRealPath() : file;
      Path draft = place.resolveSibling(".cofail-" + UUID.randomUUID() + ".tmp");
      try {
        Files.write(draft, content);
        if (exists && Files.getFileStore(place).supportsFileAttributeView("posix")) {
          Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(place));
        }
        Files.move(draft, place, StandardCopyOption.ATOMIC_MOVE);
        Workspace.refresh(file);
      } finally {
        Files.deleteIfExists(draft);
      }
    } catch (IOException failure) {
      String reason =
          failure instanceof AccessDeniedException
              ? "writing there is not allowed"
              : failure instanceof NoSuchFileException
                  ? "its folder does not exist"
                  : failure.getMessage();
      MessageDialog.openError(
          shell, "Not Saved", file + " cannot be written: " + reason + ". Nothing was changed.");
    }
  }
}
