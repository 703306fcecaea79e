package org.cofail.cli;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cofail.estimation.InvalidInputException;
import org.cofail.estimation.Messages;
import org.cofail.estimation.option.ValueType;
import org.cofail.faulttree.Model;
import org.cofail.faulttree.analysis.Sampling;
import org.cofail.faulttree.mef.MefReader;
import org.cofail.faulttree.report.ModelReport;
import org.cofail.faulttree.report.ReportPlan;
import org.cofail.faulttree.xml.SafeWriter;
import org.cofail.fill.Origin;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code cofail report}. */
@Command(
    name = "report",
    sortOptions = false,
    description =
        "Writes one HTML file for a reviewer: top events, cut sets, importance, common cause, uncertainty,"
            + " and the origin of each filled number.")
final class ReportCommand implements Subcommand {
  private static final int MOST_LISTED = 10_000;

  @Parameters(
      paramLabel = "MODEL",
      arity = "1..*",
      description = "The Open-PSA files of one model.")
  private List<Path> files = new ArrayList<>();

  @Option(
      names = "--output",
      required = true,
      paramLabel = "FILE.html",
      description = "Where to write it.")
  private Path output = Path.of("");

  @Option(
      names = "--top",
      paramLabel = "GATE",
      description = "Reports on this gate, in place of every top. It can be repeated.")
  private List<String> gates = new ArrayList<>();

  @Mixin private MissionTimeFlag missionTime = new MissionTimeFlag();

  @Option(
      names = "--list",
      paramLabel = "COUNT",
      description = "How many cut sets and important events to list (20).")
  private Optional<String> listed = Optional.empty();

  @Option(
      names = "--uncertainty",
      paramLabel = "TRIALS",
      description = "Draws the model's deviates so many times (10000); 0 leaves that out.")
  private Optional<String> trials = Optional.empty();

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The same seed gives the same digits (1).")
  private Optional<String> seed = Optional.empty();

  @Override
  public void run(Terminal terminal) {
    ReportPlan plan = plan();
    Model model = MefReader.load(files);
    Inputs.requireNotAmong(Origin.inputsOf(model), "--output", output);
    // As in "--output *.xml", this is more likely a slip than a wish to lose that file.
    if (output.toString().matches("(?is).*\\.(xml|csv|xlsx)")) {
      throw new InvalidInputException(
          "--output: found "
              + Messages.quote(output.toString())
              + ", expected the name of an HTML file");
    }
    ModelReport report =
        ModelReport.of(model, Installed.estimators(terminal), plan, terminal.progress("Reporting"));
    SafeWriter.save(report.html().getBytes(StandardCharsets.UTF_8), output);
    terminal.result("Wrote " + output + ".\n", report.warnings());
  }

  private ReportPlan plan() {
    ReportPlan usual = ReportPlan.usual(missionTime.hours());
    return new ReportPlan(
        usual.missionTime(),
        gates,
        QuantifyFlags.parse("--list", listed, ValueType.whole(1, MOST_LISTED))
            .orElse(usual.listed()),
        trials.equals(Optional.of("0"))
            ? 0
            : QuantifyFlags.parse("--uncertainty", trials, ValueType.whole(2, Sampling.MOST_TRIALS))
                .orElse(usual.trials()),
        QuantifyFlags.parse("--seed", seed, ValueType.COUNT).orElse(usual.seed()));
  }
}
