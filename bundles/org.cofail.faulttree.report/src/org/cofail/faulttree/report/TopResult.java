package org.cofail.faulttree.report;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.cofail.faulttree.Event;
import org.cofail.faulttree.analysis.Analysis;
import org.cofail.faulttree.analysis.Uncertainty;
import org.cofail.fill.Origin;

/**
 * What was found for one gate.
 *
 * @param analysis empty if the gate cannot be quantified
 * @param commonCauseShare the part of the probability that goes when no event fails two members
 * @param under the ids of the events under the gate
 */
record TopResult(
    Event.Gate gate,
    Optional<Analysis> analysis,
    OptionalDouble commonCauseShare,
    Set<String> under,
    List<String> warnings) {
  double probability() {
    return analysis.map(Analysis::probability).orElse(-1.0);
  }

  TopResult withWarning(String warning) {
    return new TopResult(
        gate,
        analysis,
        commonCauseShare,
        under,
        Stream.concat(warnings.stream(), Stream.of(warning)).toList());
  }

  /** The trials, if anything under the gate is uncertain. */
  Optional<Uncertainty> spread() {
    return analysis.flatMap(Analysis::uncertainty).filter(Uncertainty::varies);
  }

  /** A bound on a gate changes no probability, so nothing rests on one. */
  boolean restsOn(Origin origin) {
    return origin.kind() != Origin.Kind.BOUND && !Collections.disjoint(under, origin.events());
  }
}
