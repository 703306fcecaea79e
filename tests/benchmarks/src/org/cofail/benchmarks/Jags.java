package org.cofail.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.cofail.estimation.result.Quantity.Field;
import org.cofail.estimation.result.Result;

/** The posterior of the control rods, by quadrature here and by Gibbs sampling in JAGS. */
final class Jags {
  private static final double TARGET = 20;

  /** Three digits, taken leniently: this is the standard error of a mean, over that mean. */
  private static final double ERROR = 1e-3;

  private static final int BATCHES = 200;
  private static final int BATCH = 500;
  private static final List<String> MEANS = List.of("p", "lambda", "mu", "lambda_1", "lambda_plus");

  private static final Job RODS =
      new Job(
          "bfr.bayes",
          Path.of("bundles/org.cofail.estimators.bfr/cases/rods.csv"),
          Map.of(
              "assumed_size",
              "177",
              "p_prior",
              "beta",
              "p_prior_a",
              "0.552",
              "p_prior_b",
              "0.519"));

  private Jags() {}

  static void run(Report report) throws IOException {
    long draws = drawsNeeded();
    double theirs = sample(draws, "mean").seconds();
    double gap = largestGap();
    double warm = Cost.alone(RODS).seconds();
    double process = RODS.secondsAsProcess();
    report.table(
        "The rods beside JAGS",
        "JAGS draws",
        "JAGS",
        "Cofail, warm",
        "Times faster",
        "Cofail, whole process",
        "Times faster",
        "Largest gap in a mean");
    report.row(
        Long.toString(draws),
        Report.time(theirs),
        Report.time(warm),
        report.judged(Report.rounded(theirs / warm), theirs / warm >= TARGET),
        Report.time(process),
        Report.rounded(theirs / process),
        report.judged(Report.rounded(100 * gap) + "%", gap <= 4 * ERROR));
  }

  /** From the spread of batch means in a pilot run, which is not timed. */
  private static long drawsNeeded() throws IOException {
    sample(BATCHES * BATCH, "trace");
    // A line for each draw, one monitor after another.
    double[] trace =
        Files.readAllLines(Job.SCRATCH.resolve("CODAchain1.txt")).stream()
            .mapToDouble(line -> Double.parseDouble(line.split("\\s+")[1]))
            .toArray();
    double needed = 0;
    for (int from = 0; from < trace.length; from += BATCHES * BATCH) {
      SummaryStatistics means = new SummaryStatistics();
      for (int start = from; start < from + BATCHES * BATCH; start += BATCH) {
        means.addValue(Arrays.stream(trace, start, start + BATCH).average().orElseThrow());
      }
      needed = Math.max(needed, BATCH * means.getVariance() / Math.pow(ERROR * means.getMean(), 2));
    }
    return Math.round(needed / 1e5) * 100_000;
  }

  private static Command sample(long draws, String monitor) throws IOException {
    Path peers = Job.PEERS.toAbsolutePath();
    List<String> script =
        new ArrayList<>(
            List.of(
                "model in \"" + peers.resolve("rods.bug") + "\"",
                "data in \"" + peers.resolve("rods-data.R") + "\"",
                "compile",
                "parameters in \"" + peers.resolve("rods-start.R") + "\"",
                "initialize",
                "update 2000"));
    MEANS.forEach(name -> script.add("monitor " + name + ", type(" + monitor + ")"));
    script.addAll(List.of("update " + draws, "coda *", "exit"));
    Files.write(Job.SCRATCH.resolve("rods.cmd"), script);
    return Command.run(List.of("jags", "rods.cmd"));
  }

  /** Shows that both have worked out the same posterior. */
  private static double largestGap() throws IOException {
    Map<String, Double> theirs = new HashMap<>();
    for (String line : Files.readAllLines(Job.SCRATCH.resolve("CODAtable1.txt"))) {
      String[] words = line.split("\\s+");
      theirs.put(words[0], Double.parseDouble(words[1]));
    }
    Result ours = RODS.run();
    return MEANS.stream()
        .mapToDouble(
            name ->
                Math.abs(
                    theirs.get(name)
                            / ours.quantity(name).orElseThrow().get(Field.MEAN).orElseThrow()
                        - 1))
        .max()
        .orElseThrow();
  }
}
