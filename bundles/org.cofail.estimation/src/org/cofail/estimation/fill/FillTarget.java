package org.cofail.estimation.fill;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.cofail.estimation.Description;
import org.cofail.estimation.Progress;
import org.cofail.estimation.RefusalException;
import org.cofail.estimation.handover.Role;
import org.cofail.estimation.handover.Testing;
import org.cofail.estimation.table.Table;

/**
 * A part of a model that an estimate can fill. An editor makes its selection adaptable to this
 * interface, and gets "Estimate from Data...". Methods added later will have default bodies.
 */
public interface FillTarget {
  /** What is selected, for titles and messages: "CCF group diesels". */
  String label();

  /** The kinds of hand-over that it takes, the one that it prefers first. */
  List<Role> roles();

  /** The number of members, if it is a common-cause group. */
  default OptionalInt groupSize() {
    return OptionalInt.empty();
  }

  /** The testing scheme, if the model records one. */
  default Optional<Testing> testing() {
    return Optional.empty();
  }

  /**
   * The settings to estimate with: those that the user typed, and any that follow from the model,
   * such as a gate's logic.
   *
   * @throws RefusalException if the estimator, the records or a typed setting contradict the model
   */
  default Map<String, String> settings(
      Description estimator, Table table, Map<String, String> typed) {
    return typed;
  }

  /** The model's folder, where the search for records starts. */
  default Optional<Path> folder() {
    return Optional.empty();
  }

  /**
   * Works out what applying would do, and changes nothing. Never called on the UI thread.
   *
   * @throws RefusalException if the target cannot take this fill
   */
  default Preview preview(Fill fill, Progress progress) {
    return new Preview(List.of(), List.of(), Map.of());
  }

  /**
   * Works out what the model would give with a fill, for a {@link Comparison}, and changes nothing.
   * By default that is the {@link #preview}, whose first change is taken as the top event. Never
   * called on the UI thread.
   *
   * @param trials of Monte Carlo, for a target that can give an interval
   * @throws RefusalException if the target cannot take this fill
   */
  default Outcome outcome(Fill fill, int trials, long seed, Progress progress) {
    return Outcome.of(preview(fill, progress));
  }

  /** The same for a baseline; nothing if it has no meaning here, or equals another. */
  default Optional<Outcome> baseline(Baseline baseline, Progress progress) {
    return Optional.empty();
  }

  /**
   * Changes the model, as one undoable edit, or not at all. In a workbench it is called on the UI
   * thread.
   *
   * @throws RefusalException if the target cannot take this fill
   */
  void apply(Fill fill);
}
