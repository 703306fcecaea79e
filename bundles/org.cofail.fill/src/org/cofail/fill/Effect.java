package org.cofail.fill;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import org.cofail.estimation.Messages;
import org.cofail.estimation.Progress;
import org.cofail.estimation.fill.Preview;
import org.cofail.faulttree.Event;
import org.cofail.faulttree.Model;
import org.cofail.faulttree.analysis.LimitException;
import org.cofail.faulttree.analysis.Quantification;
import org.cofail.faulttree.xml.ModelException;

/**
 * What a fill does to its target and to the tops above it. A number is absent where it cannot be
 * had, and a warning then says why.
 *
 * @param missionTime in hours
 * @param tops each labelled with its gate's id
 * @param own the target's own numbers
 * @param warnings about the model as it would be
 */
public record Effect(
    double missionTime, List<Preview.Change> tops, List<Entry> own, List<String> warnings) {
  /**
   * One of the target's numbers.
   *
   * @param name for programs, as in an estimator's results
   * @param subject the order, or empty
   */
  public record Entry(String name, String subject, Preview.Change change) {
    static Entry of(
        String name, String subject, String label, OptionalDouble before, OptionalDouble after) {
      return new Entry(name, subject, new Preview.Change(label, before, after));
    }
  }

  /** For people: the tops first. */
  public Preview preview() {
    List<Preview.Change> changes = new ArrayList<>();
    tops.forEach(
        top ->
            changes.add(new Preview.Change("Top event " + top.label(), top.before(), top.after())));
    own.forEach(entry -> changes.add(entry.change()));
    return new Preview(changes, warnings, conditions(missionTime));
  }

  static Map<String, String> conditions(double missionTime) {
    return Map.of("Mission time of the model", Messages.number(missionTime) + " hours");
  }

  static List<Event.Gate> topsAbove(Model model, Collection<String> events) {
    return model.tops().stream()
        .filter(top -> !Collections.disjoint(model.eventsUnder(top), events))
        .toList();
  }

  /** On the tops above some events alone. */
  static Effect between(
      Model before, Model after, Collection<String> events, double missionTime, Progress progress) {
    List<Event.Gate> affected = topsAbove(after, events);
    Set<String> warnings = new LinkedHashSet<>();
    List<Preview.Change> tops = new ArrayList<>();
    for (Event.Gate top : affected) {
      double done = (double) tops.size() / affected.size();
      Runnable checkpoint = () -> progress.report(done);
      OptionalDouble old =
          ModelTarget.ifAvailable(
              () ->
                  Quantification.of(before, before.gate(top.id()), missionTime, checkpoint)
                      .probability());
      OptionalDouble now = OptionalDouble.empty();
      try {
        Quantification found = Quantification.of(after, top, missionTime, checkpoint);
        now = OptionalDouble.of(found.probability());
        warnings.addAll(found.warnings());
      } catch (ModelException | LimitException refusal) {
        warnings.add("'" + top.id() + "' cannot be quantified: " + refusal.getMessage());
      }
      tops.add(new Preview.Change(top.id(), old, now));
    }
    return new Effect(missionTime, tops, List.of(), List.copyOf(warnings));
  }
}
