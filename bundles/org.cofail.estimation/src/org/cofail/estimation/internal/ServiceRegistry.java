package org.cofail.estimation.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import org.cofail.estimation.Estimator;
import org.cofail.estimation.EstimatorRegistry;
import org.cofail.estimation.InvalidInputException;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceReference;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;

/** Follows the {@link Estimator} services as they come and go. */
@Component(service = EstimatorRegistry.class)
public final class ServiceRegistry implements EstimatorRegistry {
  private final BundleContext context =
      FrameworkUtil.getBundle(ServiceRegistry.class).getBundleContext();
  private final Map<ServiceReference<Estimator>, PublishedEstimator> published =
      new ConcurrentHashMap<>();
  private final Map<ServiceReference<Estimator>, String> broken = new ConcurrentHashMap<>();
  private final List<Runnable> listeners = new CopyOnWriteArrayList<>();

  /** Takes the reference, since a service that cannot be created would otherwise go unnoticed. */
  @Reference(
      service = Estimator.class,
      cardinality = ReferenceCardinality.MULTIPLE,
      policy = ReferencePolicy.DYNAMIC)
  void addEstimator(ServiceReference<Estimator> reference) {
    Bundle bundle = reference.getBundle();
    if (bundle == null) {
      return; // withdrawn already
    }
    String start = bundle.getSymbolicName() + " has an estimator that ";
    try {
      Optional<Estimator> estimator = Optional.ofNullable(context.getService(reference));
      if (estimator.isEmpty()) {
        Object component = reference.getProperty("component.name");
        broken.put(
            reference, start + "cannot be created" + (component == null ? "" : ": " + component));
      } else {
        published.put(reference, new PublishedEstimator(estimator.get(), bundle));
      }
    } catch (Exception | LinkageError | AssertionError | StackOverflowError fault) {
      broken.put(reference, start + "cannot describe itself: " + fault);
    }
    tellListeners();
  }

  void removeEstimator(ServiceReference<Estimator> reference) {
    Optional.ofNullable(published.remove(reference)).ifPresent(PublishedEstimator::withdraw);
    broken.remove(reference);
    context.ungetService(reference);
    tellListeners();
  }

  /** Every listener hears. The first fault among them goes on to the framework's log. */
  private void tellListeners() {
    List<RuntimeException> faults = new ArrayList<>();
    for (Runnable listener : listeners) {
      try {
        listener.run();
      } catch (RuntimeException fault) {
        faults.add(fault);
      }
    }
    if (!faults.isEmpty()) {
      throw faults.get(0);
    }
  }

  /** An id that two bundles claim is withheld: start order must not choose whose numbers we use. */
  @Override
  public List<Estimator> all() {
    return byId().values().stream()
        .filter(claims -> claims.size() == 1)
        .<Estimator>map(claims -> claims.get(0))
        .toList();
  }

  @Override
  public Estimator get(String id) {
    List<PublishedEstimator> claims = byId().getOrDefault(id, List.of());
    if (claims.size() > 1) {
      throw new InvalidInputException(contested(id, claims) + "; uninstall one of them");
    }
    return EstimatorRegistry.super.get(id);
  }

  @Override
  public List<String> problems() {
    List<String> problems = new ArrayList<>(broken.values());
    problems.addAll(SilentBundles.in(context));
    byId()
        .forEach(
            (id, claims) -> {
              if (claims.size() > 1) {
                problems.add(contested(id, claims));
              }
            });
    Collections.sort(problems);
    return problems;
  }

  private static String contested(String id, List<PublishedEstimator> claims) {
    String bundles =
        claims.stream()
            .map(each -> each.bundle().getSymbolicName())
            .sorted()
            .collect(Collectors.joining(" and "));
    return id + " is not offered, because " + bundles + " both publish it";
  }

  @Override
  public void addListener(Runnable listener) {
    listeners.add(listener);
  }

  @Override
  public void removeListener(Runnable listener) {
    listeners.remove(listener);
  }

  private Map<String, List<PublishedEstimator>> byId() {
    Map<String, List<PublishedEstimator>> claims = new TreeMap<>();
    for (PublishedEstimator each : published.values()) {
      claims.computeIfAbsent(each.description().id(), id -> new ArrayList<>()).add(each);
    }
    return claims;
  }
}
