package org.cofail.estimation;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.cofail.estimation.handover.Role;
import org.cofail.estimation.option.ValueType;

/**
 * The estimators that are installed at this moment. Get it as an OSGi service; it is safe to use
 * from any thread. Clients do not implement it.
 *
 * <p>It hands out each estimator inside a guard, which turns a fault in it, or the stop of its
 * bundle, into an {@link EstimatorFaultException}.
 */
public interface EstimatorRegistry {
  /** The estimators, by id. */
  List<Estimator> all();

  /** Why any published estimator is left out of {@link #all()}; each line names the bundle. */
  List<String> problems();

  /** Calls the listener, on any thread, after each arrival or departure. */
  void addListener(Runnable listener);

  /** Undoes {@link #addListener}. */
  void removeListener(Runnable listener);

  /** The estimator with this id, if it is installed. */
  default Optional<Estimator> find(String id) {
    return all().stream().filter(each -> each.description().id().equals(id)).findFirst();
  }

  /**
   * The estimator with this id.
   *
   * @throws InvalidInputException if there is none
   */
  default Estimator get(String id) {
    List<String> ids = all().stream().map(each -> each.description().id()).toList();
    return find(id)
        .orElseThrow(() -> new InvalidInputException(Messages.unknown("estimator", id, ids)));
  }

  /**
   * The estimators that can fill one of these parts of a model, the usual one first.
   *
   * @throws NoEstimateException if none is installed
   */
  default List<Estimator> filling(List<Role> roles) {
    List<Estimator> found =
        all().stream()
            .filter(each -> !Collections.disjoint(each.description().fills(), roles))
            .sorted(
                Comparator.comparingInt((Estimator each) -> each.description().preference())
                    .reversed())
            .toList();
    if (found.isEmpty()) {
      throw new NoEstimateException(
          "no installed estimator can fill a " + ValueType.spelling(roles.get(0)));
    }
    return found;
  }
}
