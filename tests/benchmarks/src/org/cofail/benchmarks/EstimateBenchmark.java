package org.cofail.benchmarks;

import java.nio.file.Path;
import org.cofail.estimation.Estimator;
import org.cofail.estimation.Progress;
import org.cofail.estimation.option.Options;
import org.cofail.estimation.result.Result;
import org.cofail.estimation.table.Table;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** One estimate, from a table in memory to its result. Plots are lazy, and are not asked for. */
@State(Scope.Benchmark)
public class EstimateBenchmark {
  @Param("")
  public String id;

  @Param("")
  public String data;

  /** As a JSON object. */
  @Param("{}")
  public String settings;

  private Estimator estimator;
  private Table table;
  private Options options;

  @Setup
  public void read() {
    Job job = new Job(id, Path.of(data), Case.settings(settings));
    estimator = job.estimator();
    table = job.table();
    options = job.options();
  }

  @Benchmark
  public Result estimate() {
    return estimator.estimate(table, options, Progress.NONE);
  }
}
