package org.cofail.cli;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.cofail.estimation.Description;
import org.cofail.estimation.Estimator;
import org.cofail.estimation.EstimatorRegistry;
import org.cofail.estimation.InvalidInputException;
import org.cofail.estimation.Messages;
import org.cofail.estimation.table.Table;
import org.cofail.estimation.table.TableKind;
import org.cofail.report.EstimatorHelp;
import org.cofail.report.Json;
import org.cofail.report.Sheet;
import org.cofail.tables.TableFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code cofail estimators}. */
@Command(
    name = "estimators",
    description = "Lists the estimators, or explains one with its table and options.")
final class EstimatorsCommand implements Subcommand {
  @Parameters(paramLabel = "ID", arity = "0..1", description = "The estimator to explain.")
  private Optional<String> id = Optional.empty();

  @Option(
      names = "--for",
      paramLabel = "DATA",
      description = "Lists only the estimators that read these records.")
  private Optional<Path> data = Optional.empty();

  @Option(
      names = "--template",
      arity = "0..1",
      fallbackValue = "",
      paramLabel = "KIND",
      description =
          "Prints an empty table for the estimator, as CSV; of its first kind, unless one is named.")
  private Optional<String> template = Optional.empty();

  @Mixin private ReadingFlags reading = new ReadingFlags();

  @Mixin private FormatFlag format = new FormatFlag();

  @Override
  public void run(Terminal terminal) {
    format.check();
    if (data.isPresent() && (id.isPresent() || template.isPresent())) {
      throw new InvalidInputException(
          "--for lists estimators, so it takes neither an ID nor --template");
    }
    if (data.isEmpty() && reading.areGiven()) {
      throw new InvalidInputException(
          "--sheet, --column, --decimal and --encoding need --for DATA");
    }
    EstimatorRegistry registry = Installed.estimators(terminal);
    if (data.isPresent()) {
      listReaders(reading.read(data.get()), registry, terminal);
    } else if (template.isPresent()) {
      printTemplate(registry, terminal);
    } else {
      terminal.result(
          id.isPresent()
              ? explain(registry.get(id.get()).description())
              : list(registry.all(), new JsonObject()),
          List.of());
    }
  }

  private String explain(Description one) {
    return format.choose(
        () -> EstimatorHelp.text(one),
        () -> EstimatorHelp.json(one),
        () -> EstimatorHelp.options(one));
  }

  private String list(List<Estimator> estimators, JsonObject json) {
    List<Description> all = estimators.stream().map(Estimator::description).toList();
    Sheet sheet = EstimatorHelp.list(all);
    return format.choose(
        sheet::text,
        () -> {
          json.add("estimators", Json.array(all, EstimatorHelp::json));
          return json;
        },
        () -> sheet);
  }

  /** An estimator applies if the file has its columns, and every cell in them is valid. */
  private void listReaders(TableFile file, EstimatorRegistry registry, Terminal terminal) {
    Map<List<TableKind>, Boolean> valid = new HashMap<>();
    Set<String> kinds = new LinkedHashSet<>();
    Set<String> warnings = new LinkedHashSet<>();
    List<InvalidInputException> refusals = new ArrayList<>();
    List<Estimator> readers = new ArrayList<>();
    for (Estimator estimator : file.readersAmong(registry.all())) {
      List<TableKind> wanted = estimator.description().tableKinds();
      if (!valid.containsKey(wanted)) {
        try {
          Table table = file.as(wanted);
          kinds.add(table.kind().id());
          warnings.addAll(table.notes());
          valid.put(wanted, true);
        } catch (InvalidInputException refusal) {
          refusals.add(refusal);
          warnings.add(
              "not listed: "
                  + estimator.description().id()
                  + " and others that read the same tables: "
                  + String.valueOf(refusal.getMessage()).lines().findFirst().orElse(""));
          valid.put(wanted, false);
        }
      }
      if (valid.get(wanted)) {
        readers.add(estimator);
      }
    }
    if (readers.isEmpty() && !refusals.isEmpty()) {
      throw refusals.get(0);
    }
    JsonObject json = new JsonObject();
    json.add("table_kinds", Json.array(List.copyOf(kinds), JsonPrimitive::new));
    json.add("warnings", Json.array(List.copyOf(warnings), JsonPrimitive::new));
    terminal.result(list(readers, json), warnings);
  }

  private void printTemplate(EstimatorRegistry registry, Terminal terminal) {
    String named = template.orElse("");
    if (id.isEmpty() && named.isEmpty()) {
      throw new InvalidInputException(
          "--template needs an estimator, as in 'cofail estimators ID --template'");
    }
    // In "--template ID", the word after the flag is the estimator.
    List<TableKind> kinds = registry.get(id.orElse(named)).description().tableKinds();
    List<String> ids = kinds.stream().map(TableKind::id).toList();
    boolean chosen = id.isPresent() && !named.isEmpty();
    if (chosen && !ids.contains(named)) {
      throw new InvalidInputException("--template: " + Messages.unknown("table kind", named, ids));
    }
    terminal.result(
        TableFile.template(kinds.get(chosen ? ids.indexOf(named) : 0)),
        chosen
            ? List.of()
            : ids.stream()
                .skip(1)
                .map(
                    other ->
                        "this is a table of the kind "
                            + ids.get(0)
                            + "; the estimator also reads that of --template "
                            + other)
                .toList());
  }
}
