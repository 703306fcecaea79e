package org.cofail.fill;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.cofail.estimation.Messages;
import org.cofail.estimation.fill.Preview;

/**
 * What a fill does to its target and to the tops above it. A number is absent where it cannot be
 * had, and a warning then says why.
 *
 * @param missionTime in hours
 * @param tops each labelled with its gate's id
 * @param own the target's own numbers
 * @param warnings about the model as it would be
 */
public record Effect(
    double missionTime, List<Preview.Change> tops, List<Entry> own, List<String> warnings) {
  /**
   * One of the target's numbers.
   *
   * @param name for programs, as in an estimator's results
   * @param subject the order, or empty
   */
  public record Entry(String name, String subject, Preview.Change change) {
    static Entry of(
        String name, String subject, String label, OptionalDouble before, OptionalDouble after) {
      return new Entry(name, subject, new Preview.Change(label, before, after));
    }
  }

  /** For people: the tops first. */
  public Preview preview() {
    List<Preview.Change> changes = new ArrayList<>();
    tops.forEach(
        top ->
            changes.add(new Preview.Change("Top event " + top.label(), top.before(), top.after())));
    own.forEach(entry -> changes.add(entry.change()));
    return new Preview(
        changes,
        warnings,
        Map.of("Mission time of the model", Messages.number(missionTime) + " hours"));
  }
}
