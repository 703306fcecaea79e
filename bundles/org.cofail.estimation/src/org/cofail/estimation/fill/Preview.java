package org.cofail.estimation.fill;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/**
 * What a fill would do to a model.
 *
 * @param changes the numbers that the analyst should compare, the most important first
 * @param warnings about the way the model holds the estimate
 * @param conditions under which the numbers hold, such as the mission time: a label and a text each
 */
public record Preview(List<Change> changes, List<String> warnings, Map<String, String> conditions) {
  /**
   * One number before and after; either is absent where it cannot be had.
   *
   * @param label what the number is, for people
   */
  public record Change(String label, OptionalDouble before, OptionalDouble after) {}

  /** Copies its parts. */
  public Preview {
    changes = List.copyOf(changes);
    warnings = List.copyOf(warnings);
    conditions = Collections.unmodifiableMap(new LinkedHashMap<>(conditions));
  }
}
