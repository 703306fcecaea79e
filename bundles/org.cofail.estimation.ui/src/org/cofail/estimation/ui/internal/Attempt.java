package org.cofail.estimation.ui.internal;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cofail.estimation.Estimator;
import org.cofail.estimation.RefusalException;
import org.cofail.estimation.table.TableKind;
import org.cofail.tables.ColumnMapping;
import org.cofail.tables.TableFile;

/**
 * One try at reading a file. Where it fails, it still has what the user needs to put it right.
 *
 * @param sheets those of a workbook
 * @param kinds the kinds of table that could serve the goal
 * @param problem empty if there are records
 */
record Attempt(
    List<String> sheets,
    List<TableKind> kinds,
    Optional<ColumnMapping> mapping,
    Optional<ChosenRecords> records,
    String problem) {
  static final Attempt NONE = failed("");

  static Attempt failed(String problem) {
    return new Attempt(List.of(), List.of(), Optional.empty(), Optional.empty(), problem);
  }

  /**
   * @param choices as {@link TableFile#read(Path, Map)} takes them
   * @param kind the id of the only kind of table to consider
   */
  static Attempt at(
      Path path, Map<String, String> choices, Optional<String> kind, List<Estimator> candidates) {
    List<TableKind> kinds = kindsOf(candidates);
    List<TableKind> wanted =
        kinds.stream().filter(each -> kind.map(each.id()::equals).orElse(true)).toList();
    List<Estimator> readers =
        candidates.stream()
            .filter(each -> !Collections.disjoint(each.description().tableKinds(), wanted))
            .toList();
    if (readers.isEmpty()) {
      return new Attempt(
          List.of(),
          kinds,
          Optional.empty(),
          Optional.empty(),
          "No installed estimator reads this kind of table.");
    }
    List<String> sheets = List.of();
    Optional<ColumnMapping> mapping = Optional.empty();
    try {
      TableFile file = TableFile.read(path, choices);
      sheets = file.sheets();
      mapping = Optional.of(file.mapping(wanted));
      if (kind.isPresent()) {
        // An estimator that reads several kinds would silently take another one.
        file.as(wanted);
      }
      return new Attempt(sheets, kinds, mapping, Optional.of(ChosenRecords.of(file, readers)), "");
    } catch (RefusalException refusal) {
      if (kind.isEmpty() && mapping.filter(each -> each.found().isEmpty()).isPresent()) {
        // The nearest kind would be a mere guess.
        return new Attempt(
            sheets,
            kinds,
            Optional.empty(),
            Optional.empty(),
            path.getFileName()
                + ": none of its headers names a known column. Choose the kind of table, and then a header for each column; the help describes the kinds.");
      }
      return new Attempt(
          sheets,
          kinds,
          mapping,
          Optional.empty(),
          Failures.reworded(Failures.explain(refusal), path));
    }
  }

  private static List<TableKind> kindsOf(List<Estimator> estimators) {
    return estimators.stream()
        .flatMap(each -> each.description().tableKinds().stream())
        .distinct()
        .toList();
  }
}
