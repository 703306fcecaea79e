package org.cofail.faulttree.ui.session;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.cofail.estimation.Progress;
import org.cofail.faulttree.Model;
import org.cofail.faulttree.xml.ModelException;
import org.cofail.faulttree.xml.XmlFile;
import org.eclipse.jface.dialogs.MessageDialog;

/** Changes the model: one edit after the other, each in the background, each one step of undo. */
public final class Edits {
  private record Edit(
      BiFunction<Model, Progress, Model> change, Runnable done, Consumer<String> refused) {}

  private record Prepared(Model model, TextChange text) {}

  private final Session session;
  private final LatestJob job = new LatestJob(0);
  private final Deque<Edit> waiting = new ArrayDeque<>();

  Edits(Session session) {
    this.session = session;
  }

  /** Makes a change, or shows why not. */
  public void make(UnaryOperator<Model> change) {
    make((model, progress) -> change.apply(model), () -> {}, this::refuse);
  }

  /**
   * Makes a change.
   *
   * @param done runs once the pages show it
   * @param refused gets the reason, and then nothing has changed
   */
  public void make(
      BiFunction<Model, Progress, Model> change, Runnable done, Consumer<String> refused) {
    waiting.add(new Edit(change, done, refused));
    startNext();
  }

  /** Tells the user why an edit was not made. */
  public void refuse(String reason) {
    MessageDialog.openError(session.site().getShell(), "Edit Refused", reason.replace("&", "&&"));
  }

  /** Whether an edit is under way, so that what the pages show is about to be outdated. */
  boolean isBusy() {
    return job.isRunning() || !waiting.isEmpty();
  }

  void startNext() {
    if (job.isRunning() || waiting.isEmpty() || session.isReading()) {
      return;
    }
    Edit edit = waiting.remove();
    Source source = session.source();
    Optional<Snapshot> basis = session.snapshot();
    if (basis.isEmpty() || !source.mayChange().getAsBoolean()) {
      finish(
          edit,
          basis.isEmpty()
              ? "The model cannot be read. Mend it on the Source page first."
              : "The file is read-only.");
      return;
    }
    Model before = basis.get().model();
    job.run(
        "Editing " + source.path().getFileName(),
        progress -> prepare(source.path(), before, edit.change().apply(before, progress)),
        prepared -> {
          try {
            store(before, prepared);
            session.whenRead(edit.done());
            startNext();
          } catch (ModelException refusal) {
            finish(edit, String.valueOf(refusal.getMessage()));
          }
        },
        fault -> finish(edit, fault.message()));
  }

  private void finish(Edit edit, String reason) {
    edit.refused().accept(session.source().shortened(reason));
    startNext();
  }

  /**
   * Takes over a model that was changed elsewhere, as by the wizard.
   *
   * @throws ModelException if another file has changed, or the text has moved on
   */
  void store(Model before, Model after) {
    Source source = session.source();
    if (!source.mayChange().getAsBoolean()) {
      throw new ModelException(source.path() + ": the file is read-only");
    }
    store(before, prepare(source.path(), before, after));
  }

  private static Prepared prepare(Path edited, Model before, Model after) {
    for (XmlFile file : after.files()) {
      boolean same =
          before.files().stream()
              .anyMatch(old -> old.path().equals(file.path()) && old.text().equals(file.text()));
      if (!same && !file.path().equals(edited)) {
        throw new ModelException(
            file.path()
                + ": this included file would have to change; open it and make the change there");
      }
    }
    return new Prepared(after, new TextChange(text(before), text(after)));
  }

  private void store(Model before, Prepared prepared) {
    Source source = session.source();
    if (!text(before).equals(source.document().get())) {
      throw new ModelException(source.path() + ": the model has changed meanwhile; try again");
    }
    prepared.text().applyTo(source.document());
    session.read(Optional.of(prepared.model()));
  }

  private static String text(Model model) {
    return model.files().get(0).text();
  }

  void drop() {
    waiting.clear();
    job.drop();
  }
}
