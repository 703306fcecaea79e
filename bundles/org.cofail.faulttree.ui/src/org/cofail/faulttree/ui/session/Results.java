package org.cofail.faulttree.ui.session;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.cofail.estimation.EstimatorRegistry;
import org.cofail.estimation.Progress;
import org.cofail.faulttree.Event;
import org.cofail.faulttree.analysis.Analyser;
import org.cofail.faulttree.analysis.Analysis;
import org.cofail.faulttree.analysis.Quantification;
import org.cofail.faulttree.analysis.Request;
import org.cofail.faulttree.analysis.Sampling;
import org.cofail.fill.JointSampling;

/** The analyses of the top event. Each is made only when a page wants it. */
public final class Results {
  /** How many of the most probable cut sets are listed. */
  public static final int LISTED_CUT_SETS = 1000;

  private static final int CURVE_STEPS = 60;

  private final Session session;
  private final Analyser analyser = new Analyser();
  private final List<Calculation<Analysis>> all = new ArrayList<>();
  private final Calculation<Analysis> probability;
  private final Calculation<Analysis> cutSets;
  private final Calculation<Analysis> importance;
  private final Calculation<Analysis> curve;
  private final Calculation<Analysis> uncertainty;
  private Sampling plan = Sampling.of(10_000, 1);
  private Set<String> marked = Set.of();

  Results(Session session) {
    this.session = session;
    probability = add("Quantifying the top event", () -> analysis(request -> request));
    cutSets =
        add("Finding cut sets", () -> detail(request -> request.withCutSets(LISTED_CUT_SETS)));
    importance = add("Finding importance", () -> detail(Request::withImportance));
    curve =
        add(
            "Following the top event in time",
            () -> detail(request -> request.withCurve(CURVE_STEPS)));
    uncertainty = add("Sampling the top event", this::sampling);
  }

  private Calculation<Analysis> add(
      String name, Supplier<Optional<Function<Progress, Analysis>>> work) {
    Calculation<Analysis> calculation = new Calculation<>(name, work, session::changed);
    all.add(calculation);
    return calculation;
  }

  private Optional<Function<Progress, Analysis>> analysis(UnaryOperator<Request> wanted) {
    Optional<Event.Gate> top = session.top();
    return session.current().map(read -> progress -> analyse(read, top, wanted, progress));
  }

  private Analysis analyse(
      Snapshot read, Optional<Event.Gate> top, UnaryOperator<Request> wanted, Progress progress) {
    Event.Gate gate = top.orElseGet(() -> Quantification.tops(read.model()).get(0));
    synchronized (analyser) {
      return analyser.analyse(
          read.model(), gate, wanted.apply(Request.at(read.missionTime())), progress::report);
    }
  }

  /** Without an exact diagram there are no details, and looking for one again would take long. */
  private Optional<Function<Progress, Analysis>> detail(UnaryOperator<Request> wanted) {
    return probability.get().filter(Analysis::exact).flatMap(exact -> analysis(wanted));
  }

  private Optional<Function<Progress, Analysis>> sampling() {
    if (probability.get().filter(Analysis::exact).isEmpty()) {
      return Optional.empty();
    }
    Optional<Event.Gate> top = session.top();
    EstimatorRegistry registry = session.registry();
    Sampling plain = plan;
    return session
        .current()
        .map(
            read ->
                progress -> {
                  JointSampling joint =
                      JointSampling.of(
                          read.model(), top.stream().toList(), () -> registry, progress);
                  Analysis found =
                      analyse(
                          read,
                          top,
                          request ->
                              request.withUncertainty(joint.plan(plain.trials(), plain.seed())),
                          progress);
                  return new Analysis(
                      found.gate(),
                      found.probability(),
                      found.bounds(),
                      found.cutSets(),
                      found.importance(),
                      found.uncertainty(),
                      found.curve(),
                      Stream.concat(found.warnings().stream(), joint.warnings().stream()).toList());
                });
  }

  /** The probability alone. */
  public Calculation<Analysis> probability() {
    return probability;
  }

  /** With cut sets. */
  public Calculation<Analysis> cutSets() {
    return cutSets;
  }

  /** With importance. */
  public Calculation<Analysis> importance() {
    return importance;
  }

  /** With the curve against mission time. */
  public Calculation<Analysis> curve() {
    return curve;
  }

  /** With uncertainty. */
  public Calculation<Analysis> uncertainty() {
    return uncertainty;
  }

  /** For people: why an analysis has no result yet, or none at all. */
  public String absence(Calculation<Analysis> wanted) {
    return session
        .fault()
        .or(probability::fault)
        .or(wanted::fault)
        .map(fault -> session.source().shortened(fault.message()))
        .orElseGet(
            () ->
                probability.get().filter(found -> !found.exact()).isPresent()
                    ? "This needs the exact diagram, which is too large. Choose a lower gate as the top."
                    : "Calculating...");
  }

  /** The plan of the uncertainty analysis. */
  public Sampling plan() {
    return plan;
  }

  /** Changes that plan. */
  public void setPlan(Sampling plan) {
    this.plan = plan;
    forgetUncertainty();
    session.changed();
  }

  /** The events of the cut set that is selected. */
  public Set<String> marked() {
    return marked;
  }

  /** Marks a cut set's events in the diagram. */
  public void mark(Set<String> events) {
    if (!events.equals(marked)) {
      marked = events;
      session.changed();
    }
  }

  /** Whether any analysis is under way. */
  public boolean isRunning() {
    return all.stream().anyMatch(Calculation::isRunning);
  }

  /** Whether the user has stopped one. */
  public boolean isCancelled() {
    return all.stream().anyMatch(Calculation::isCancelled);
  }

  /** Stops those that are under way. */
  public void cancel() {
    all.forEach(Calculation::cancel);
  }

  /** Lets those that were stopped start again. */
  public void resume() {
    all.stream().filter(Calculation::isCancelled).forEach(Calculation::forget);
    session.changed();
  }

  void forget() {
    all.forEach(Calculation::forget);
    marked = Set.of();
  }

  void forgetUncertainty() {
    uncertainty.forget();
  }
}
