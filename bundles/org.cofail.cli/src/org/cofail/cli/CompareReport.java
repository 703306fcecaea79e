package org.cofail.cli;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.cofail.estimation.fill.Comparison;
import org.cofail.estimation.fill.Fill;
import org.cofail.estimation.fill.Outcome;
import org.cofail.estimation.option.ValueType;
import org.cofail.estimation.table.TimeUnit;
import org.cofail.fill.ModelTarget;
import org.cofail.report.Cell;
import org.cofail.report.ComparisonSheet;
import org.cofail.report.Json;
import org.cofail.report.PlainText;
import org.cofail.report.Sheet;

/**
 * What {@code compare} prints.
 *
 * @param kind "group", "event" or "gate"
 */
record CompareReport(
    String kind,
    ModelTarget target,
    Path data,
    double missionTime,
    int trials,
    long seed,
    Comparison comparison) {
  /** Each once, after the rows that have it. */
  List<String> warnings() {
    Map<String, Set<String>> owners = new LinkedHashMap<>();
    for (Comparison.Row row : comparison.rows()) {
      for (String warning : row.warnings()) {
        boolean bothSchemes =
            comparison.rows().stream()
                .filter(other -> other.label().equals(row.label()))
                .allMatch(other -> other.warnings().contains(warning));
        owners
            .computeIfAbsent(warning, unused -> new LinkedHashSet<>())
            .add(bothSchemes ? row.label() : ComparisonSheet.title(row));
      }
    }
    return owners.entrySet().stream()
        .map(entry -> "[" + String.join("; ", entry.getValue()) + "] " + entry.getKey())
        .toList();
  }

  String text() {
    Map<String, String> facts = new LinkedHashMap<>();
    facts.put("Compared", target.label());
    facts.put("Records", data + timeUnit().map(unit -> ", time in " + unit.plural()).orElse(""));
    fills()
        .flatMap(fill -> fill.request().subject().stream())
        .findFirst()
        .ifPresent(subject -> facts.put("Subject", subject));
    facts.putAll(comparison.conditions());
    if (!comparison.tops().isEmpty()) {
      comparison
          .reference()
          .ifPresent(row -> facts.put("Ratio", "to the row '" + row.label() + "'"));
    }
    StringBuilder text = new StringBuilder(PlainText.facts(facts));
    ComparisonSheet.parts(comparison).forEach(part -> text.append('\n').append(part.text()));
    for (Comparison.Row row : comparison.rows()) {
      row.refusal()
          .ifPresent(
              reason ->
                  text.append('\n')
                      .append(ComparisonSheet.title(row))
                      .append(" refused:\n")
                      .append(PlainText.paragraph(reason.replaceAll("\\p{Cntrl}", " "), 2)));
    }
    return text.toString();
  }

  private Stream<Fill> fills() {
    return comparison.rows().stream().flatMap(row -> row.fill().stream());
  }

  private Optional<TimeUnit> timeUnit() {
    return fills().flatMap(fill -> fill.timeUnit().stream()).findFirst();
  }

  /** One line for each number, refusal and warning. */
  Sheet csv() {
    List<List<Cell>> lines = new ArrayList<>();
    for (Comparison.Row row : comparison.rows()) {
      for (Outcome.Top top : row.outcome().map(Outcome::tops).orElse(List.of())) {
        numbers(row, top)
            .forEach(
                (name, value) ->
                    lines.add(
                        line(
                            row,
                            name.equals("probability") && !top.exact() ? "upper" : name,
                            top.name(),
                            Cell.of(value),
                            "")));
      }
      figures(row)
          .forEach(
              figure ->
                  lines.add(
                      line(
                          row,
                          kind.equals("event") ? "event_probability" : figure.name(),
                          figure.subject(),
                          Cell.of(figure.value()),
                          "")));
      row.refusal().ifPresent(reason -> lines.add(line(row, "refusal", "", Cell.EMPTY, reason)));
      row.warnings().forEach(warning -> lines.add(line(row, "warning", "", Cell.EMPTY, warning)));
    }
    return new Sheet(
        List.of("row", "testing", "name", "subject", "value", "text", "mission_time"), lines);
  }

  private List<Cell> line(
      Comparison.Row row, String name, String subject, Cell value, String text) {
    return List.of(
        Cell.of(row.baseline().map(ValueType::spelling).orElse(row.label())),
        Cell.of(row.testing().map(ValueType::spelling).orElse("")),
        Cell.of(name),
        Cell.of(subject),
        value,
        Cell.of(text),
        Cell.of(missionTime));
  }

  private Map<String, Double> numbers(Comparison.Row row, Outcome.Top top) {
    Map<String, Double> numbers = new LinkedHashMap<>();
    numbers.put("probability", top.probability());
    comparison.ratio(row, top.name()).ifPresent(ratio -> numbers.put("ratio", ratio));
    top.spread()
        .ifPresent(
            spread -> {
              numbers.put("mean", spread.mean());
              numbers.put("p05", spread.p05());
              numbers.put("p95", spread.p95());
            });
    return numbers;
  }

  private static List<Outcome.Figure> figures(Comparison.Row row) {
    List<Outcome.Figure> figures = new ArrayList<>();
    for (double alpha : row.alphas()) {
      figures.add(new Outcome.Figure("alpha", Integer.toString(figures.size() + 1), "", alpha));
    }
    row.outcome().ifPresent(outcome -> figures.addAll(outcome.numbers()));
    return figures;
  }

  JsonElement json() {
    JsonObject json = new JsonObject();
    json.addProperty(kind, target.declaration().id());
    timeUnit().ifPresent(unit -> json.addProperty("time_unit", unit.plural()));
    json.addProperty("mission_time", missionTime);
    json.addProperty("trials", trials);
    json.addProperty("seed", seed);
    json.add("rows", Json.array(comparison.rows(), this::json));
    json.add("warnings", Json.strings(warnings()));
    return json;
  }

  private JsonElement json(Comparison.Row row) {
    JsonObject json = new JsonObject();
    row.baseline()
        .ifPresent(baseline -> json.addProperty("baseline", ValueType.spelling(baseline)));
    row.estimator().ifPresent(estimator -> json.addProperty("estimator", estimator.id()));
    row.testing().ifPresent(scheme -> json.addProperty("testing", ValueType.spelling(scheme)));
    row.refusal().ifPresent(reason -> json.addProperty("refusal", reason));
    row.fill().ifPresent(fill -> json.add("options", Json.strings(fill.request().settings())));
    row.outcome()
        .ifPresent(
            outcome -> {
              json.add("tops", Json.array(outcome.tops(), top -> json(row, top)));
              json.add("quantities", Json.array(figures(row), CompareReport::json));
            });
    json.add("warnings", Json.strings(row.warnings()));
    return json;
  }

  private JsonElement json(Comparison.Row row, Outcome.Top top) {
    JsonObject json = new JsonObject();
    json.addProperty("name", top.name());
    numbers(row, top).forEach(json::addProperty);
    json.addProperty("exact", top.exact());
    return json;
  }

  private static JsonElement json(Outcome.Figure figure) {
    JsonObject json =
        Json.row(figure.name(), Optional.of(figure.subject()).filter(text -> !text.isEmpty()));
    json.addProperty("estimate", figure.value());
    return json;
  }
}
