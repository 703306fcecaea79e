package org.cofail.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cofail.estimation.Estimator;
import org.cofail.estimation.EstimatorRegistry;
import org.cofail.estimation.NoEstimateException;
import org.cofail.estimation.RefusalException;
import org.cofail.estimation.fill.Comparison;
import org.cofail.estimation.fill.ComparisonRequest;
import org.cofail.estimation.option.ValueType;
import org.cofail.faulttree.analysis.Sampling;
import org.cofail.faulttree.mef.MefReader;
import org.cofail.fill.ModelTarget;
import org.cofail.tables.TableFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code cofail compare}. */
@Command(
    name = "compare",
    sortOptions = false,
    description = {
      "Shows the top events under each estimator that applies, beside the tree without common cause. Nothing is written.",
      "An option goes to the estimators on which it has an effect; --set ID:KEY=VALUE sets it for one."
    })
final class CompareCommand implements Subcommand {
  @Parameters(
      paramLabel = "MODEL",
      arity = "1..*",
      description = "The Open-PSA files of one model.")
  private List<Path> files = new ArrayList<>();

  @Mixin private TargetFlags targetFlags = new TargetFlags();

  @Option(
      names = "--estimator",
      split = ",",
      paramLabel = "ID",
      description = "Compares only these estimators.")
  private List<String> estimatorIds = new ArrayList<>();

  @Mixin private EstimateFlags flags = new EstimateFlags();

  @Option(
      names = "--uncertainty",
      paramLabel = "TRIALS",
      description = "The trials behind each interval (10000).")
  private Optional<String> trials = Optional.empty();

  @Option(names = "--seed", paramLabel = "N", description = "The seed of those trials (1).")
  private Optional<String> seed = Optional.empty();

  @Mixin private MissionTimeFlag missionTime = new MissionTimeFlag();
  @Mixin private FormatFlag format = new FormatFlag();

  @Override
  public void run(Terminal terminal) {
    format.check();
    targetFlags.check();
    int count =
        QuantifyFlags.parse("--uncertainty", trials, ValueType.whole(2, Sampling.MOST_TRIALS))
            .orElse(ComparisonRequest.USUAL_TRIALS);
    long start = QuantifyFlags.parse("--seed", seed, ValueType.COUNT).orElse(1L);
    ModelTarget target = targetFlags.in(MefReader.load(files), missionTime.hours(), edit -> {});
    TableFile records = flags.read(targetFlags.data);
    EstimatorRegistry registry = Installed.estimators(terminal);
    List<Estimator> estimators =
        estimatorIds.isEmpty()
            ? records.readersAmong(registry.filling(target.roles()))
            : estimatorIds.stream().distinct().map(registry::get).toList();
    requireReadable(records, estimators);
    ComparisonRequest request =
        Comparison.of(
                target, estimators, estimator -> flags.table(records, estimator), records.source())
            .settings(flags.settings())
            .sampling(count, start);
    targetFlags.subject.ifPresent(request::about);
    CompareReport report =
        new CompareReport(
            targetFlags.kind(),
            target,
            targetFlags.data,
            missionTime.hours(),
            count,
            start,
            request.run(terminal.progress("Comparing")));
    terminal.result(format.choose(report::text, report::json, report::csv), report.warnings());
    if (report.comparison().rows().stream().allMatch(row -> row.fill().isEmpty())) {
      throw new NoEstimateException("every estimator refused; the result gives their reasons");
    }
  }

  /** Records that no estimator can read are wrong input, and not a row of refusals. */
  private void requireReadable(TableFile records, List<Estimator> estimators) {
    List<RefusalException> refusals = new ArrayList<>();
    for (Estimator estimator : estimators) {
      try {
        flags.table(records, estimator);
        return;
      } catch (RefusalException refusal) {
        refusals.add(refusal);
      }
    }
    throw refusals.get(0);
  }
}
