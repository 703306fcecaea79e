package org.cofail.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cofail.estimation.Estimator;
import org.cofail.estimation.InvalidInputException;
import org.cofail.estimation.Messages;
import org.cofail.estimation.table.Table;
import org.cofail.estimation.table.TimeUnit;
import org.cofail.tables.TableFile;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that say how to read records and how to run an estimator on them. */
final class EstimateFlags {
  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      description = "Sets an option of the estimator; 'cofail estimators ID' lists them.")
  private List<String> assignments = new ArrayList<>();

  @Option(
      names = "--time-unit",
      paramLabel = "UNIT",
      description =
          "The unit of the table's time, unless its header gives one: hours, days, months or years.")
  private Optional<TimeUnit> timeUnit = Optional.empty();

  @Mixin private ReadingFlags reading = new ReadingFlags();

  Map<String, String> settings() {
    Map<String, String> settings = new LinkedHashMap<>();
    for (String assignment : assignments) {
      String[] parts = assignment.split("=", 2);
      if (parts.length < 2) {
        throw new InvalidInputException(
            "--set: found " + Messages.quote(assignment) + ", expected KEY=VALUE");
      }
      if (settings.containsKey(parts[0])) {
        throw new InvalidInputException(
            "--set: the option " + Messages.quote(parts[0]) + " is set twice; keep one");
      }
      settings.put(parts[0], parts[1]);
    }
    return settings;
  }

  TableFile read(Path data) {
    return reading.read(data);
  }

  Table table(TableFile file, Estimator estimator) {
    Table table = file.as(estimator.description().tableKinds());
    return timeUnit.map(table::withTimeUnit).orElse(table);
  }
}
