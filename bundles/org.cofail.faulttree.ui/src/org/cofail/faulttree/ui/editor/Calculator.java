package org.cofail.faulttree.ui.editor;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.cofail.faulttree.Event;
import org.cofail.faulttree.analysis.LimitException;
import org.cofail.faulttree.analysis.Quantification;
import org.cofail.faulttree.mef.MefReader;
import org.cofail.faulttree.xml.ModelException;
import org.cofail.faulttree.xml.Place;
import org.cofail.faulttree.xml.XmlFile;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;

/** Reads and quantifies the text in the background. A new request cancels the one before. */
final class Calculator {
  /** Hears of the latest request only, on the UI thread. */
  interface Listener {
    /** The text is a model. This comes first, since quantifying can take long. */
    void modelRead(ModelView view);

    void quantified(Quantification result);

    /** Reading or quantifying was refused; {@code line} is in the edited file. */
    void failed(String message, OptionalInt line);
  }

  private static final int TYPING_PAUSE_MILLIS = 200;

  private final Display display;
  private final Listener listener;
  private Optional<Job> running = Optional.empty();
  private int latestRequest;

  Calculator(Display display, Listener listener) {
    this.display = display;
    this.listener = listener;
  }

  /** Quantifies the wanted gate, or the first top if the model has no such gate. */
  void request(ModelDocument source, String wantedGate, double missionTime) {
    cancel();
    int request = latestRequest;
    Consumer<Runnable> publish =
        news ->
            display.asyncExec(
                () -> {
                  if (request == latestRequest) {
                    news.run();
                  }
                });
    String text = source.document().get();
    Job job =
        Job.create(
            "Quantifying " + source.path().getFileName(),
            monitor -> {
              try {
                ModelView view =
                    ModelView.of(
                        MefReader.read(List.of(XmlFile.of(source.path(), text))),
                        wantedGate,
                        missionTime);
                publish.accept(() -> listener.modelRead(view));
                Event.Gate gate =
                    view.shown().orElseGet(() -> Quantification.tops(view.model()).get(0));
                Quantification result =
                    Quantification.of(
                        view.model(), gate, missionTime, () -> stopIfCancelled(monitor));
                publish.accept(() -> listener.quantified(result));
              } catch (CancellationException cancelled) {
                publish.accept(
                    () -> listener.failed("The calculation was cancelled.", OptionalInt.empty()));
              } catch (ModelException | LimitException refusal) {
                publish.accept(
                    () ->
                        listener.failed(
                            shortened(String.valueOf(refusal.getMessage()), source.path()),
                            lineOf(refusal, source.path())));
              } catch (RuntimeException fault) {
                publish.accept(
                    () ->
                        listener.failed(
                            "A fault in Cofail; the Error Log has the details.",
                            OptionalInt.empty()));
                return Status.error("Quantifying " + source.path() + " failed", fault);
              }
              return Status.OK_STATUS;
            });
    running = Optional.of(job);
    job.schedule(TYPING_PAUSE_MILLIS);
  }

  void cancel() {
    latestRequest++;
    running.ifPresent(Job::cancel);
  }

  /** The edited file's path is known to the user, and would crowd out the cause. */
  static String shortened(String message, Path edited) {
    return message.replace(edited + ":", edited.getFileName() + ":");
  }

  private static OptionalInt lineOf(RuntimeException refusal, Path edited) {
    Optional<Place> place =
        refusal instanceof ModelException fault ? fault.place() : Optional.empty();
    return place.stream().filter(at -> at.file().equals(edited)).mapToInt(Place::line).findFirst();
  }

  private static void stopIfCancelled(IProgressMonitor monitor) {
    if (monitor.isCanceled()) {
      throw new CancellationException();
    }
  }
}
