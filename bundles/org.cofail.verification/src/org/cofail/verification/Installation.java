package org.cofail.verification;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cofail.estimation.internal.PublishedEstimator;
import org.cofail.tables.TableFile;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.wiring.BundleWire;
import org.osgi.framework.wiring.BundleWiring;

/**
 * What was verified, and where.
 *
 * @param facts Cofail's version, Java, the system and the time: a label and a text each
 * @param estimators in the order of their ids
 * @param bundles the versions of the bundles that the estimators' numbers depend on, by name
 */
public record Installation(
    Map<String, String> facts, List<Member> estimators, Map<String, String> bundles) {
  /** An estimator, the version of its calculation, and its bundle. */
  public record Member(String id, String version, String bundle) {}

  static Installation of(List<PublishedEstimator> estimators) {
    Bundle own = FrameworkUtil.getBundle(Installation.class);
    Map<String, String> facts = new LinkedHashMap<>();
    facts.put("Cofail", own.getVersion().toString());
    facts.put("Java", Runtime.version() + ", " + System.getProperty("java.vendor"));
    facts.put(
        "System",
        Stream.of("os.name", "os.version", "os.arch")
            .map(System::getProperty)
            .collect(Collectors.joining(" ")));
    facts.put("Time", Instant.now().truncatedTo(ChronoUnit.SECONDS).toString());

    Set<Bundle> used = new HashSet<>();
    addWithProviders(FrameworkUtil.getBundle(TableFile.class), used);
    estimators.forEach(each -> addWithProviders(each.bundle(), used));
    Map<String, String> bundles = new TreeMap<>();
    used.stream()
        .sorted(Comparator.comparing(Bundle::getVersion))
        .forEach(
            each ->
                bundles.merge(
                    each.getSymbolicName(),
                    each.getVersion().toString(),
                    (first, second) -> first + ", " + second));
    return new Installation(
        facts,
        estimators.stream()
            .map(
                each ->
                    new Member(
                        each.description().id(),
                        each.description().version(),
                        each.bundle().getSymbolicName()))
            .toList(),
        bundles);
  }

  /** By the wires, because in a host IDE the libraries may be the host's own copies. */
  private static void addWithProviders(Bundle bundle, Set<Bundle> found) {
    BundleWiring wiring = bundle.adapt(BundleWiring.class);
    if (found.add(bundle) && wiring != null) {
      for (String namespace : List.of("osgi.wiring.package", "osgi.wiring.bundle")) {
        List<BundleWire> wires = wiring.getRequiredWires(namespace);
        if (wires != null) {
          wires.forEach(wire -> addWithProviders(wire.getProvider().getBundle(), found));
        }
      }
    }
  }
}
