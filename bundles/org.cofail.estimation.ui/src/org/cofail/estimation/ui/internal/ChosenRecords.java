package org.cofail.estimation.ui.internal;

import java.util.List;
import java.util.Optional;
import org.cofail.estimation.Description;
import org.cofail.estimation.Estimator;
import org.cofail.estimation.table.Column;
import org.cofail.estimation.table.Table;
import org.cofail.estimation.table.TimeUnit;
import org.cofail.estimation.table.UnitRecords;
import org.cofail.tables.TableFile;

/**
 * A file that has been read, and what can be done with it.
 *
 * @param readers the estimators that read it and serve the goal, the usual one first
 * @param preview the file as the usual one reads it
 * @param timeUnit as the header or the user stated it
 */
record ChosenRecords(
    TableFile file, List<Estimator> readers, Table preview, Optional<TimeUnit> timeUnit) {

  static ChosenRecords of(TableFile file, List<Estimator> candidates) {
    List<Estimator> readers = file.readersAmong(candidates);
    Table preview = file.as(readers.get(0).description().tableKinds());
    return new ChosenRecords(file, readers, preview, preview.timeUnit());
  }

  ChosenRecords in(TimeUnit unit) {
    return new ChosenRecords(file, readers, preview, Optional.of(unit));
  }

  /** A message about these records, in the wizard's terms. */
  String reworded(String message) {
    return Failures.reworded(message, file.source().path());
  }

  boolean isPreviewFor(Description estimator) {
    return estimator.tableKinds().contains(preview.kind());
  }

  /** Also where the records have no exposure at all, since an option may then give the time. */
  boolean takesTimeUnit() {
    return preview.timeUnit().isEmpty()
        && (preview.hasTime()
            || preview.kind().columns().stream().anyMatch(Column::isTime)
                && !preview.has(UnitRecords.DEMANDS));
  }

  boolean lacksTimeUnit() {
    return preview.hasTime() && timeUnit.isEmpty();
  }

  Table tableFor(Estimator estimator) {
    Table table = file.as(estimator.description().tableKinds());
    return timeUnit.map(table::withTimeUnit).orElse(table);
  }
}
