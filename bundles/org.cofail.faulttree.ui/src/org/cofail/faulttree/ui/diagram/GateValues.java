package org.cofail.faulttree.ui.diagram;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.cofail.estimation.Progress;
import org.cofail.faulttree.Event;
import org.cofail.faulttree.Model;
import org.cofail.faulttree.PointValues;
import org.cofail.faulttree.analysis.Analysis;
import org.cofail.faulttree.analysis.CompiledGate;
import org.cofail.faulttree.analysis.LimitException;
import org.cofail.faulttree.edit.Slot;
import org.cofail.faulttree.ui.session.Calculation;
import org.cofail.faulttree.ui.session.LatestJob;
import org.cofail.faulttree.ui.session.Session;
import org.cofail.faulttree.ui.session.Snapshot;
import org.cofail.faulttree.xml.ModelException;

/** The exact probabilities of the gates that are in view, found in the background. */
final class GateValues {
  static final String NONE = "no value";

  private static final String PENDING = "\u2026";
  private static final long MOST_NANOS_FOR_A_GATE = 3_000_000_000L;
  private static final long NANOS_BETWEEN_PAINTINGS = 200_000_000L;

  private static final class TooSlow extends RuntimeException {}

  private final Session session;
  private final Runnable arrived;
  private final LatestJob job = new LatestJob(0);
  private final Map<Slot, String> values = new HashMap<>();
  private Optional<Snapshot> basis = Optional.empty();
  private boolean stopped;

  GateValues(Session session, Runnable arrived) {
    this.session = session;
    this.arrived = arrived;
  }

  static String text(double probability) {
    return probability == 0 ? "0" : String.format(Locale.ROOT, "%.2e", probability);
  }

  /** Drops what is known, and starts on another model or none. */
  void follow(Optional<Snapshot> snapshot) {
    job.drop();
    values.clear();
    basis = snapshot;
    stopped = false;
  }

  String of(Slot body) {
    if (!isTop(body)) {
      return values.getOrDefault(body, stopped || session.results().isCancelled() ? NONE : PENDING);
    }
    Calculation<Analysis> top = session.results().probability();
    top.get()
        .ifPresent(
            found ->
                values.put(body, (found.exact() ? "" : "at most ") + text(found.probability())));
    return values.getOrDefault(body, top.fault().isPresent() ? NONE : PENDING);
  }

  private boolean isTop(Slot body) {
    return body.path().isEmpty()
        && session.top().filter(top -> top.id().equals(body.gate())).isPresent();
  }

  /** Those that are known. */
  Map<Slot, String> known() {
    return Map.copyOf(values);
  }

  /** Works out those of these gates that are missing, the first ones first. */
  void want(List<Slot> bodies) {
    List<Slot> missing =
        bodies.stream()
            .filter(body -> !values.containsKey(body) && !isTop(body))
            .distinct()
            .toList();
    if (missing.isEmpty()
        || stopped
        || job.isRunning()
        || session.current().isEmpty()
        || basis.isEmpty()
        || session.results().isCancelled()) {
      return;
    }
    Snapshot snapshot = basis.get();
    job.run(
        "Quantifying the gates in view",
        progress -> some(snapshot, missing, progress),
        found -> {
          values.putAll(found);
          arrived.run();
        },
        fault -> {
          stopped = true;
          arrived.run();
        });
  }

  private static Map<Slot, String> some(Snapshot snapshot, List<Slot> bodies, Progress progress) {
    Map<Slot, String> found = new HashMap<>();
    long start = System.nanoTime();
    for (int i = 0; i < bodies.size() && System.nanoTime() - start < NANOS_BETWEEN_PAINTINGS; i++) {
      found.put(bodies.get(i), calculate(snapshot, bodies.get(i), () -> progress.report(0)));
    }
    return found;
  }

  /** A gate that takes long is left for the user to choose as the top. */
  static String calculate(Snapshot snapshot, Slot body, Runnable checkpoint) {
    Model model = snapshot.model();
    long start = System.nanoTime();
    try {
      Event.Gate gate = new Event.Gate(model.gate(body.gate()).declaration(), body.in(model));
      Runnable impatient =
          () -> {
            checkpoint.run();
            if (System.nanoTime() - start > MOST_NANOS_FOR_A_GATE) {
              throw new TooSlow();
            }
          };
      return text(
          CompiledGate.of(model, gate, impatient)
              .probability(new PointValues(model, snapshot.missionTime())));
    } catch (LimitException | TooSlow tooLarge) {
      return "only as top";
    } catch (ModelException gap) {
      return NONE;
    }
  }
}
