package org.cofail.fill;

import java.util.List;
import java.util.Map;
import org.cofail.estimation.Progress;
import org.cofail.faulttree.Model;

/**
 * A model without CCF groups, for tools that read none. Nothing is saved.
 *
 * @param forms how each group was written, by its id
 * @param warnings the limits of those forms
 */
public record Export(Model model, Map<String, Form> forms, List<String> warnings) {
  /** How a group can be written. */
  public enum Form {
    /** One basic event for each set of members. Exact. */
    SUBSETS,
    /**
     * One basic event in place of the only gate that uses the members. Exact at one mission time.
     */
    ONE_EVENT,
    /** Own failures, one shock and one lethal shock, at one mission time. Too low. */
    SHOCKS,
    /** Left out, since nothing uses its members. */
    UNUSED
  }

  /**
   * Writes each group in the first form that suits it.
   *
   * @param missionTime in hours, for the forms of large groups
   * @throws ModelException if a group has a gap, or its members cannot become gates
   * @throws NoEstimateException if no form suits a large group
   */
  public static Export of(Model model, double missionTime, Progress progress) {
    return new Exporter(model, missionTime, progress).run();
  }
}
