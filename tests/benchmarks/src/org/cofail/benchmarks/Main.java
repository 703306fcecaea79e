package org.cofail.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;

/** Runs the parts that the script {@code run} names, from the root of a checkout. */
public final class Main {
  private Main() {}

  /** Takes a prefix of estimator ids, which may be empty, and then the parts. */
  public static void main(String[] arguments) throws IOException {
    Files.createDirectories(Job.SCRATCH);
    Report report = new Report(System.out);
    for (String part : List.of(arguments).subList(1, arguments.length)) {
      switch (part) {
        case "cases" -> Cases.run(Case.byEstimator(arguments[0]), report);
        case "rows" -> Rows.run(Case.byEstimator(arguments[0]), report);
        case "demands" -> Populations.growDemands(report);
        case "jags" -> Jags.run(report);
        case "vgam" -> Populations.besideVgam(report);
        default -> throw new IllegalArgumentException(part);
      }
    }
    System.exit(report.finish() ? 0 : 1);
  }
}
