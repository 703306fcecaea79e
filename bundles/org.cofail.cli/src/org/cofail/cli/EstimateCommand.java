package org.cofail.cli;

import java.nio.file.Path;
import org.cofail.estimation.Estimator;
import org.cofail.estimation.option.Options;
import org.cofail.estimation.result.Result;
import org.cofail.estimation.table.Table;
import org.cofail.report.EstimateReport;
import org.cofail.report.Json;
import org.cofail.tables.TableFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code cofail estimate}. */
@Command(
    name = "estimate",
    description = "Runs an estimator on records, in the table's own time unit.")
final class EstimateCommand implements Subcommand {
  @Parameters(index = "0", paramLabel = "ID", description = "The estimator.")
  private String id = "";

  @Parameters(index = "1", paramLabel = "DATA", description = "The records, as CSV.")
  private Path data = Path.of("");

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "text (the default), json, csv or html.")
  private Format format = Format.TEXT;

  @Mixin private EstimateFlags flags = new EstimateFlags();

  @Override
  public void run(Terminal terminal) {
    Estimator estimator = Installed.estimators(terminal).get(id);
    Options options = Options.parse(estimator.description().options(), flags.settings());
    Table table = flags.table(TableFile.read(data), estimator);
    Result result = estimator.estimate(table, options, terminal.progress("Estimating"));
    EstimateReport report =
        new EstimateReport(estimator.description(), table, options.asText(), result);
    String text =
        switch (format) {
          case TEXT -> report.text();
          case JSON -> Json.text(report.json());
          case CSV -> report.csv();
          case HTML -> report.html();
        };
    terminal.result(text, result.warnings());
  }
}
