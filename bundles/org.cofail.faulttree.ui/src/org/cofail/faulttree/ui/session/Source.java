package org.cofail.faulttree.ui.session;

import java.nio.file.Path;
import java.util.function.BooleanSupplier;
import org.eclipse.jface.text.IDocument;

/**
 * The text that is being edited.
 *
 * @param path of its file
 * @param missionTimes where that file's mission time is remembered
 * @param mayChange asks whether the file can be edited, and offers to make it writable
 */
public record Source(
    Path path, IDocument document, MissionTimes missionTimes, BooleanSupplier mayChange) {

  /** The edited file's folder is known to the user, and would crowd out a message's cause. */
  public String shortened(String message) {
    return message.replace(path + ":", path.getFileName() + ":");
  }
}
