package org.cofail.cli;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.Optional;
import org.cofail.estimation.Description;
import org.cofail.estimation.Estimator;
import org.cofail.estimation.EstimatorRegistry;
import org.cofail.report.EstimatorHelp;
import org.cofail.report.Json;
import org.cofail.report.Sheet;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code cofail estimators}. */
@Command(
    name = "estimators",
    description = "Lists the estimators, or explains one with its table and options.")
final class EstimatorsCommand implements Subcommand {
  @Parameters(paramLabel = "ID", arity = "0..1", description = "The estimator to explain.")
  private Optional<String> id = Optional.empty();

  @Mixin private FormatFlag format = new FormatFlag();

  @Override
  public void run(Terminal terminal) {
    format.check();
    EstimatorRegistry registry = Installed.estimators(terminal);
    terminal.result(
        id.isPresent() ? explain(registry.get(id.get()).description()) : list(registry), List.of());
  }

  private String explain(Description one) {
    return format.choose(
        () -> EstimatorHelp.text(one),
        () -> EstimatorHelp.json(one),
        () -> EstimatorHelp.options(one));
  }

  private String list(EstimatorRegistry registry) {
    List<Description> all = registry.all().stream().map(Estimator::description).toList();
    Sheet sheet = EstimatorHelp.list(all);
    return format.choose(
        sheet::text,
        () -> {
          JsonObject json = new JsonObject();
          json.add("estimators", Json.array(all, EstimatorHelp::json));
          return json;
        },
        () -> sheet);
  }
}
