package org.cofail.benchmarks;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import org.cofail.estimation.Estimator;
import org.cofail.estimation.Progress;
import org.cofail.estimation.option.Options;
import org.cofail.estimation.result.Result;
import org.cofail.estimation.table.Table;
import org.cofail.tables.TableFile;

/** One call of an estimator. */
record Job(String id, Path data, Map<String, String> settings) {
  /** Where made-up tables and the peers' files go. */
  static final Path SCRATCH = Path.of("tests/benchmarks/target/scratch");

  static final Path PEERS = Path.of("tests/benchmarks/peers");

  Estimator estimator() {
    return Estimators.get(id);
  }

  Table table() {
    return TableFile.read(data).as(estimator().description().tableKinds());
  }

  Options options() {
    return Options.parse(estimator().description().options(), settings);
  }

  Result run() {
    return estimator().estimate(table(), options(), Progress.NONE);
  }

  /**
   * The time of one run, without reading the table. It is cancelled if it outlasts our patience.
   */
  double roughSeconds(double patience) {
    Table table = table();
    long start = System.nanoTime();
    DoubleSupplier elapsed = () -> (System.nanoTime() - start) / 1e9;
    estimator()
        .estimate(
            table,
            options(),
            fraction -> {
              if (elapsed.getAsDouble() > patience) {
                throw new CancellationException();
              }
            });
    return elapsed.getAsDouble();
  }

  Job with(String key, String value) {
    Map<String, String> more = new TreeMap<>(settings);
    more.put(key, value);
    return new Job(id, data, more);
  }

  /** The median of three runs of {@code ./cofail estimate}, start-up and printing included. */
  double secondsAsProcess() {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of("cofail").toAbsolutePath().toString(),
                "estimate",
                id,
                data.toAbsolutePath().toString(),
                "--format",
                "json"));
    settings.forEach((key, value) -> command.addAll(List.of("--set", key + "=" + value)));
    return Stream.generate(() -> Command.run(command).seconds()).limit(3).sorted().toList().get(1);
  }
}
