package org.cofail.estimation.ui.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.cofail.estimation.Estimator;
import org.cofail.estimation.EstimatorRegistry;
import org.cofail.estimation.fill.FillTarget;
import org.cofail.estimation.table.Table;
import org.cofail.estimation.table.TimeUnit;
import org.cofail.tables.TableFile;

/**
 * A file that has been read, and what can be done with it.
 *
 * @param readers the estimators that read it and fill the target, the usual one first
 * @param preview the file as the usual one reads it
 * @param timeUnit as the user stated it
 */
record ChosenRecords(
    TableFile file, List<Estimator> readers, Table preview, Optional<TimeUnit> timeUnit) {
  static ChosenRecords read(Path path, FillTarget target, EstimatorRegistry registry) {
    TableFile file = TableFile.read(path);
    List<Estimator> readers = file.readersAmong(registry.filling(target.roles()));
    Table preview = file.as(readers.get(0).description().tableKinds());
    return new ChosenRecords(file, readers, preview, preview.timeUnit());
  }

  ChosenRecords in(TimeUnit unit) {
    return new ChosenRecords(file, readers, preview, Optional.of(unit));
  }

  /** How the file was read. Its folder is left off, since the user has just chosen it. */
  List<String> notes() {
    Path path = file.source().path();
    return preview.notes().stream()
        .map(note -> note.replace(path.toString(), String.valueOf(path.getFileName())))
        .toList();
  }

  boolean lacksTimeUnit() {
    return preview.hasTime() && timeUnit.isEmpty();
  }

  Table tableFor(Estimator estimator) {
    Table table = file.as(estimator.description().tableKinds());
    return timeUnit.map(table::withTimeUnit).orElse(table);
  }
}
