package org.cofail.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cofail.estimation.Estimator;
import org.cofail.estimation.EstimatorRegistry;
import org.cofail.estimation.InvalidInputException;
import org.cofail.estimation.fill.Fill;
import org.cofail.estimation.fill.FillRequest;
import org.cofail.estimation.fill.FillTarget;
import org.cofail.faulttree.CcfGroup;
import org.cofail.faulttree.Model;
import org.cofail.faulttree.mef.MefReader;
import org.cofail.faulttree.xml.SafeWriter;
import org.cofail.faulttree.xml.XmlFile;
import org.cofail.fill.GroupEffect;
import org.cofail.fill.GroupTarget;
import org.cofail.fill.NewGroup;
import org.cofail.fill.Provenance;
import org.cofail.tables.TableFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code cofail fill}. */
@Command(
    name = "fill",
    sortOptions = false,
    description = {
      "Fills a CCF group from records, and shows the top events before and after.",
      "Without --output or --in-place, nothing is written. The options mission_time and test_interval are in hours;"
          + " with neither, rates follow the model's mission time."
    })
final class FillCommand implements Subcommand {
  @Parameters(
      paramLabel = "MODEL",
      arity = "1..*",
      description = "The Open-PSA files of one model.")
  private List<Path> files = new ArrayList<>();

  @Option(
      names = "--group",
      required = true,
      paramLabel = "NAME",
      description = "The CCF group to fill.")
  private String groupName = "";

  @Option(
      names = "--data",
      required = true,
      paramLabel = "DATA",
      description = "The records, as CSV.")
  private Path data = Path.of("");

  @Option(
      names = "--estimator",
      paramLabel = "ID",
      description = "The estimator; by default, the usual one for the records.")
  private Optional<String> estimatorId = Optional.empty();

  @Mixin private EstimateFlags flags = new EstimateFlags();

  @Option(
      names = "--members",
      split = ",",
      paramLabel = "EVENT",
      description = "Creates the group from these basic events.")
  private List<String> members = new ArrayList<>();

  @Option(
      names = "--output",
      paramLabel = "FILE",
      description = "Writes the file that defines the group here.")
  private Optional<Path> output = Optional.empty();

  @Option(names = "--in-place", description = "Changes the file that defines the group.")
  private boolean inPlace;

  @Mixin private MissionTimeFlag missionTime = new MissionTimeFlag();
  @Mixin private FormatFlag format = new FormatFlag();

  @Override
  public void run(Terminal terminal) {
    format.check();
    if (inPlace && output.isPresent()) {
      throw new InvalidInputException("--output and --in-place are both given; keep one");
    }
    Model before = MefReader.load(files);
    Model model =
        members.isEmpty()
            ? before
            : NewGroup.create(before, groupName, members.stream().map(String::strip).toList());
    CcfGroup group = model.group(groupName);
    XmlFile original = before.fileOf(group.declaration());
    Optional<Path> destination = inPlace ? Optional.of(original.path()) : output;
    destination.ifPresent(path -> requireNoOtherInput(path, before, original));
    GroupTarget target =
        new GroupTarget(
            model,
            group,
            missionTime.hours(),
            edit ->
                destination.ifPresent(
                    path ->
                        SafeWriter.save(original, Provenance.relocated(edit.file(), path), path)));

    TableFile records = TableFile.read(data);
    Estimator estimator = estimator(Installed.estimators(terminal), records, target);
    Fill fill =
        FillRequest.of(
                target,
                estimator,
                flags.table(records, estimator),
                records.source(),
                flags.settings())
            .run(terminal.progress("Estimating"));
    GroupEffect effect =
        GroupEffect.of(
            before,
            target.edit(fill),
            group.id(),
            missionTime.hours(),
            terminal.progress("Quantifying"));
    FillReport report = new FillReport(group, fill, effect, estimatorId.isEmpty(), destination);
    String text = format.choose(report::text, report::json, report::csv);
    target.apply(fill);
    terminal.result(text, report.warnings());
  }

  private Estimator estimator(EstimatorRegistry registry, TableFile records, FillTarget target) {
    return estimatorId.isPresent()
        ? registry.get(estimatorId.get())
        : records.readersAmong(registry.filling(target.role())).get(0);
  }

  /** A slip of the hand must not replace the records, or another part of the model. */
  private void requireNoOtherInput(Path destination, Model model, XmlFile changed) {
    List<Path> inputs = new ArrayList<>(List.of(data));
    model.files().stream().filter(file -> file != changed).forEach(file -> inputs.add(file.path()));
    for (Path input : inputs) {
      if (isSameFile(input, destination)) {
        throw new InvalidInputException(
            "--output: "
                + destination
                + " is an input, but the group is defined in "
                + changed.path()
                + "; name another file");
      }
    }
  }

  private static boolean isSameFile(Path first, Path second) {
    try {
      return Files.isSameFile(first, second);
    } catch (IOException oneIsMissing) {
      return false;
    }
  }
}
