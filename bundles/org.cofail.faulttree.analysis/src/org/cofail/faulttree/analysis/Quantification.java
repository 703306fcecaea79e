package org.cofail.faulttree.analysis;

import java.util.List;
import java.util.stream.Stream;
import org.cofail.faulttree.Event;
import org.cofail.faulttree.Model;
import org.cofail.faulttree.PointValues;
import org.cofail.faulttree.analysis.diagram.Workers;
import org.cofail.faulttree.xml.ModelException;

/**
 * The exact probability of one gate. For bounds where there is none, and for more than the
 * probability, see {@link Analyser}.
 *
 * @param warnings about the model and its numbers, which belong beside the probability
 */
public record Quantification(Event.Gate gate, double probability, List<String> warnings) {
  /** Compiles and evaluates a gate at a mission time in hours; see {@link CompiledGate#of}. */
  public static Quantification of(
      Model model, Event.Gate gate, double missionTime, Runnable checkpoint) {
    PointValues numbers = new PointValues(model, missionTime);
    double probability = CompiledGate.of(model, gate, checkpoint).probability(numbers);
    return new Quantification(
        gate,
        probability,
        Stream.concat(model.warnings().stream(), numbers.warnings().stream()).toList());
  }

  /**
   * The gates to quantify when the user names none: every top.
   *
   * @throws ModelException if there is no gate, or some gates are under no top and so form a cycle
   */
  public static List<Event.Gate> tops(Model model) {
    if (model.gates().isEmpty()) {
      throw new ModelException(model.files().get(0).path() + ": the model has no gate to quantify");
    }
    List<Event.Gate> tops = model.tops();
    return Workers.call(
        () -> {
          Scan.checkOutside(model, tops);
          return tops;
        });
  }
}
