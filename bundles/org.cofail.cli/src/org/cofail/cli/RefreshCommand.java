package org.cofail.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.cofail.estimation.EstimatorRegistry;
import org.cofail.estimation.InvalidInputException;
import org.cofail.faulttree.Model;
import org.cofail.faulttree.mef.MefReader;
import org.cofail.faulttree.xml.SafeWriter;
import org.cofail.fill.ModelEdit;
import org.cofail.fill.Refresh;
import org.cofail.fill.Staleness;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code cofail refresh}. */
@Command(
    name = "refresh",
    sortOptions = false,
    description = {
      "Finds the filled numbers that are stale, says why, estimates them again and saves the model's files.",
      "The exit code is 1 if any is still stale afterwards."
    })
final class RefreshCommand implements Subcommand {
  @Parameters(
      paramLabel = "MODEL",
      arity = "1..*",
      description = "The Open-PSA files of one model.")
  private List<Path> files = new ArrayList<>();

  @Option(names = "--check", description = "Only reports: nothing is estimated or written.")
  private boolean check;

  @Option(names = "--force", description = "Also overwrites numbers that were edited by hand.")
  private boolean force;

  @Mixin private MissionTimeFlag missionTime = new MissionTimeFlag();
  @Mixin private FormatFlag format = new FormatFlag();

  @Override
  public void run(Terminal terminal) {
    format.check();
    if (check && force) {
      throw new InvalidInputException("--check and --force are both given; keep one");
    }
    double hours = missionTime.hours();
    Model model = MefReader.load(files);
    EstimatorRegistry registry = Installed.estimators(terminal);
    RefreshReport report;
    if (check) {
      report = RefreshReport.ofCheck(Staleness.all(model, registry));
    } else {
      Refresh refresh = Refresh.all(model, registry, force, terminal.progress("Estimating"));
      report = RefreshReport.of(refresh, refresh.effect(hours, terminal.progress("Quantifying")));
      SafeWriter.saveAll(model.files(), refresh.edits().stream().map(ModelEdit::file).toList());
    }
    terminal.result(format.choose(report::text, report::json, report::csv), report.warnings());
    if (report.stale() > 0) {
      throw new CheckFailed();
    }
  }
}
