package org.cofail.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.ChengBetaSampler;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;
import org.cofail.estimation.result.Quantity.Field;
import org.cofail.estimation.result.Result;

/** Fits {@code eb.beta} and {@code eb.gamma} to made-up populations of 10,000 units. */
final class Populations {
  private static final List<String> FAMILIES = List.of("beta", "gamma");
  private static final int UNITS = 10_000;
  private static final double PROCESS_TARGET = 10;
  private static final double WARM_TARGET = 100;
  private static final double AGREEMENT = 1e-3;

  /** More demands leave fewer units with equal counts to merge, so some growth is due. */
  private static final double MOST_GROWTH = 3;

  private Populations() {}

  static void besideVgam(Report report) throws IOException {
    report.table(
        "10,000 units beside VGAM",
        "Estimator",
        "VGAM, fit",
        "Cofail, warm",
        "Times faster",
        "R, whole process",
        "Cofail, whole process",
        "Times faster",
        "Largest gap in a, b");
    for (String family : FAMILIES) {
      Job job = population(family, 1);
      Command r =
          Command.run(
              List.of(
                  "Rscript",
                  Job.PEERS.resolve("fit.R").toAbsolutePath().toString(),
                  family,
                  job.data().toAbsolutePath().toString()));
      double[] printed =
          Stream.of(r.output().strip().split(" ")).mapToDouble(Double::parseDouble).toArray();
      Result ours = job.run();
      double gap =
          Math.max(
              Math.abs(printed[0] / estimate(ours, "a") - 1),
              Math.abs(printed[1] / estimate(ours, "b") - 1));
      double fit = printed[2];
      double warm = Cost.alone(job).seconds();
      double process = job.secondsAsProcess();
      report.row(
          "`" + job.id() + "`",
          Report.time(fit),
          Report.time(warm),
          report.judged(Report.rounded(fit / warm), fit / warm >= WARM_TARGET),
          Report.time(r.seconds()),
          Report.time(process),
          report.judged(
              Report.rounded(r.seconds() / process), r.seconds() / process >= PROCESS_TARGET),
          report.judged(Report.rounded(100 * gap) + "%", gap <= AGREEMENT));
    }
  }

  static void growDemands(Report report) throws IOException {
    report.table(
        "10,000 units with ever more demands",
        "Estimator",
        "30 to 3000 each",
        "300 times as many",
        "100,000 times as many");
    for (String family : FAMILIES) {
      Job plain = population(family, 1);
      double first = Cost.alone(plain).seconds();
      List<String> cells = new ArrayList<>(List.of("`" + plain.id() + "`", Report.time(first)));
      for (int factor : new int[] {300, 100_000}) {
        double seconds = Cost.alone(population(family, factor)).seconds();
        cells.add(report.judged(Report.time(seconds), seconds <= MOST_GROWTH * first));
      }
      report.row(cells.toArray(String[]::new));
    }
  }

  private static double estimate(Result result, String name) {
    return result.quantity(name).orElseThrow().get(Field.ESTIMATE).orElseThrow();
  }

  /**
   * Units from Beta(2, 98) or Gamma(2, 100), each with 30 to 3000 demands or hours times a factor.
   */
  private static Job population(String family, int factor) throws IOException {
    UniformRandomProvider random = new SplittableRandom(1)::nextLong;
    boolean beta = family.equals("beta");
    ContinuousSampler means =
        beta
            ? ChengBetaSampler.of(random, 2, 98)
            : AhrensDieterMarsagliaTsangGammaSampler.of(random, 2, 0.01);
    List<String> lines = new ArrayList<>(List.of("unit,failures," + (beta ? "demands" : "time")));
    for (int unit = 0; unit < UNITS; unit++) {
      int exposure = random.nextInt(30 * factor, 3000 * factor);
      // Failures are rare enough for Poisson counts to stand in for binomial ones.
      int failures =
          Math.min(exposure, PoissonSampler.of(random, exposure * means.sample()).sample());
      lines.add("U" + unit + "," + failures + "," + exposure);
    }
    return new Job(
        "eb." + family,
        Files.write(Job.SCRATCH.resolve(family + "-" + factor + ".csv"), lines),
        Map.of());
  }
}
