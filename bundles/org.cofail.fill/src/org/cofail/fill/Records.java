package org.cofail.fill;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.cofail.estimation.Estimator;
import org.cofail.estimation.InvalidInputException;
import org.cofail.estimation.table.Table;
import org.cofail.tables.TableFile;

/** The files of records that fills name, each read once. For one thread. */
final class Records {
  private record Key(Path path, Map<String, String> reading) {}

  private final Map<Key, TableFile> files = new HashMap<>();

  /** Refuses a file that cannot be read. */
  TableFile file(Origin origin) {
    // A device or a pipe would never end.
    Path path =
        origin
            .dataPath()
            .filter(Files::isRegularFile)
            .orElseThrow(() -> new InvalidInputException(missing(origin)));
    return files.computeIfAbsent(
        new Key(path, origin.reading()), key -> TableFile.read(path, key.reading()));
  }

  static String missing(Origin origin) {
    return "the records " + origin.data() + " are missing";
  }

  /** In the time unit that its header gives, and else in the stored one. */
  Table table(Origin origin, Estimator estimator) {
    Table table = file(origin).as(estimator.description().tableKinds());
    return table.timeUnit().isPresent()
        ? table
        : origin.timeUnit().map(table::withTimeUnit).orElse(table);
  }
}
