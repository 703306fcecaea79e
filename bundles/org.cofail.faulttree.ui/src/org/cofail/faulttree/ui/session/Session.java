package org.cofail.faulttree.ui.session;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.cofail.estimation.EstimatorRegistry;
import org.cofail.estimation.Progress;
import org.cofail.estimation.option.ValueType;
import org.cofail.faulttree.Event;
import org.cofail.faulttree.Model;
import org.cofail.faulttree.mef.MefReader;
import org.cofail.faulttree.xml.XmlFile;
import org.cofail.fill.ModelTarget;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorSite;

/**
 * One editor's model, kept in step with its text. Pages listen to it, and then show what it holds.
 * For the UI thread.
 */
public final class Session implements IDocumentListener {
  private static final int TYPING_PAUSE_MILLIS = 200;

  private final IEditorSite site;
  private final List<Runnable> listeners = new ArrayList<>();
  private final List<Runnable> afterReading = new ArrayList<>();
  private final LatestJob typed = new LatestJob(TYPING_PAUSE_MILLIS);
  private final LatestJob prompt = new LatestJob(0);
  private final Edits edits = new Edits(this);
  private final Results results = new Results(this);
  private final Selection selection = new Selection();
  private final Calculation<List<Finding>> findings =
      new Calculation<>("Checking the model", this::checking, this::changed);
  private Source source;
  private String missionTime;
  private String top = "";
  private Optional<Snapshot> snapshot = Optional.empty();
  private Optional<Fault> fault = Optional.empty();
  private boolean closed;
  private boolean telling;

  /** Starts to read the text. */
  public Session(IEditorSite site, Source source) {
    this.site = site;
    this.source = source;
    missionTime = source.missionTimes().recall();
    source.document().addDocumentListener(this);
    // After the pause, so that reading does not compete with opening the editor.
    reload();
  }

  /** Goes on with another file, as after Save As. */
  public void follow(Source moved) {
    source.document().removeDocumentListener(this);
    source = moved;
    source.document().addDocumentListener(this);
    setMissionTime(missionTime);
  }

  /** Stops all work. */
  public void close() {
    closed = true;
    source.document().removeDocumentListener(this);
    edits.drop();
    outdate();
  }

  /** The listener is told, soon after, of any change to what the session holds. */
  public void listen(Runnable listener) {
    listeners.add(listener);
  }

  /** Takes a listener off again. */
  public void ignore(Runnable listener) {
    listeners.remove(listener);
  }

  /** Tells the listeners once, however many changes come in a row. */
  void changed() {
    if (!telling) {
      telling = true;
      Display.getCurrent()
          .asyncExec(
              () -> {
                telling = false;
                if (!closed) {
                  tellListeners();
                }
              });
    }
  }

  private void tellListeners() {
    List.copyOf(listeners).forEach(Runnable::run);
    if (!isReading()) {
      List<Runnable> due = List.copyOf(afterReading);
      afterReading.clear();
      due.forEach(Runnable::run);
    }
  }

  /** Runs an action once the pages show the present text. */
  public void whenRead(Runnable action) {
    afterReading.add(action);
    changed();
  }

  @Override
  public void documentAboutToBeChanged(@Nullable DocumentEvent event) {
    // Only the finished change matters.
  }

  @Override
  public void documentChanged(@Nullable DocumentEvent event) {
    read(typed, Optional.empty());
  }

  /** Reads everything again, as when an included file has changed. */
  public void reload() {
    read(typed, Optional.empty());
  }

  void read(Optional<Model> known) {
    read(prompt, known);
  }

  private void read(LatestJob job, Optional<Model> known) {
    outdate();
    Optional<Double> hours = ValueType.NON_NEGATIVE.parse(missionTime);
    Source from = source;
    if (hours.isEmpty()) {
      unreadable(Fault.of("The mission time must be a number of hours, 0 or more."));
      return;
    }
    job.run(
        "Reading " + from.path().getFileName(),
        progress ->
            Snapshot.of(
                known.orElseGet(
                    () -> MefReader.read(List.of(XmlFile.of(from.path(), from.document().get())))),
                hours.get()),
        this::readable,
        this::unreadable);
  }

  private void outdate() {
    typed.drop();
    prompt.drop();
    fault = Optional.empty();
    results.forget();
    findings.forget();
    changed();
  }

  private void readable(Snapshot read) {
    snapshot = Optional.of(read);
    // An edit that frees a gate makes a new top, which must not take this one's place.
    if (top.isEmpty()) {
      top = top().map(Event::id).orElse("");
    }
    selection.set(selection.items().stream().filter(Item::exists).toList());
    edits.startNext();
    changed();
  }

  private void unreadable(Fault cause) {
    snapshot = Optional.empty();
    fault = Optional.of(cause);
    edits.startNext();
    changed();
  }

  private Optional<Function<Progress, List<Finding>>> checking() {
    EstimatorRegistry registry = registry();
    return current().map(read -> progress -> Finding.in(read, registry));
  }

  /** Whether the text is ahead of the {@link #snapshot}. */
  public boolean isReading() {
    return typed.isRunning() || prompt.isRunning();
  }

  /** The model as it was last read, which may be outdated; nothing if it could not be. */
  public Optional<Snapshot> snapshot() {
    return snapshot;
  }

  /** The same, but only if it is not outdated. */
  public Optional<Snapshot> current() {
    return isReading() || closed ? Optional.empty() : snapshot;
  }

  /** Whether a position in the diagram still means what it shows. */
  public boolean isSettled() {
    return current().isPresent() && !edits.isBusy();
  }

  /** Why there is no model. */
  public Optional<Fault> fault() {
    return fault;
  }

  /** The gate that is quantified: the chosen one, or else the first top. */
  public Optional<Event.Gate> top() {
    return snapshot.flatMap(
        read ->
            read.gate(top)
                .or(() -> read.tops().stream().findFirst().flatMap(read::gate))
                .or(() -> read.model().gates().stream().findFirst()));
  }

  boolean wasTop(String gate) {
    return top.equals(gate);
  }

  /** Chooses the gate that is quantified. */
  public void setTop(String gate) {
    top = gate;
    results.forget();
    changed();
  }

  /** In hours, as it was typed. */
  public String missionTime() {
    return missionTime;
  }

  /** Takes the mission time as it is typed, and remembers it if it is one. */
  public void setMissionTime(String hours) {
    missionTime = hours.strip();
    if (ValueType.NON_NEGATIVE.parse(missionTime).isPresent()) {
      source.missionTimes().remember(missionTime);
    }
    reload();
  }

  /** The model's errors and stale numbers. */
  public Calculation<List<Finding>> findings() {
    return findings;
  }

  /** Looks for stale numbers again, as when a file of records has changed. */
  public void recheck() {
    findings.forget();
    results.forgetUncertainty();
    changed();
  }

  /** What the wizard needs to fill a part of this model. */
  ModelTarget.Context fillContext(Snapshot read) {
    return new ModelTarget.Context(
        read.model(), read.missionTime(), edit -> edits.store(read.model(), edit.model()));
  }

  /** The installed estimators. */
  public EstimatorRegistry registry() {
    return Objects.requireNonNull(
        site.getService(EstimatorRegistry.class), "the estimator registry");
  }

  /** The editor's site. */
  public IEditorSite site() {
    return site;
  }

  /** The text and its file. */
  public Source source() {
    return source;
  }

  /** The way to change the model. */
  public Edits edits() {
    return edits;
  }

  /** The top event's numbers. */
  public Results results() {
    return results;
  }

  /** What is selected, on whichever page. */
  public Selection selection() {
    return selection;
  }
}
