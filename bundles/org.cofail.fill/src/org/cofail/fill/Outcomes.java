package org.cofail.fill;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.cofail.estimation.Progress;
import org.cofail.estimation.fill.Outcome;
import org.cofail.faulttree.Event;
import org.cofail.faulttree.Model;
import org.cofail.faulttree.analysis.Analyser;
import org.cofail.faulttree.analysis.Analysis;
import org.cofail.faulttree.analysis.LimitException;
import org.cofail.faulttree.analysis.Request;
import org.cofail.faulttree.analysis.Sampling;
import org.cofail.faulttree.xml.ModelException;

/** Quantifies one model in several states. Those that differ in numbers alone share a diagram. */
final class Outcomes {
  private final Analyser analyser = new Analyser();
  private final double missionTime;

  Outcomes(double missionTime) {
    this.missionTime = missionTime;
  }

  /**
   * The tops above some events.
   *
   * @param own the target's numbers, of which those after the change count
   * @param known the warnings so far
   */
  synchronized Outcome of(
      Model model,
      List<String> events,
      List<Effect.Entry> own,
      Optional<Sampling> plan,
      Collection<String> known,
      Progress progress) {
    Set<String> warnings = new LinkedHashSet<>(known);
    Request point = Request.at(missionTime);
    List<Event.Gate> gates = Effect.topsAbove(model, events);
    List<Outcome.Top> tops = new ArrayList<>();
    for (int i = 0; i < gates.size(); i++) {
      Event.Gate gate = gates.get(i);
      Progress part = progress.part((double) i / gates.size(), (i + 1.0) / gates.size());
      try {
        Analysis found =
            analyser.analyse(
                model, gate, plan.map(point::withUncertainty).orElse(point), part::report);
        warnings.addAll(found.warnings());
        tops.add(
            new Outcome.Top(
                gate.id(),
                found.probability(),
                found.exact(),
                found
                    .uncertainty()
                    .map(
                        each ->
                            new Outcome.Spread(
                                each.mean(), each.quantile(0.05), each.quantile(0.95)))));
      } catch (ModelException | LimitException refusal) {
        warnings.add("'" + gate.id() + "' cannot be quantified: " + refusal.getMessage());
      }
    }
    Map<String, String> conditions = new LinkedHashMap<>(Effect.conditions(missionTime));
    plan.ifPresent(
        used ->
            conditions.put(
                "5% and 95%",
                "from the estimate's uncertainty alone, if it has a distribution; "
                    + used.trials()
                    + " trials, seed "
                    + used.seed()));
    return new Outcome(
        tops,
        own.stream()
            .filter(entry -> entry.change().after().isPresent())
            .map(
                entry ->
                    new Outcome.Figure(
                        entry.name(),
                        entry.subject(),
                        entry.change().label(),
                        entry.change().after().getAsDouble()))
            .toList(),
        List.copyOf(warnings),
        conditions);
  }
}
