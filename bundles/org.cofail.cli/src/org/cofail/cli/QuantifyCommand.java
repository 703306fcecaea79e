package org.cofail.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cofail.estimation.Progress;
import org.cofail.faulttree.Event;
import org.cofail.faulttree.Model;
import org.cofail.faulttree.analysis.Analyser;
import org.cofail.faulttree.analysis.Analysis;
import org.cofail.faulttree.analysis.Quantification;
import org.cofail.faulttree.analysis.Request;
import org.cofail.faulttree.analysis.Sampling;
import org.cofail.faulttree.mef.MefReader;
import org.cofail.fill.JointSampling;
import org.cofail.fill.Origin;
import org.cofail.fill.Staleness;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code cofail quantify}. */
@Command(
    name = "quantify",
    description =
        "Gives the exact probability of each top event, or bounds where a tree is too hard for that."
            + " CCF groups are always applied.")
final class QuantifyCommand implements Subcommand {
  @Parameters(
      paramLabel = "MODEL",
      arity = "1..*",
      description = "The Open-PSA files of one model.")
  private List<Path> files = new ArrayList<>();

  @Option(
      names = "--top",
      paramLabel = "GATE",
      description = "Quantifies this gate, in place of every top.")
  private Optional<String> top = Optional.empty();

  @Option(names = "--each", description = "Takes each file as a model of its own.")
  private boolean each;

  @Mixin private MissionTimeFlag missionTime = new MissionTimeFlag();
  @Mixin private QuantifyFlags wanted = new QuantifyFlags();
  @Mixin private FormatFlag format = new FormatFlag();

  @Override
  public void run(Terminal terminal) {
    format.check();
    Request request = wanted.request(missionTime.hours());
    Analyser analyser = new Analyser();
    List<Analysis> found = new ArrayList<>();
    List<Origin> joint = new ArrayList<>();
    List<String> notes = new ArrayList<>();
    for (List<Path> paths : each ? files.stream().map(List::of).toList() : List.of(files)) {
      Model model = MefReader.load(paths);
      List<Event.Gate> gates =
          top.isPresent() ? List.of(model.gate(top.get())) : Quantification.tops(model);
      notes.addAll(Staleness.resizedGroups(model));
      Request own = request;
      if (request.sampling().isPresent()) {
        JointSampling posteriors =
            JointSampling.of(
                model,
                gates,
                () -> Installed.estimators(terminal),
                terminal.progress("Estimating"));
        Sampling plan = request.sampling().get();
        own = request.withUncertainty(posteriors.plan(plan.trials(), plan.seed()));
        joint.addAll(posteriors.joint());
        notes.addAll(posteriors.warnings());
      }
      for (Event.Gate gate : gates) {
        Progress progress = terminal.progress("Quantifying " + gate.id());
        found.add(analyser.analyse(model, gate, own, progress::report));
      }
    }
    QuantifyReport report = new QuantifyReport(found, request, joint, notes);
    terminal.result(
        format.choose(report::text, () -> QuantifyJson.of(report), () -> QuantifyCsv.of(report)),
        report.warnings());
  }
}
