package org.cofail.faulttree.ui.session;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cofail.estimation.EstimatorRegistry;
import org.cofail.faulttree.edit.ModelProblems;
import org.cofail.faulttree.xml.Place;
import org.cofail.fill.Origin;
import org.cofail.fill.Staleness;

/**
 * An error in the model, or a number that is stale.
 *
 * @param message without the place
 */
public record Finding(Place place, boolean error, String message, Optional<Stale> stale) {
  /**
   * The estimate that is stale.
   *
   * @param subject its {@link Origin#label}, which no other has
   * @param events those that it gives numbers to
   */
  public record Stale(String subject, List<String> events) {}

  /** An error, whose message may start with its place. */
  public static Finding error(Place place, String message) {
    return new Finding(place, true, message.replace(place + ": ", ""), Optional.empty());
  }

  static List<Finding> in(Snapshot read, EstimatorRegistry registry) {
    Stream<Finding> stale =
        Staleness.all(read.model(), registry).stream().filter(Staleness::isStale).map(Finding::of);
    Stream<Finding> faults =
        ModelProblems.of(read.model(), read.missionTime()).stream()
            .map(
                problem ->
                    new Finding(
                        problem.place(), problem.error(), problem.message(), Optional.empty()));
    return Stream.concat(stale, faults).toList();
  }

  private static Finding of(Staleness found) {
    Origin origin = found.origin();
    return new Finding(
        origin.declaration().place(),
        false,
        "Stale " + origin.label() + ": " + found.why() + ".",
        Optional.of(new Stale(origin.label(), origin.events())));
  }

  /** The events whose numbers are known to be stale. */
  public static Set<String> staleEvents(Session session) {
    return session.findings().get().stream()
        .flatMap(List::stream)
        .flatMap(finding -> finding.stale().stream())
        .flatMap(stale -> stale.events().stream())
        .collect(Collectors.toSet());
  }
}
