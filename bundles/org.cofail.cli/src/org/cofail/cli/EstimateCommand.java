package org.cofail.cli;

import com.google.gson.JsonObject;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.cofail.estimation.Estimator;
import org.cofail.estimation.InvalidInputException;
import org.cofail.estimation.option.Options;
import org.cofail.estimation.result.Result;
import org.cofail.estimation.table.Table;
import org.cofail.faulttree.xml.SafeWriter;
import org.cofail.report.EstimateHtml;
import org.cofail.report.EstimateReport;
import org.cofail.report.Json;
import org.cofail.report.PlotJson;
import org.cofail.report.TableSheet;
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

  @Parameters(index = "1", paramLabel = "DATA", description = "The records.")
  private Path data = Path.of("");

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "text (the default), json, csv or html.")
  private Format format = Format.TEXT;

  @Option(names = "--plots", description = "Adds the data of the plots to the JSON.")
  private boolean plots;

  @Option(
      names = "--save-table",
      paramLabel = "FILE",
      description =
          "Saves the table that the estimator makes, such as mapped counts, as CSV for the next one.")
  private Optional<Path> tableFile = Optional.empty();

  @Mixin private EstimateFlags flags = new EstimateFlags();

  @Override
  public void run(Terminal terminal) {
    if (plots && format != Format.JSON) {
      throw new InvalidInputException("--plots goes with --format json");
    }
    Estimator estimator = Installed.estimators(terminal).get(id);
    Options options = Options.parse(estimator.description().options(), flags.settings());
    Table table = flags.table(flags.read(data), estimator);
    Result result = estimator.estimate(table, options, terminal.progress("Estimating"));
    EstimateReport report =
        new EstimateReport(estimator.description(), table, options.asText(), result);
    String text =
        switch (format) {
          case TEXT -> report.text();
          case JSON -> {
            JsonObject json = report.json();
            if (plots) {
              json.add(
                  "plots", Json.array(result.plots(terminal.progress("Plotting")), PlotJson::of));
            }
            yield Json.text(json);
          }
          case CSV -> report.csv();
          case HTML -> EstimateHtml.of(report, terminal.progress("Plotting")).page();
        };
    tableFile.ifPresent(path -> saveTable(result, path));
    terminal.result(text, report.warnings());
  }

  private void saveTable(Result result, Path path) {
    if (result.tables().isEmpty()) {
      throw new InvalidInputException("--save-table: " + id + " makes no table");
    }
    Inputs.requireNotAmong(List.of(data), "--save-table", path);
    SafeWriter.save(
        TableSheet.of(result.tables().get(0)).csv().getBytes(StandardCharsets.UTF_8), path);
  }
}
