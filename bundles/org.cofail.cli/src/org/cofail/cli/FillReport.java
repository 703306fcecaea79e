package org.cofail.cli;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cofail.estimation.fill.Fill;
import org.cofail.estimation.fill.Preview;
import org.cofail.fill.Effect;
import org.cofail.fill.ModelTarget;
import org.cofail.report.Cell;
import org.cofail.report.EstimateReport;
import org.cofail.report.Json;
import org.cofail.report.PlainText;
import org.cofail.report.PreviewSheet;
import org.cofail.report.Sheet;

/**
 * What {@code fill} prints.
 *
 * @param kind "group", "event" or "gate"
 * @param usual whether the estimator was chosen for the user
 * @param written where the model was saved, if it was
 */
record FillReport(
    String kind,
    ModelTarget target,
    Fill fill,
    Effect effect,
    boolean usual,
    Optional<Path> written) {
  List<String> warnings() {
    return Stream.concat(fill.warnings().stream(), effect.warnings().stream()).distinct().toList();
  }

  String text() {
    Map<String, String> facts = new LinkedHashMap<>();
    facts.put(
        "Filled",
        target.label()
            + target.groupSize().stream()
                .mapToObj(size -> " (" + size + " members)")
                .collect(Collectors.joining()));
    facts.putAll(EstimateReport.factsOf(fill));
    if (usual) {
      facts.put("Estimator", facts.get("Estimator") + ", the usual one here");
    }
    Preview preview = effect.preview();
    facts.putAll(preview.conditions());
    String outcome =
        written
            .map(path -> "Wrote " + path + ".")
            .orElse("Nothing was written; add --output FILE or --in-place.");
    return PlainText.facts(facts) + "\n" + PreviewSheet.of(preview).text() + "\n" + outcome + "\n";
  }

  Sheet csv() {
    List<List<Cell>> rows = new ArrayList<>();
    effect.tops().forEach(top -> rows.add(row("top", top.label(), top)));
    effect.own().forEach(entry -> rows.add(row(entry.name(), entry.subject(), entry.change())));
    return new Sheet(List.of("name", "subject", "before", "after", "mission_time"), rows);
  }

  private List<Cell> row(String name, String subject, Preview.Change change) {
    return List.of(
        Cell.of(name),
        Cell.of(subject),
        Cell.of(change.before()),
        Cell.of(change.after()),
        Cell.of(effect.missionTime()));
  }

  JsonElement json() {
    JsonObject json = new JsonObject();
    json.addProperty(kind, target.declaration().id());
    json.addProperty("estimator", fill.request().estimator().id());
    fill.request().subject().ifPresent(subject -> json.addProperty("subject", subject));
    fill.timeUnit().ifPresent(unit -> json.addProperty("time_unit", unit.plural()));
    json.add("options", Json.strings(fill.request().settings()));
    json.addProperty("mission_time", effect.missionTime());
    json.add("tops", Json.array(effect.tops(), FillReport::top));
    json.add(
        "quantities",
        Json.array(
            effect.own(),
            entry ->
                withNumbers(
                    Json.row(
                        entry.name(), Optional.of(entry.subject()).filter(text -> !text.isEmpty())),
                    entry.change())));
    written.ifPresent(path -> json.addProperty("written", path.toString()));
    json.add("warnings", Json.strings(warnings()));
    return json;
  }

  static JsonObject top(Preview.Change top) {
    JsonObject named = new JsonObject();
    named.addProperty("name", top.label());
    return withNumbers(named, top);
  }

  private static JsonObject withNumbers(JsonObject json, Preview.Change change) {
    Json.put(json, "before", change.before());
    Json.put(json, "after", change.after());
    return json;
  }
}
