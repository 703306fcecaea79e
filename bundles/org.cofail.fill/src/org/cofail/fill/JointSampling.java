package org.cofail.fill;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.cofail.estimation.EstimatorRegistry;
import org.cofail.estimation.NoEstimateException;
import org.cofail.estimation.Progress;
import org.cofail.estimation.RefusalException;
import org.cofail.faulttree.Event;
import org.cofail.faulttree.Expression;
import org.cofail.faulttree.Model;
import org.cofail.faulttree.PointValues;
import org.cofail.faulttree.analysis.JointSampler;
import org.cofail.faulttree.analysis.Sampling;
import org.cofail.faulttree.xml.ModelException;

/**
 * The posteriors that a model's deviates only approximate, made ready for an uncertainty analysis.
 * Each is estimated again from its records, if they are there and the fill is current. Keep it for
 * as long as the model and the records stay the same.
 *
 * @param joint the fills that are drawn from their estimators' posteriors
 * @param warnings one for each that is drawn from the stored marginals instead, with the reason
 */
public record JointSampling(
    List<JointSampler> samplers, List<Origin> joint, List<String> warnings) {
  /** Platforms differ in the last digits of an estimate. */
  private static final double AGREEMENT = 1e-6;

  /** For every top of a model. */
  public static JointSampling of(Model model, EstimatorRegistry registry, Progress progress) {
    return of(model, model.tops(), () -> registry, progress);
  }

  /**
   * For some gates.
   *
   * @param registry is asked for only if a fill under them needs it
   * @throws CancellationException from {@code progress}
   */
  public static JointSampling of(
      Model model,
      List<Event.Gate> gates,
      Supplier<EstimatorRegistry> registry,
      Progress progress) {
    Set<String> under = model.eventsUnder(gates);
    List<Origin> wanting =
        Origin.all(model).stream()
            .filter(
                origin ->
                    origin.holdsOnlyMarginals() && !Collections.disjoint(under, origin.events()))
            .toList();
    if (wanting.isEmpty()) {
      return new JointSampling(List.of(), List.of(), List.of());
    }
    EstimatorRegistry estimators = registry.get();
    Records records = new Records();
    Set<String> claimed = new HashSet<>();
    List<JointSampler> samplers = new ArrayList<>();
    List<Origin> joint = new ArrayList<>();
    List<String> warnings = new ArrayList<>();
    for (int i = 0; i < wanting.size(); i++) {
      Origin origin = wanting.get(i);
      try {
        Drawn drawn =
            drawn(
                origin,
                estimators,
                records,
                progress.part((double) i / wanting.size(), (i + 1.0) / wanting.size()));
        // A group that was copied by hand shares its parameters with the original.
        if (Collections.disjoint(claimed, drawn.parameters())) {
          claimed.addAll(drawn.parameters());
          samplers.addAll(drawn.samplers());
        }
        joint.add(origin);
      } catch (RefusalException | ModelException obstacle) {
        warnings.add(
            origin.declaration().place()
                + ": "
                + origin.label()
                + " is drawn from its stored marginals, which only approximate its posterior: "
                + String.valueOf(obstacle.getMessage()).replaceFirst("\\.?$", "."));
      }
    }
    return new JointSampling(List.copyOf(samplers), List.copyOf(joint), List.copyOf(warnings));
  }

  private static Drawn drawn(
      Origin origin, EstimatorRegistry registry, Records records, Progress progress) {
    Staleness state = Staleness.of(origin, registry, records);
    if (state.isStale()) {
      throw new NoEstimateException(state.why());
    }
    Drawn drawn = Drawn.in(origin, origin.rerun(registry, records, progress).handOver());
    PointValues points = new PointValues(origin.model, PointValues.DEFAULT_MISSION_TIME);
    boolean agrees = !drawn.samplers().isEmpty();
    for (int i = 0; agrees && i < drawn.laws().size(); i++) {
      double stored =
          points.value(
              Expression.parameter(drawn.parameters().get(i)), origin.declaration().place());
      agrees =
          Math.abs(drawn.laws().get(i).mean() - stored) <= AGREEMENT * stored + Double.MIN_NORMAL;
    }
    if (!agrees) {
      throw new NoEstimateException(
          origin.estimator() + " no longer gives the stored numbers; fill it again");
    }
    return drawn;
  }

  /** The plan for the engine. */
  public Sampling plan(int trials, long seed) {
    return new Sampling(trials, seed, samplers);
  }
}
