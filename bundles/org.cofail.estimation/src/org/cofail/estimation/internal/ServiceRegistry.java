package org.cofail.estimation.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import org.cofail.estimation.Estimator;
import org.cofail.estimation.EstimatorRegistry;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;

/** Follows the {@link Estimator} services as they come and go. */
@Component(service = EstimatorRegistry.class)
public final class ServiceRegistry implements EstimatorRegistry {
  private record Entry(Estimator estimator, String id, String provider) {}

  private final List<Entry> entries = new CopyOnWriteArrayList<>();
  private final Map<Estimator, String> undescribed = new ConcurrentHashMap<>();
  private final List<Runnable> listeners = new CopyOnWriteArrayList<>();

  @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
  void addEstimator(Estimator estimator) {
    String provider = providerOf(estimator);
    try {
      entries.add(new Entry(estimator, estimator.description().id(), provider));
    } catch (RuntimeException | LinkageError fault) {
      undescribed.put(
          estimator, provider + " has an estimator that cannot describe itself: " + fault);
    }
    listeners.forEach(Runnable::run);
  }

  void removeEstimator(Estimator estimator) {
    entries.removeIf(entry -> entry.estimator() == estimator);
    undescribed.remove(estimator);
    listeners.forEach(Runnable::run);
  }

  /** An id that two bundles claim is withheld: start order must not choose whose numbers we use. */
  @Override
  public List<Estimator> all() {
    return byId().values().stream()
        .filter(claims -> claims.size() == 1)
        .map(claims -> claims.get(0).estimator())
        .toList();
  }

  @Override
  public List<String> problems() {
    List<String> problems = new ArrayList<>(undescribed.values());
    byId()
        .forEach(
            (id, claims) -> {
              if (claims.size() > 1) {
                String providers =
                    claims.stream()
                        .map(Entry::provider)
                        .sorted()
                        .collect(Collectors.joining(" and "));
                problems.add(id + " is not offered, because " + providers + " both publish it");
              }
            });
    return problems;
  }

  @Override
  public void addListener(Runnable listener) {
    listeners.add(listener);
  }

  @Override
  public void removeListener(Runnable listener) {
    listeners.remove(listener);
  }

  private Map<String, List<Entry>> byId() {
    Map<String, List<Entry>> claims = new TreeMap<>();
    for (Entry entry : entries) {
      claims.computeIfAbsent(entry.id(), id -> new ArrayList<>()).add(entry);
    }
    return claims;
  }

  private static String providerOf(Estimator estimator) {
    Bundle bundle = FrameworkUtil.getBundle(estimator.getClass());
    return bundle == null ? estimator.getClass().getName() : bundle.getSymbolicName();
  }
}
