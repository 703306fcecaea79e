package org.cofail.benchmarks;

import com.google.gson.Gson;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * What one warm estimate takes: the median of JMH's iterations.
 *
 * @param bytes allocated, on all threads, which bounds the memory that it needs
 */
record Cost(double seconds, double bytes) {
  /** For a headline figure: in a JVM of its own, well warmed. */
  static Cost alone(Job job) {
    return measure(
        job,
        new OptionsBuilder()
            .forks(1)
            .warmupIterations(1)
            .warmupTime(TimeValue.seconds(2))
            .measurementIterations(5));
  }

  /**
   * For a survey: in this JVM, where the job has already run beside others, as in a workbench. A
   * JVM for each of some hundred jobs would take many minutes to warm.
   *
   * @param roughSeconds from an earlier run; a slow job gets fewer iterations
   */
  static Cost amongOthers(Job job, double roughSeconds) {
    return measure(
        job,
        new OptionsBuilder()
            .forks(0)
            .warmupIterations(1)
            .warmupTime(TimeValue.milliseconds(300))
            .measurementIterations(roughSeconds > 0.5 ? 1 : 3));
  }

  private static Cost measure(Job job, ChainedOptionsBuilder options) {
    options
        .include(EstimateBenchmark.class.getName())
        .param("id", job.id())
        .param("data", job.data().toString())
        .param("settings", new Gson().toJson(job.settings()))
        .mode(Mode.AverageTime)
        .timeUnit(TimeUnit.SECONDS)
        .measurementTime(TimeValue.milliseconds(70))
        .addProfiler(GCProfiler.class)
        .shouldFailOnError(true)
        .verbosity(VerboseMode.SILENT);
    try {
      RunResult result = new Runner(options.build()).runSingle();
      return new Cost(
          result.getPrimaryResult().getStatistics().getPercentile(50),
          result.getSecondaryResults().get("gc.alloc.rate.norm").getStatistics().getPercentile(50));
    } catch (RunnerException e) {
      throw new IllegalStateException(job.toString(), e);
    }
  }
}
