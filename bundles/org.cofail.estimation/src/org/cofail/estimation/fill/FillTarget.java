package org.cofail.estimation.fill;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.cofail.estimation.Progress;
import org.cofail.estimation.RefusalException;
import org.cofail.estimation.handover.Role;
import org.cofail.estimation.handover.Testing;

/**
 * A part of a model that an estimate can fill. An editor makes its selection adaptable to this
 * interface, and gets "Estimate from Data...". Methods added later will have default bodies.
 */
public interface FillTarget {
  /** What is selected, for titles and messages: "CCF group diesels". */
  String label();

  /** What kind of hand-over it takes. */
  Role role();

  /** The number of members, if it is a common-cause group. */
  default OptionalInt groupSize() {
    return OptionalInt.empty();
  }

  /** The testing scheme, if the model records one. */
  default Optional<Testing> testing() {
    return Optional.empty();
  }

  /** One member's present total failure probability, if it is a group that has one. */
  default OptionalDouble totalProbability() {
    return OptionalDouble.empty();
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
   * Changes the model, as one undoable edit, or not at all. In a workbench it is called on the UI
   * thread.
   *
   * @throws RefusalException if the target cannot take this fill
   */
  void apply(Fill fill);
}
