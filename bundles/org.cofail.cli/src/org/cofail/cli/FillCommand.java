package org.cofail.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cofail.estimation.Estimator;
import org.cofail.estimation.EstimatorRegistry;
import org.cofail.estimation.InvalidInputException;
import org.cofail.estimation.fill.Fill;
import org.cofail.estimation.fill.FillRequest;
import org.cofail.faulttree.Model;
import org.cofail.faulttree.mef.MefReader;
import org.cofail.faulttree.xml.SafeWriter;
import org.cofail.faulttree.xml.XmlFile;
import org.cofail.fill.Effect;
import org.cofail.fill.ModelTarget;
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
      "Fills a CCF group, a basic event or a gate from records, and shows the top events before and after.",
      "Without --output or --in-place, nothing is written. The options mission_time and test_interval are in hours;"
          + " with neither, rates follow the model's mission time."
    })
final class FillCommand implements Subcommand {
  @Parameters(
      paramLabel = "MODEL",
      arity = "1..*",
      description = "The Open-PSA files of one model.")
  private List<Path> files = new ArrayList<>();

  @Mixin private TargetFlags targetFlags = new TargetFlags();

  @Option(
      names = "--estimator",
      paramLabel = "ID",
      description = "The estimator; by default, the usual one for the records.")
  private Optional<String> estimatorId = Optional.empty();

  @Mixin private EstimateFlags flags = new EstimateFlags();

  @Option(
      names = "--output",
      paramLabel = "FILE",
      description = "Writes the file that defines the target here.")
  private Optional<Path> output = Optional.empty();

  @Option(names = "--in-place", description = "Changes the file that defines the target.")
  private boolean inPlace;

  @Mixin private MissionTimeFlag missionTime = new MissionTimeFlag();
  @Mixin private FormatFlag format = new FormatFlag();

  @Override
  public void run(Terminal terminal) {
    format.check();
    targetFlags.check();
    if (inPlace && output.isPresent()) {
      throw new InvalidInputException("--output and --in-place are both given; keep one");
    }
    Map<String, String> settings = flags.settings();
    Model before = MefReader.load(files);
    ModelTarget target =
        targetFlags.in(before, missionTime.hours(), edit -> save(before, edit.file()));
    TableFile records = flags.read(targetFlags.data);
    EstimatorRegistry registry = Installed.estimators(terminal);
    Function<Estimator, Fill> attempt =
        estimator -> {
          FillRequest request =
              FillRequest.of(
                  target, estimator, flags.table(records, estimator), records.source(), settings);
          return targetFlags
              .subject
              .map(request::about)
              .orElse(request)
              .run(terminal.progress("Estimating"));
        };
    Fill fill =
        estimatorId.isPresent()
            ? attempt.apply(registry.get(estimatorId.get()))
            : Fill.byUsual(records.readersAmong(registry.filling(target.roles())), attempt);
    Effect effect = target.effect(before, fill, terminal.progress("Quantifying"));
    FillReport report =
        new FillReport(
            targetFlags.kind(),
            target,
            fill,
            effect,
            estimatorId.isEmpty(),
            destination(target.declaration().place().file()));
    String text = format.choose(report::text, report::json, report::csv);
    target.apply(fill);
    terminal.result(text, report.warnings());
  }

  private Optional<Path> destination(Path changed) {
    return inPlace ? Optional.of(changed) : output;
  }

  private void save(Model before, XmlFile changed) {
    destination(changed.path())
        .ifPresent(
            path -> {
              Map<Boolean, List<XmlFile>> byChange =
                  before.files().stream()
                      .collect(
                          Collectors.partitioningBy(file -> file.path().equals(changed.path())));
              Inputs.requireNotAmong(
                  Stream.concat(
                          Stream.of(targetFlags.data),
                          byChange.get(false).stream().map(XmlFile::path))
                      .toList(),
                  "--output",
                  path);
              SafeWriter.save(byChange.get(true).get(0), Provenance.relocated(changed, path), path);
            });
  }
}
