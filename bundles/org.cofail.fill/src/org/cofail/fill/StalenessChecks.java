package org.cofail.fill;

import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cofail.estimation.Estimator;
import org.cofail.estimation.EstimatorRegistry;
import org.cofail.estimation.RefusalException;
import org.cofail.faulttree.xml.ModelException;
import org.cofail.fill.Staleness.Finding;
import org.cofail.fill.Staleness.Reason;

/** Holds a fill's attributes against the model, the records and the installed estimators. */
final class StalenessChecks {
  private StalenessChecks() {}

  static List<Finding> of(Origin origin, EstimatorRegistry registry, Records records) {
    if (!Provenance.isKnownFormat(origin.attributes())) {
      return List.of(
          new Finding(
              Reason.NEWER_FORMAT,
              "it was filled in format "
                  + origin.attribute(Provenance.FORMAT)
                  + ", which takes a newer Cofail"));
    }
    Optional<Estimator> estimator = registry.find(origin.estimator());
    Optional<Finding> data = data(origin, records);
    return Stream.of(
            data,
            edited(origin),
            resized(origin),
            settings(origin),
            estimator(origin, estimator),
            data.isPresent()
                ? Optional.<Finding>empty()
                : estimator.flatMap(found -> logic(origin, found, records)))
        .flatMap(Optional::stream)
        .toList();
  }

  private static Optional<Finding> found(boolean condition, Reason reason, String message) {
    return condition ? Optional.of(new Finding(reason, message)) : Optional.empty();
  }

  private static Optional<Finding> data(Origin origin, Records records) {
    if (origin.dataPath().filter(Files::exists).isEmpty()) {
      return Optional.of(new Finding(Reason.DATA_MISSING, Records.missing(origin)));
    }
    try {
      return found(
          !records.file(origin).source().sha256().equals(origin.dataSha256()),
          Reason.DATA_CHANGED,
          "the records " + origin.data() + " have changed");
    } catch (RefusalException refusal) {
      return Optional.of(new Finding(Reason.DATA_UNREADABLE, String.valueOf(refusal.getMessage())));
    }
  }

  private static Optional<Finding> edited(Origin origin) {
    String written = origin.attribute(Provenance.WRITTEN);
    String id = origin.declaration().id();
    boolean own =
        !written.equals(
            switch (origin.kind()) {
              case GROUP, FACTORS -> Fingerprint.ofFactors(origin.model, origin.group());
              case TOTAL -> Fingerprint.ofTotal(origin.model, origin.group());
              case PARAMETER -> Fingerprint.ofValue(origin.model.parameters().get(id).expression());
              case BOUND -> GateTarget.fingerprint(origin.attributes());
            });
    // The editor takes the factors out of a group that it resizes, which leaves nothing to keep.
    own &=
        !(resized(origin).isPresent()
            && origin.kind() != Origin.Kind.TOTAL
            && origin.group().factors().isEmpty());
    boolean total =
        origin.kind() == Origin.Kind.GROUP
            && !origin
                .attribute(Provenance.TOTAL_WRITTEN)
                .equals(Fingerprint.ofTotal(origin.model, origin.group()));
    return found(
        own || total,
        Reason.EDITED,
        (own ? "its numbers were" : "its total was") + " edited by hand");
  }

  static Optional<Finding> resized(Origin origin) {
    String then = origin.attribute(Provenance.GROUP_SIZE);
    if (then.isEmpty()
        || origin.kind() == Origin.Kind.PARAMETER
        || origin.kind() == Origin.Kind.BOUND) {
      return Optional.empty();
    }
    String now = Integer.toString(origin.group().size());
    return found(
        !now.equals(then),
        Reason.RESIZED,
        "it was filled for " + then + " members, and now has " + now);
  }

  private static Optional<Finding> settings(Origin origin) {
    String stored = origin.attribute(Provenance.SETTINGS_HASH);
    return found(
        !stored.isEmpty() && !stored.equals(Provenance.settingsHash(origin.attributes())),
        Reason.SETTINGS_CHANGED,
        "its stored settings are not those that gave its numbers");
  }

  private static Optional<Finding> estimator(Origin origin, Optional<Estimator> installed) {
    if (installed.isEmpty()) {
      return Optional.of(
          new Finding(
              Reason.ESTIMATOR_ABSENT,
              "the estimator " + origin.estimator() + " is not installed"));
    }
    String version = installed.get().description().version();
    return found(
        !version.equals(origin.estimatorVersion()),
        Reason.ESTIMATOR_CHANGED,
        origin.estimator()
            + " was at version "
            + origin.estimatorVersion()
            + ", and is now at "
            + version);
  }

  private static Optional<Finding> logic(Origin origin, Estimator estimator, Records records) {
    if (origin.kind() != Origin.Kind.BOUND
        || !origin.options().containsKey(GateTarget.GATE_OPTION)) {
      return Optional.empty();
    }
    String changed = "the logic under the gate has changed";
    try {
      String now =
          new GateLogic(origin.model, origin.model.gate(origin.declaration().id()))
              .expression(records.table(origin, estimator));
      return found(
          !now.equals(origin.options().get(GateTarget.GATE_OPTION)), Reason.LOGIC_CHANGED, changed);
    } catch (RefusalException | ModelException refusal) {
      return Optional.of(new Finding(Reason.LOGIC_CHANGED, changed + ": " + refusal.getMessage()));
    }
  }
}
