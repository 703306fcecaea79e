package org.cofail.benchmarks;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import org.cofail.estimation.Estimator;

/** The estimators on the class path, found as OSGi finds them: by their bundles' manifests. */
final class Estimators {
  private static final Map<String, Estimator> BY_ID = load();

  private Estimators() {}

  static Estimator get(String id) {
    if (!BY_ID.containsKey(id)) {
      throw new IllegalStateException(id + " is not in the command-line product");
    }
    return BY_ID.get(id);
  }

  private static Map<String, Estimator> load() {
    Map<String, Estimator> found = new HashMap<>();
    try {
      for (URL manifest :
          Collections.list(ClassLoader.getSystemResources("META-INF/MANIFEST.MF"))) {
        for (String component : components(manifest)) {
          Class<?> type = Class.forName(component, false, ClassLoader.getSystemClassLoader());
          if (Estimator.class.isAssignableFrom(type)) {
            Estimator estimator = type.asSubclass(Estimator.class).getConstructor().newInstance();
            found.put(estimator.description().id(), estimator);
          }
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
    return found;
  }

  /** Our descriptors are named after their classes. */
  private static List<String> components(URL manifest) throws IOException {
    try (InputStream in = manifest.openStream()) {
      String header =
          Objects.requireNonNullElse(
              new Manifest(in).getMainAttributes().getValue("Service-Component"), "");
      return Stream.of(header.split(","))
          .map(entry -> entry.strip().replaceAll("^OSGI-INF/|\\.xml$", ""))
          .filter(name -> name.startsWith("org.cofail."))
          .toList();
    }
  }
}
