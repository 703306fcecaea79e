package org.cofail.estimation.fill;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * What a model gives in one state: with one fill, or as a {@link Baseline}.
 *
 * @param tops the top events that depend on the target, less any that cannot be quantified
 * @param numbers the target's own
 * @param warnings about the model in this state
 * @param conditions under which the numbers hold, such as the mission time: a label and a text each
 */
public record Outcome(
    List<Top> tops, List<Figure> numbers, List<String> warnings, Map<String, String> conditions) {
  /**
   * One top event.
   *
   * @param probability its point value
   * @param exact false if that is only an upper bound
   * @param spread absent if the estimate has no distribution
   */
  public record Top(String name, double probability, boolean exact, Optional<Spread> spread) {}

  /** The mean and the 5th and 95th percentiles that the estimate's uncertainty alone gives. */
  public record Spread(double mean, double p05, double p95) {}

  /**
   * One of the target's numbers.
   *
   * @param name for programs, as in an estimator's results
   * @param subject the order, or empty
   * @param label for people
   */
  public record Figure(String name, String subject, String label, double value) {}

  /** Copies its parts. */
  public Outcome {
    tops = List.copyOf(tops);
    numbers = List.copyOf(numbers);
    warnings = List.copyOf(warnings);
    conditions = Collections.unmodifiableMap(new LinkedHashMap<>(conditions));
  }

  /** The first change of a preview is taken as the top event. */
  static Outcome of(Preview preview) {
    List<Top> tops = new ArrayList<>();
    List<Figure> numbers = new ArrayList<>();
    for (int i = 0; i < preview.changes().size(); i++) {
      String label = preview.changes().get(i).label();
      OptionalDouble after = preview.changes().get(i).after();
      if (after.isPresent() && i == 0) {
        tops.add(new Top(label, after.getAsDouble(), true, Optional.empty()));
      } else if (after.isPresent()) {
        numbers.add(new Figure(label, "", label, after.getAsDouble()));
      }
    }
    return new Outcome(tops, numbers, preview.warnings(), preview.conditions());
  }
}
