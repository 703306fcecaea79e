package org.cofail.faulttree.analysis;

import java.util.List;
import java.util.Optional;
import org.cofail.faulttree.Event;

/**
 * The answer to a {@link Request}. A part that was asked for and is absent has a warning.
 *
 * @param probability the exact one, or the upper bound
 * @param bounds present just when the probability is not exact
 * @param curve empty if there is none
 * @param warnings about the model and its numbers, which belong beside the results
 */
public record Analysis(
    Event.Gate gate,
    double probability,
    Optional<Bounds> bounds,
    Optional<CutSets> cutSets,
    Optional<Importances> importance,
    Optional<Uncertainty> uncertainty,
    List<TimePoint> curve,
    List<String> warnings) {

  /** Whether the probability is exact. */
  public boolean exact() {
    return bounds.isEmpty();
  }
}
