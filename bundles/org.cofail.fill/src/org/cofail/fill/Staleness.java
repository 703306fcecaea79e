package org.cofail.fill;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cofail.estimation.EstimatorRegistry;
import org.cofail.faulttree.Model;

/**
 * Whether a fill is still current, and if not, why. Checking reads the records, and estimates
 * nothing.
 *
 * @param findings empty if it is current
 */
public record Staleness(Origin origin, List<Finding> findings) {
  /** Why a fill can be stale. The spellings are in the JSON of {@code refresh}. */
  public enum Reason {
    /** The records have other content. */
    DATA_CHANGED,
    /** Their file is not there. */
    DATA_MISSING,
    /** It is there, but cannot be read. */
    DATA_UNREADABLE,
    /** The numbers are not those that were written. */
    EDITED,
    /** The group has another number of members. */
    RESIZED,
    /** The logic under a bounded gate is another. */
    LOGIC_CHANGED,
    /** The attributes name another estimator, option, subject or reading than was used. */
    SETTINGS_CHANGED,
    /** The estimator is not installed. */
    ESTIMATOR_ABSENT,
    /** Its calculation has another version. */
    ESTIMATOR_CHANGED,
    /** The attributes are in a format that this release does not know. */
    NEWER_FORMAT
  }

  /** One reason, with a clause for people. */
  public record Finding(Reason reason, String message) {}

  /** One for every fill in the model, current ones included. */
  public static List<Staleness> all(Model model, EstimatorRegistry registry) {
    Records records = new Records();
    return Origin.all(model).stream().map(origin -> of(origin, registry, records)).toList();
  }

  /** Of one fill. */
  public static Staleness of(Origin origin, EstimatorRegistry registry) {
    return of(origin, registry, new Records());
  }

  static Staleness of(Origin origin, EstimatorRegistry registry, Records records) {
    return new Staleness(origin, StalenessChecks.of(origin, registry, records));
  }

  /**
   * A warning for each group whose numbers are for another size, and so are wrong. It needs neither
   * records nor estimators, so it suits every quantification.
   */
  public static List<String> resizedGroups(Model model) {
    return model.groups().values().stream()
        .flatMap(group -> Origin.ofGroup(model, group).stream())
        .flatMap(
            origin ->
                StalenessChecks.resized(origin)
                    .map(
                        found ->
                            origin.declaration().place()
                                + ": "
                                + origin.label()
                                + ": "
                                + found.message()
                                + ", so the results are wrong. Refresh it.")
                    .stream())
        .toList();
  }

  /** Whether anything was found. */
  public boolean isStale() {
    return !findings.isEmpty();
  }

  /** Whether this was found. */
  public boolean has(Reason reason) {
    return findings.stream().anyMatch(finding -> finding.reason() == reason);
  }

  /** Whether a refresh would overwrite an edit by hand, and so must be forced. */
  public boolean needsForce() {
    return has(Reason.EDITED);
  }

  /** Whether it is stale, and all that a new estimate takes is there. */
  public boolean isRefreshable() {
    return isStale()
        && Stream.of(
                Reason.DATA_MISSING,
                Reason.DATA_UNREADABLE,
                Reason.ESTIMATOR_ABSENT,
                Reason.NEWER_FORMAT)
            .noneMatch(this::has);
  }

  /** The findings in one line, for people; "current" if there are none. */
  public String why() {
    return isStale()
        ? findings.stream().map(Finding::message).collect(Collectors.joining("; "))
        : "current";
  }
}
