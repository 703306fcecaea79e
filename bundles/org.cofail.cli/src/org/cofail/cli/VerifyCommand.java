package org.cofail.cli;

import java.util.ArrayList;
import java.util.List;
import org.cofail.report.Json;
import org.cofail.verification.Verification;
import org.cofail.verification.VerificationReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code cofail verify}. */
@Command(
    name = "verify",
    description = "Runs the reference cases of every installed estimator, and shows each value.")
final class VerifyCommand implements Subcommand {
  @Parameters(paramLabel = "ID", description = "Only these estimators.")
  private List<String> ids = new ArrayList<>();

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "text (the default), json, csv or html.")
  private Format format = Format.TEXT;

  @Override
  public void run(Terminal terminal) {
    Verification verification =
        Verification.run(Installed.estimators(terminal), ids, terminal.progress("Verifying"));
    VerificationReport report = new VerificationReport(verification);
    terminal.result(
        switch (format) {
          case TEXT -> report.text();
          case JSON -> Json.text(report.json());
          case CSV -> report.sheet().csv();
          case HTML -> report.html();
        },
        List.of());
    if (format != Format.TEXT) {
      terminal.err.print(verification.tally() + "\n");
      terminal.err.flush();
    }
    if (!verification.failures().isEmpty()) {
      throw new CheckFailed();
    }
  }
}
