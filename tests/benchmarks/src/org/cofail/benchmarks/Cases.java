package org.cofail.benchmarks;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.cofail.estimation.result.Quantity.Field;
import org.cofail.estimation.result.Result;

/** Times each estimator on the slowest of its reference cases, which hold its paper's data. */
final class Cases {
  private static final double INSTANT = 0.1;

  /**
   * This one integrates a posterior for every interval, and has its target even when it samples.
   */
  private static final Map<String, Double> OWN_TARGETS = Map.of("bfr.bayes", 0.5);

  private record Trial(Case reference, double seconds, boolean sampled) {}

  private Cases() {}

  static void run(Map<String, List<Case>> cases, Report report) {
    report.table(
        "Reference cases, warm",
        "Estimator",
        "Slowest deterministic case",
        "Time",
        "Slowest sampled case",
        "Time");
    cases.forEach(
        (id, own) -> {
          List<Trial> trials = own.stream().map(Cases::trial).toList();
          List<String> cells = new ArrayList<>(List.of("`" + id + "`"));
          for (boolean sampled : new boolean[] {false, true}) {
            double target =
                OWN_TARGETS.getOrDefault(id, sampled ? Double.POSITIVE_INFINITY : INSTANT);
            cells.addAll(
                trials.stream()
                    .filter(trial -> trial.sampled == sampled)
                    .max(Comparator.comparingDouble(Trial::seconds))
                    .map(slowest -> timed(slowest, target, report))
                    .orElse(List.of("", "")));
          }
          report.row(cells.toArray(String[]::new));
        });
  }

  private static List<String> timed(Trial trial, double target, Report report) {
    double seconds = Cost.amongOthers(trial.reference.job(), trial.seconds).seconds();
    return List.of(trial.reference.name(), report.judged(Report.time(seconds), seconds <= target));
  }

  /** Runs a case twice and times the second run. It samples if another seed changes its numbers. */
  private static Trial trial(Case reference) {
    Job job = reference.job();
    Job reseeded =
        job.estimator().description().takes("seed") ? job.with("seed", "987654321") : job;
    Result other = reseeded.run();
    long start = System.nanoTime();
    Result result = job.run();
    return new Trial(
        reference, (System.nanoTime() - start) / 1e9, !numbers(result).equals(numbers(other)));
  }

  private static List<OptionalDouble> numbers(Result result) {
    return Stream.concat(
            result.quantities().stream().flatMap(row -> Stream.of(Field.values()).map(row::get)),
            result.tests().stream().map(test -> OptionalDouble.of(test.pValue())))
        .toList();
  }
}
